package org.dmftools.xml;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.XmlEncodingText;
import org.dmftools.catalog.XmlLimitText;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, and how it was stored, so that it can be written back the same way.
 *
 * @param text the text without its byte order mark
 * @param declared the encoding that the XML declaration names, if any
 * @param undecodable the offset of the first bytes that are not in the encoding, or -1
 */
public record SourceFile(
    String text,
    Charset charset,
    boolean byteOrderMark,
    @Nullable String declared,
    int undecodable) {
  /** Larger files are refused. The main METS of 3,000 pages has about 10 MB. */
  public static final int MAX_MEGABYTES = 64;

  /** What a decoder puts in place of bytes that it cannot read. */
  public static final char REPLACEMENT = '\uFFFD';

  private static final Pattern DECLARATION =
      Pattern.compile("\\A\\uFEFF?<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"'>]*)");
  private static final int DECLARATION_BYTES = 200;

  /** Text that is already decoded, as an editor sends it. */
  public static SourceFile ofText(String text) {
    String declared = declaredIn(text);
    return new SourceFile(
        text, charsetNamed(declared).orElse(StandardCharsets.UTF_8), false, declared, -1);
  }

  /** This text, with its first U+FFFD standing for bytes that were misread. */
  public SourceFile misread() {
    return new SourceFile(text, charset, byteOrderMark, declared, text.indexOf(REPLACEMENT));
  }

  /** Whether a file of so many bytes is small enough to be read as text. */
  public static boolean fitsInMemory(long size) {
    return size <= MAX_MEGABYTES * 1024L * 1024L;
  }

  /** Refuses a file that is too big to be read as text. */
  public static void requireFitting(long size) {
    if (!fitsInMemory(size)) {
      throw new RefusalException(XmlLimitText.size(MAX_MEGABYTES).message());
    }
  }

  public static SourceFile decode(byte[] bytes) {
    String head =
        new String(
            bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
    Charset charset = Encodings.of(bytes, charsetNamed(declaredIn(head)));
    int nul = Encodings.earlyNul(bytes, charset);
    if (nul >= 0) {
      // The rest would only fill the memory. As undecodable, the file is never written back.
      String start = new String(bytes, 0, nul + 1, charset);
      return new SourceFile(start, charset, false, declaredIn(start), start.length() - 1);
    }
    List<String> pieces = Encodings.pieces(bytes, charset);
    int undecodable =
        pieces.stream().allMatch(piece -> piece.indexOf(REPLACEMENT) < 0)
            ? -1
            : Encodings.firstUndecodable(bytes, charset);
    // The decoders of UTF-32 drop the mark themselves.
    boolean marked =
        charset.name().startsWith("UTF") && Encodings.startsWith(bytes, "\uFEFF", charset);
    String text = pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
    boolean markKept = text.startsWith("\uFEFF");
    String body = markKept ? text.substring(1) : text;
    return new SourceFile(
        body,
        charset,
        marked,
        declaredIn(body),
        undecodable > 0 && markKept ? undecodable - 1 : undecodable);
  }

  /**
   * The bytes of a new text, stored as this file was.
   *
   * @throws RefusalException when that would lose characters
   */
  public byte[] encode(String newText) {
    if (undecodable >= 0 || !charset.newEncoder().canEncode(newText)) {
      throw new RefusalException(XmlEncodingText.cannotWrite(charset.name()).message());
    }
    return (byteOrderMark ? "\uFEFF" + newText : newText).getBytes(charset);
  }

  /** Where the XML declaration names the encoding; the start of the text when it does not. */
  public Span declarationSpan() {
    Matcher matcher = DECLARATION.matcher(head(text));
    return matcher.find()
        ? new Span(matcher.start(1), matcher.end(1))
        : new Span(0, Math.min(1, text.length()));
  }

  public static Optional<Charset> charsetNamed(@Nullable String name) {
    try {
      return name == null
          ? Optional.empty()
          : Optional.of(Charset.forName(name)).filter(Charset::canEncode);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static @Nullable String declaredIn(String text) {
    Matcher matcher = DECLARATION.matcher(head(text));
    return matcher.find() ? matcher.group(1) : null;
  }

  private static String head(String text) {
    return text.substring(0, Math.min(text.length(), DECLARATION_BYTES));
  }
}
