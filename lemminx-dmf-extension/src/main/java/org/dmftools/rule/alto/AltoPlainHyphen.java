package org.dmftools.rule.alto;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmftools.catalog.AltoPlainHyphenText;
import org.dmftools.catalog.AltoText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.xml.XmlElement;

/** A word that a hyphen splits between two lines is marked as split. */
public final class AltoPlainHyphen implements AltoCheck {
  private static final Pattern HEAD = Pattern.compile("(.*\\p{L})([-¬=\\u00AD\\u2010\\u2E17])");
  private static final List<String> MARKS = List.of("SUBS_TYPE", "SUBS_CONTENT");

  @Override
  public void run(CheckContext context, XmlElement root) {
    for (List<XmlElement> lines : AltoWords.linesByBlock(root)) {
      for (int i = 0; i + 1 < lines.size(); i++) {
        List<XmlElement> parts = lines.get(i).children();
        XmlElement tail = lines.get(i + 1).first("String");
        if (!parts.isEmpty() && tail != null) {
          checkBreak(context, parts.get(parts.size() - 1), tail);
        }
      }
    }
  }

  private static void checkBreak(CheckContext context, XmlElement head, XmlElement tail) {
    Matcher split = HEAD.matcher(head.get("CONTENT"));
    String rest = tail.get("CONTENT");
    if (!head.name().equals("String")
        || !split.matches()
        || rest.isEmpty()
        || isMarked(head)
        || isMarked(tail)) {
      return;
    }
    String start = split.group(1);
    String hyphen = split.group(2);
    // A capital after a small letter starts the second word of a compound.
    if (Character.isLowerCase(rest.charAt(0))
        || (Character.isUpperCase(rest.charAt(0))
            && Character.isUpperCase(start.charAt(start.length() - 1)))) {
      String whole = start + rest;
      context
          .report(AltoWords.mark(head), AltoPlainHyphenText.split(head.get("CONTENT"), rest))
          .fix(
              Fix.manual(
                  AltoText.fixHyphenation(whole),
                  () ->
                      List.of(
                          Edits.setAttribute(head, "CONTENT", start),
                          Edits.setAttribute(head, "SUBS_TYPE", "HypPart1"),
                          Edits.setAttribute(head, "SUBS_CONTENT", whole),
                          Edits.insertAfter(
                              head,
                              List.of(
                                  new NewElement(head.namespace(), "HYP")
                                      .attribute("CONTENT", hyphen))),
                          Edits.setAttribute(tail, "SUBS_TYPE", "HypPart2"),
                          Edits.setAttribute(tail, "SUBS_CONTENT", whole))));
    }
  }

  private static boolean isMarked(XmlElement word) {
    return MARKS.stream().anyMatch(name -> word.attribute(name) != null);
  }
}
