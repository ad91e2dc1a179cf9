package org.dmftools.rule.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dmftools.catalog.FileUnusedText;
import org.dmftools.check.CheckContext;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.MeantIds;
import org.dmftools.rule.support.mets.NumberedId;
import org.dmftools.rule.support.mets.Places;
import org.dmftools.rule.support.mets.TracedFiles;
import org.dmftools.rule.support.mets.TracedLinks;
import org.dmftools.xml.XmlElement;

/** Each file serves a page (DMF 7.6.1). The files with one number share a finding. */
public final class FileUnused implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    if (mets.pages().isEmpty()) {
      return;
    }
    TracedFiles traced = TracedFiles.of(context.facts());
    MeantIds ids = traced.trace().ids();
    Map<Integer, List<XmlElement>> byNumber =
        traced.unused().stream()
            .filter(file -> !ids.isUnusable(file))
            .collect(
                Collectors.groupingBy(
                    file -> NumberedId.number(ids.of(file)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    // A page that links still name is reported there, and explains one set of files.
    int lostPages = TracedLinks.of(context.facts()).lostPages().size();
    for (List<XmlElement> files : byNumber.values()) {
      if (files.size() > 1 && lostPages > 0) {
        lostPages--;
      } else {
        context.report(
            Places.mark(files.get(0)),
            FileUnusedText.orphan(
                files.stream().limit(FileRole.values().length).map(ids::of).toList()));
      }
    }
  }
}
