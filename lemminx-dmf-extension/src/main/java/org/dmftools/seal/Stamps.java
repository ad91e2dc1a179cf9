package org.dmftools.seal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.dmftools.catalog.Message;
import org.dmftools.edit.Edit;
import org.dmftools.pack.Digests;
import org.dmftools.pack.PackageFile;
import org.dmftools.store.Packages;

/** The size and the checksums that each file will have once the package is sealed. */
final class Stamps {
  record Stamp(long size, String md5) {}

  private record Key(String path, String algorithm) {}

  private final Map<String, Stamp> byPath = new ConcurrentHashMap<>();
  private final Map<String, FileRewrite> rewrites = new ConcurrentHashMap<>();
  private final Map<Key, String> otherDigests = new ConcurrentHashMap<>();
  private final Map<String, String> pathsByMd5 = new ConcurrentHashMap<>();
  private final Runnable checkCancelled;

  Stamps(Runnable checkCancelled) {
    this.checkCancelled = checkCancelled;
  }

  void put(String path, long size, String md5) {
    byPath.put(path, new Stamp(size, md5));
    pathsByMd5.merge(md5, path, (one, other) -> one.compareTo(other) <= 0 ? one : other);
  }

  /** Notes a file that will be rewritten, and then hold {@code bytes}. */
  void put(FileRewrite rewrite, byte[] bytes) {
    put(rewrite.path(), bytes.length, Digests.md5(bytes));
    rewrites.put(rewrite.path(), rewrite);
  }

  /** Notes a file that will be created. */
  void putNew(PackageFile file, String text, Message note) {
    put(
        new FileRewrite(
            file.path(), file.location(), null, List.of(Edit.insert(0, text)), true, List.of(note)),
        text.getBytes(UTF_8));
  }

  Stamp of(String path) {
    return Objects.requireNonNull(byPath.get(path), path);
  }

  /** The first file that has this MD5. */
  Optional<String> pathWith(String md5) {
    return Optional.ofNullable(pathsByMd5.get(md5));
  }

  /** The planned changes of those of the files that have any. */
  List<FileRewrite> rewritesOf(Stream<String> paths) {
    return paths.flatMap(path -> Stream.ofNullable(rewrites.get(path))).toList();
  }

  /** Any algorithm but MD5 costs another read, once. */
  String digest(PackageFile file, String algorithm) throws IOException {
    Key key = new Key(file.path(), algorithm);
    String digest = algorithm.equals(Digests.MD5) ? of(file.path()).md5() : otherDigests.get(key);
    if (digest == null) {
      FileRewrite rewrite = rewrites.get(file.path());
      digest =
          rewrite == null
              ? Packages.ON_DISK.digest(algorithm, file, checkCancelled)
              : Digests.of(algorithm, rewrite.newBytes());
      otherDigests.put(key, digest);
    }
    return digest;
  }

  List<Long> sizesWithout(String path) {
    return byPath.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(path))
        .map(entry -> entry.getValue().size())
        .toList();
  }
}
