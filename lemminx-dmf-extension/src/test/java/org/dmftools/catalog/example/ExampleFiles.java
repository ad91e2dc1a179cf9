package org.dmftools.catalog.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.pack.PackageFile;
import org.dmftools.testing.Jp2File;
import org.dmftools.testing.Samples;

/** The samples of an example with one of its sides put in. */
final class ExampleFiles {
  private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding=\"([^\"]+)\"");
  private static final Pattern BYTE = Pattern.compile("‹(\\p{XDigit}{2})›");

  /** The files that hold checksums, each after those whose checksums it holds. */
  private static final List<String> SEALED_IN_ORDER =
      List.of("mc_", "uc_", "txt_", "alto_", "amd_mets_", "mets_", "md5_", "info_");

  private final ExampleSide side;

  /** By path from the folder that holds the samples. */
  private final Map<String, String> texts = new LinkedHashMap<>();

  /** The sample's bytes of each file, which the checksums in the other files are of. */
  private final Map<String, byte[]> sealed = new HashMap<>();

  private final List<String> roots = new ArrayList<>();

  ExampleFiles(RuleExample example, ExampleSide side) throws IOException {
    this.side = side;
    for (String sample : example.samples()) {
      read(Samples.WORKSPACE.resolve(sample));
    }
    example.passages().forEach(this::put);
    keepChecksumsTrue();
  }

  /** Writes the files, and returns the path to give to a command. */
  Path writeTo(Path folder) throws IOException {
    for (Map.Entry<String, String> file : texts.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(Objects.requireNonNull(path.getParent()));
      Files.write(path, contentOf(file.getKey()));
    }
    return roots.size() == 1 ? folder.resolve(roots.get(0)) : folder;
  }

  private void read(Path sample) throws IOException {
    roots.add(String.valueOf(sample.getFileName()));
    Path parent = Objects.requireNonNull(sample.getParent());
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String path = parent.relativize(file).toString().replace('\\', '/');
        texts.put(
            path,
            Files.readString(
                file, isImage(path) ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8));
        sealed.put(path, Files.readAllBytes(file));
      }
    }
  }

  private void put(ExamplePassage passage) {
    switch (passage.place()) {
      case MAIN_METS, MODS, DC -> edit(passage, roots.get(0), "mets_");
      case OTHER_BOOK -> edit(passage, roots.get(1), "mets_");
      case PAGE_METS -> edit(passage, roots.get(0), "amd_mets_");
      case ALTO -> edit(passage, roots.get(0), "alto_");
      case OCR_TEXT -> edit(passage, roots.get(0), "txt_");
      case IMAGE -> changeImage(passage);
      case INFO -> edit(passage, roots.get(0), "info_");
      case MD5 -> edit(passage, roots.get(0), "md5_");
      case SETTINGS -> texts.put(".dmf.json", String.join("\n", linesOn(side, passage)));
      case SCHEMATRON -> texts.put("smlouva.sch", String.join("\n", linesOn(side, passage)));
      case FILES -> list(passage);
      case PACKAGE_FOLDER -> renameFolder(passage);
      case PROGRAM -> {
        // Not among the files: see AlteredProgram.

      }
    }
  }

  /** Changes the first file of the kind that has a place for the passage. */
  private void edit(ExamplePassage passage, String root, String prefix) {
    for (String path : named(prefix)) {
      Optional<String> edited =
          path.startsWith(root)
              ? PassageMatch.write(passage, side, textOf(path))
              : Optional.empty();
      if (edited.isPresent()) {
        texts.put(path, edited.get());
        return;
      }
    }
    throw new AssertionError("The sample has no place for " + linesOn(ExampleSide.RIGHT, passage));
  }

  /** The first line is the path. The right side shows what the sample has. */
  private void changeImage(ExamplePassage passage) {
    List<String> lines = linesOn(side, passage);
    String path = roots.get(0) + "/" + lines.get(0);
    Jp2File image = new Jp2File(contentOf(path));
    for (String line : lines.subList(1, lines.size())) {
      List<String> parts = Splitter.on(':').trimResults().splitToList(line);
      image = image.with(parts.get(0), parts.get(1));
    }
    if (side == ExampleSide.RIGHT) {
      assertThat(image.bytes()).isEqualTo(contentOf(path));
    }
    texts.put(path, new String(image.bytes(), StandardCharsets.ISO_8859_1));
  }

  private void list(ExamplePassage passage) {
    String root = roots.get(0) + "/";
    List<String> right = linesOn(ExampleSide.RIGHT, passage);
    assertThat(texts).containsKeys(right.stream().map(path -> root + path).toArray(String[]::new));
    List<String> shown = linesOn(side, passage);
    List<String> gone = right.stream().filter(path -> !shown.contains(path)).toList();
    List<String> added = shown.stream().filter(path -> !right.contains(path)).toList();
    if (gone.size() == added.size()) {
      for (int i = 0; i < gone.size(); i++) {
        String from = gone.get(i);
        String to = added.get(i);
        move(root + from, root + to);
        texts.replaceAll((path, text) -> text.replace(from, to));
      }
    } else {
      gone.forEach(path -> texts.remove(root + path));
      added.forEach(path -> texts.put(root + path, path));
    }
  }

  private void renameFolder(ExamplePassage passage) {
    String from = roots.get(0);
    assertThat(linesOn(ExampleSide.RIGHT, passage)).containsExactly(from);
    String to = linesOn(side, passage).get(0);
    for (String path : List.copyOf(texts.keySet())) {
      move(path, to + path.substring(from.length()));
    }
    roots.set(0, to);
  }

  private void move(String from, String to) {
    texts.put(to, Objects.requireNonNull(texts.remove(from)));
    sealed.put(to, Objects.requireNonNull(sealed.remove(from)));
  }

  /** Unlike "dmf seal", this leaves alone the wrong sizes and lists that examples show. */
  private void keepChecksumsTrue() {
    for (String prefix : SEALED_IN_ORDER) {
      for (String path : named(prefix)) {
        byte[] before = sealed.get(path);
        byte[] after = contentOf(path);
        if (before != null && !Arrays.equals(before, after)) {
          texts.replaceAll((other, text) -> resealed(text, before, after));
        }
      }
    }
  }

  private static String resealed(String text, byte[] before, byte[] after) {
    String inMets = "SIZE=\"%d\" CHECKSUMTYPE=\"MD5\" CHECKSUM=\"%s\"";
    String inPremis = "<premis:size>%d<";
    return text.replace(
            inMets.formatted(before.length, md5(before)),
            inMets.formatted(after.length, md5(after)))
        .replace(inPremis.formatted(before.length), inPremis.formatted(after.length))
        .replace(md5(before), md5(after));
  }

  private static String md5(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  private static boolean isImage(String path) {
    return PackageFile.isImageName(path);
  }

  /** An image is kept as a text of one character for each byte. */
  private byte[] contentOf(String path) {
    return isImage(path)
        ? textOf(path).getBytes(StandardCharsets.ISO_8859_1)
        : bytesOf(textOf(path));
  }

  private static byte[] bytesOf(String text) {
    Matcher declared = DECLARED.matcher(text);
    Charset charset =
        declared.lookingAt() ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Matcher raw = BYTE.matcher(text);
    int done = 0;
    while (raw.find()) {
      bytes.writeBytes(text.substring(done, raw.start()).getBytes(charset));
      bytes.write(Integer.parseInt(raw.group(1), 16));
      done = raw.end();
    }
    bytes.writeBytes(text.substring(done).getBytes(charset));
    return bytes.toByteArray();
  }

  private List<String> named(String prefix) {
    return texts.keySet().stream()
        .filter(path -> path.startsWith(prefix, path.lastIndexOf('/') + 1))
        .toList();
  }

  private String textOf(String path) {
    return Objects.requireNonNull(texts.get(path));
  }

  private static List<String> linesOn(ExampleSide side, ExamplePassage passage) {
    return passage.linesOn(side).stream().map(ExampleLine::text).toList();
  }
}
