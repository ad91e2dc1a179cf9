package org.dmftools.marc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmftools.catalog.MarcText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.disk.FileKind;
import org.dmftools.xml.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * The records of a file or of a pasted text, in any of the forms that catalogues give.
 *
 * @param notes what a person should know of how it was read
 */
public record MarcFile(List<MarcRecord> records, List<Message> notes) {
  private static final Charset CENTRAL_EUROPEAN = Charset.forName("windows-1250");

  /** Refuses a file that cannot be read, or that holds no record. */
  public static MarcFile read(Path file) {
    try {
      // Opening a pipe would wait for ever.
      if (!FileKind.leadsToFile(file)) {
        throw new RefusalException(MarcText.noFile(file));
      }
      SourceFile.requireFitting(Files.size(file));
      return of(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new RefusalException(MarcText.unreadable(file));
    }
  }

  public static MarcFile of(byte[] bytes) {
    SourceFile.requireFitting(bytes.length);
    SourceFile source = SourceFile.decode(bytes);
    if (bytes.length > 3 && (bytes[0] == 0) != (bytes[1] == 0) && source.charset().equals(UTF_8)) {
      return of(
          new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE));
    }
    if (source.undecodable() < 0) {
      return of(source.text());
    }
    if (!source.charset().equals(UTF_8)
        || source.byteOrderMark()
        || isMostlyReadable(source.text())) {
      throw new RefusalException(MarcText.undecodable(source.charset().name()));
    }
    String singleBytes = new String(bytes, StandardCharsets.ISO_8859_1);
    Optional<String> marc8 =
        Iso2709.isFormOf(singleBytes) ? Iso2709.fromMarc8(singleBytes) : Optional.empty();
    return of(marc8.orElseGet(() -> new String(bytes, CENTRAL_EUROPEAN)))
        .noting(MarcText.encoding(marc8.isPresent() ? "MARC-8" : CENTRAL_EUROPEAN.name()));
  }

  public static MarcFile of(String written) {
    SourceFile.requireFitting(written.length());
    String text = written.startsWith("\uFEFF") ? written.substring(1) : written;
    MarcFile file =
        text.stripLeading().startsWith("<")
            ? new MarcFile(MarcXml.records(text.stripLeading()), List.of())
            : Iso2709.isFormOf(text)
                ? new MarcFile(Iso2709.records(text), List.of())
                : MarcLines.read(text);
    if (file.records.isEmpty()) {
      throw new RefusalException(MarcText.noRecord());
    }
    return text.indexOf(SourceFile.REPLACEMENT) < 0 ? file : file.noting(MarcText.lostCharacters());
  }

  /**
   * The record with that number, counted from 1; without a number, the only one.
   *
   * @throws RefusalException when there is no such record, or a choice is needed
   */
  public MarcRecord record(@Nullable Integer number) {
    if (number == null && records.size() > 1) {
      throw new RefusalException(MarcText.several(records.size()));
    }
    if (number != null && (number < 1 || number > records.size())) {
      throw new RefusalException(MarcText.noSuchRecord(number, records.size()));
    }
    return records.get(number == null ? 0 : number - 1);
  }

  /** UTF-8 with a few spoilt bytes would turn to nonsense if it were read as a code page. */
  private static boolean isMostlyReadable(String text) {
    long spoilt = text.chars().filter(each -> each == SourceFile.REPLACEMENT).count();
    return text.chars().filter(each -> each > 127).count() - spoilt > spoilt;
  }

  private MarcFile noting(Message note) {
    return new MarcFile(records, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }
}
