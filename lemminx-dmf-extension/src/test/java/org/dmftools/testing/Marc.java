package org.dmftools.testing;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.importing.MarcImport;
import org.dmftools.marc.MarcFile;

/** Invented MARC records, and the forms that catalogues give them in. */
public final class Marc {
  /** A book under RDA, a field to a line, with {@code #} for a blank. */
  public static final String BOOK =
      """
      LDR 00000nam#a2200000#i#4500
      001 tst20190000001
      003 CZ-VzXXX
      008 190102s2019####xr#####e######000#0#cze##
      015 ## $acnb009999991$zcnb009999992
      020 ## $a978-80-00-00000-8$q(vázáno) :$cKč 295,00
      040 ## $aXXX001$bcze$dXXX002$erda
      072 #7 $a635$xZahradnictví$2Konspekt$924
      100 1# $aSmyšlená, Žofie,$d1970-$7tst0000001$4aut
      245 10 $aŘeřicha a šťovík :$brok v zahradě /$cŽofie Smyšlená
      264 #1 $aVzorov :$bSmyšlené nakladatelství,$c2019
      300 ## $a120 stran :$bilustrace ;$c21 cm
      337 ## $abez média$bn$2rdamedia
      338 ## $asvazek$bnc$2rdacarrier
      650 07 $azahrady$7tst0000002$zČesko$2czenas
      700 1# $aNebyl, Ctibor$4ill
      910 ## $aXXX001$bA 123
      """;

  public static final String SET = BOOK.replace("#i#4500", "#ia4500");

  private Marc() {}

  /** {@link #BOOK} with these lines in the place of its fields of the same tags. */
  public static String book(String... lines) {
    Set<String> tags =
        Stream.of(lines).map(line -> line.substring(0, 3)).collect(Collectors.toSet());
    return Stream.concat(
            BOOK.lines().filter(line -> !tags.contains(line.substring(0, 3))),
            Stream.of(lines).filter(line -> line.length() > 3))
        .sorted(Comparator.comparing(line -> line.startsWith("LDR") ? "" : line.substring(0, 3)))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  public static MarcImport importOf(String text) {
    return new MarcImport(MarcFile.of(text), null);
  }

  /**
   * The lines as a view writes them. The formats take a tag, indicators and a code with its value.
   */
  public static String view(String text, String control, String head, String subfield, char blank) {
    StringBuilder view = new StringBuilder();
    for (String line : text.lines().toList()) {
      String tag = line.substring(0, 3);
      if (!line.contains("$")) {
        view.append(control.formatted(tag, line.substring(4).replace('#', blank)));
      } else {
        String indicators = line.substring(4, 6).replace('#', blank);
        view.append(head.formatted(tag, indicators.charAt(0), indicators.charAt(1)));
        for (String each : line.substring(8).split("\\$", -1)) {
          view.append(subfield.formatted(each.charAt(0), each.substring(1)));
        }
      }
      view.append('\n');
    }
    return view.toString();
  }

  /** The record in ISO 2709, whose lengths count bytes in that encoding. */
  public static String iso2709(String text, Charset charset) {
    StringBuilder directory = new StringBuilder();
    StringBuilder data = new StringBuilder();
    for (String line : text.lines().skip(1).toList()) {
      String field =
          (line.contains("$")
                  ? line.substring(4, 6).replace('#', ' ')
                      + line.substring(7).replace('$', '\u001F')
                  : line.substring(4).replace('#', ' '))
              + '\u001E';
      directory.append(
          String.format(
              Locale.ROOT,
              "%s%04d%05d",
              line.substring(0, 3),
              field.getBytes(charset).length,
              data.toString().getBytes(charset).length));
      data.append(field);
    }
    int base = 25 + directory.length();
    String leader = text.substring(4, 28).replace('#', ' ');
    return String.format(
        Locale.ROOT,
        "%05d%s%05d%s%s\u001E%s\u001D",
        base + data.toString().getBytes(charset).length + 1,
        leader.substring(5, 12),
        base,
        leader.substring(17),
        directory,
        data);
  }
}
