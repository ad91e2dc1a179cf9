package org.dmftools.pack;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.PackageText;
import org.dmftools.catalog.RefusalException;
import org.dmftools.xml.LineIndex;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.Span;

/** The file of checksums (DMF 5.8), read leniently so that a faulty line still names its file. */
public record Md5File(SourceFile source, List<Line> lines) {
  private static final Pattern MD5 = Pattern.compile("[0-9a-fA-F]{32}");
  private static final Pattern PARTS = Pattern.compile("(?s)\\s*+(\\S*+)(\\s*+\\*?+\\s*+)(.*)");

  /**
   * One line; a part that it lacks is empty.
   *
   * @param span the line without its end
   * @param end its line end as written
   */
  public record Line(
      Span span, String end, Span hashSpan, String hash, String gap, Span pathSpan, String path) {
    public boolean isBlank() {
      return hash.isEmpty();
    }

    /** Whether one space or tab parts the checksum and the path, and none stands round them. */
    public boolean hasLawfulSpacing() {
      return startsLawfully() && pathSpan.end() == span.end();
    }

    /** Whether the spacing is right up to the end of the path. */
    public boolean startsLawfully() {
      return (gap.equals(" ") || gap.equals("\t")) && hashSpan.start() == span.start();
    }
  }

  public static boolean isMd5(String value) {
    return MD5.matcher(value).matches();
  }

  public static Md5File of(SourceFile source) {
    String text = source.text();
    if (text.lines().skip(Listing.MOST_FILES).findAny().isPresent()) {
      throw new RefusalException(PackageText.tooManyFiles(Listing.MOST_FILES));
    }
    LineIndex index = new LineIndex(text);
    List<Line> lines = new ArrayList<>();
    Matcher parts = PARTS.matcher(text);
    for (int number = 0, start = 0; start < text.length(); number++) {
      Span span = index.lineSpan(number);
      start = index.offset(number + 1, 0);
      if (parts.region(span.start(), span.end()).matches()) {
        String path = parts.group(3).stripTrailing();
        lines.add(
            new Line(
                span,
                text.substring(span.end(), start),
                new Span(parts.start(1), parts.end(1)),
                parts.group(1),
                parts.group(2),
                new Span(parts.start(3), parts.start(3) + path.length()),
                path));
      }
    }
    return new Md5File(source, List.copyOf(lines));
  }

  /**
   * Whether it is stored as the grammar wants: as plain ASCII or UTF-8, without a byte order mark.
   */
  public boolean isPlain() {
    return !source.byteOrderMark() && source.charset().equals(StandardCharsets.UTF_8);
  }
}
