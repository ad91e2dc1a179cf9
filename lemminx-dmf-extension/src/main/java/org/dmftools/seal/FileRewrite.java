package org.dmftools.seal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.SealText;
import org.dmftools.diff.UnifiedDiff;
import org.dmftools.disk.AtomicFile;
import org.dmftools.disk.Patience;
import org.dmftools.edit.Edit;
import org.dmftools.pack.Digests;
import org.dmftools.xml.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * The planned change of one file. It holds edits, not texts, so a plan for 3,000 pages stays small.
 *
 * @param path from the package's folder
 * @param oldMd5 of the bytes that the edits were made for; null for a new file
 * @param plain whether to store it as UTF-8 without a byte order mark, rather than as it was
 * @param notes what changes, for people
 */
public record FileRewrite(
    String path,
    Path file,
    @Nullable String oldMd5,
    List<Edit> edits,
    boolean plain,
    List<Message> notes) {

  public String diff() throws IOException {
    SourceFile source = current();
    String mark = source.byteOrderMark() ? "\uFEFF" : "";
    return UnifiedDiff.of(
        file.toString(),
        mark + source.text(),
        (plain ? "" : mark) + Edit.apply(source.text(), edits));
  }

  void write() throws IOException {
    if (oldMd5 == null) {
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    }
    AtomicFile.write(file, newBytes(), () -> isAsPlanned(stored()));
  }

  byte[] newBytes() throws IOException {
    return applyTo(current());
  }

  byte[] applyTo(SourceFile source) {
    String text = Edit.apply(source.text(), edits);
    return plain ? text.getBytes(StandardCharsets.UTF_8) : source.encode(text);
  }

  private SourceFile current() throws IOException {
    Optional<byte[]> bytes = Patience.read(this::stored);
    if (!isAsPlanned(bytes)) {
      throw new RefusalException(SealText.changedMeanwhile(path));
    }
    return SourceFile.decode(bytes.orElse(new byte[0]));
  }

  private Optional<byte[]> stored() throws IOException {
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        ? Optional.of(Files.readAllBytes(file))
        : Optional.empty();
  }

  private boolean isAsPlanned(Optional<byte[]> bytes) {
    return Optional.ofNullable(oldMd5).equals(bytes.map(Digests::md5));
  }
}
