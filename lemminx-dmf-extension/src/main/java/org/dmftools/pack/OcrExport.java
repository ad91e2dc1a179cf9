package org.dmftools.pack;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.workshop.Software;
import org.dmftools.xml.XmlElement;

/** What an ALTO file gives to the other files of its page. */
public record OcrExport(XmlElement alto) {
  private static final Pattern TIME =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:T(\\d\\d:\\d\\d:\\d\\d))?.*");

  /**
   * The page as plain text, with an empty line between blocks. A split word stands in both its
   * halves and then whole, in brackets (DMF 7.8).
   */
  public String text() {
    List<String> blocks = new ArrayList<>();
    for (XmlElement page : alto.all("Layout", "Page")) {
      // ALTO has the bottom margin before the body.
      page.children().stream()
          .sorted(Comparator.comparing(area -> area.name().equals("BottomMargin")))
          .forEach(
              area ->
                  area.walk(
                      block -> {
                        if (block.first("TextLine", "String") != null) {
                          blocks.add(
                              block.children("TextLine").stream()
                                  .map(line -> lineOf(line) + "\n")
                                  .collect(Collectors.joining()));
                        }
                      }));
    }
    return blocks.isEmpty() ? "\n" : String.join("\n", blocks);
  }

  private static String lineOf(XmlElement line) {
    StringBuilder text = new StringBuilder();
    for (XmlElement part : line.children()) {
      if (part.name().equals("String")) {
        text.append(' ').append(part.get("CONTENT"));
        if (part.get("SUBS_TYPE").equals("HypPart2") && !part.get("SUBS_CONTENT").isEmpty()) {
          text.append(" [").append(part.get("SUBS_CONTENT")).append(']');
        }
      } else if (part.name().equals("HYP") && !text.toString().endsWith("-")) {
        text.append('-');
      }
    }
    return text.toString().strip();
  }

  /** The program that read the page. */
  public Software software() {
    return steps()
        .flatMap(step -> step.children("processingSoftware").stream())
        .map(OcrExport::named)
        .filter(Software::isKnown)
        .findFirst()
        .orElse(Software.UNKNOWN);
  }

  private static Software named(XmlElement software) {
    String name = software.valueAt("softwareName");
    String version = software.valueAt("softwareVersion");
    return name.isEmpty() || version.isEmpty() ? Software.named(name) : new Software(name, version);
  }

  /** When the page was read. Where ALTO gives only the day, {@code saved} may know the hour. */
  public LocalDateTime time(LocalDateTime saved) {
    Matcher time =
        TIME.matcher(
            steps().map(step -> step.valueAt("processingDateTime")).findFirst().orElse(""));
    try {
      if (!time.matches()) {
        return saved;
      }
      LocalDate day = LocalDate.parse(time.group(1));
      return time.group(2) != null
          ? day.atTime(LocalTime.parse(time.group(2)))
          : day.equals(saved.toLocalDate()) ? saved : day.atStartOfDay();
    } catch (DateTimeException e) {
      return saved;
    }
  }

  /** ALTO 4 lists all steps alike, and may mark the one that made the content. */
  private Stream<XmlElement> steps() {
    return Stream.concat(
        alto.all("Description", "OCRProcessing", "ocrProcessingStep").stream(),
        alto.all("Description", "Processing").stream()
            .sorted(
                Comparator.comparing(
                    step -> !step.valueAt("processingCategory").contains("contentGeneration"))));
  }
}
