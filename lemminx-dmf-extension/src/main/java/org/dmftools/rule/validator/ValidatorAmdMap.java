package org.dmftools.rule.validator;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dmftools.build.Divs;
import org.dmftools.catalog.PremisText;
import org.dmftools.catalog.ValidatorAmdFilesText;
import org.dmftools.catalog.ValidatorAmdMapText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.MetsFile;
import org.dmftools.edit.Edits;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The map of a page's METS points to the file of each of the four groups, and to no other. */
public final class ValidatorAmdMap implements ValidatorCheck {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS).reading(Input.FILES, Input.MAPS, Input.PACKAGE);
  }

  @Override
  public void run(CheckContext context) {
    PageGroups page = PageGroups.of(context).orElse(null);
    XmlElement map = page == null ? null : page.physicalMap();
    if (page == null || map == null) {
      return;
    }
    PageProfiles.walk(context, map, "map");
    XmlElement div = page.pageDiv();
    // Until the groups are right, it is not known which files the validator will look for.
    if (div != null && page.isComplete()) {
      checkPointers(context, page, div);
    }
  }

  private static void checkPointers(CheckContext context, PageGroups page, XmlElement div) {
    List<XmlElement> files =
        PageGroups.ROLES.stream().map(role -> Objects.requireNonNull(page.file(role))).toList();
    List<String> ids =
        files.stream().map(file -> Literal.of(file, "ID")).filter(id -> !id.isEmpty()).toList();
    Set<String> missing = new LinkedHashSet<>(ids);
    List<Span> inDoubt = new ArrayList<>();
    div.children("div").forEach(nested -> inDoubt.add(nested.nameSpan()));
    for (XmlElement pointer : div.children("fptr")) {
      XmlAttribute target = pointer.attribute("FILEID");
      if (target != null && ids.contains(Literal.of(target))) {
        missing.remove(Literal.of(target));
        continue;
      }
      if (target == null
          || page.mets().file(target.value()) == null
          || ids.contains(target.value())) {
        inDoubt.add(pointer.span());
      }
      if (target != null) {
        reportSurplus(context, page, target, files);
      }
    }
    for (String id : missing) {
      context
          .report(div.nameSpan(), ValidatorAmdMapText.missing(id))
          .confirming(
              Prior.at(div.nameSpan())
                  .saying(complaint -> SameFault.names(complaint.message(), id)))
          .confirming(Prior.in(inDoubt))
          .confirming(onIds(files))
          .fix(
              new Fix(
                  PremisText.fixLink(id),
                  div.first("div") == null,
                  () -> List.of(Edits.append(div, Divs.pointers(List.of(id))))));
    }
  }

  private static void reportSurplus(
      CheckContext context, PageGroups page, XmlAttribute target, List<XmlElement> files) {
    for (XmlElement file : files) {
      XmlAttribute id = file.attribute("ID");
      if (id != null && !id.value().isEmpty() && id.value().equals(target.value())) {
        ValidatorValue.unreadable(context, Literal.of(id).equals(id.value()) ? target : id);
        return;
      }
    }
    Draft draft =
        context
            .report(target.mark(), ValidatorAmdMapText.surplus(target.value()))
            .confirming(Prior.in(target.owner().span()))
            .confirming(onIds(files))
            .fix(Fixes.remove(target.owner(), false));
    MetsFile other = page.mets().file(target.value());
    if (other != null) {
      draft.confirming(
          Prior.in(List.of(other.element().nameSpan(), other.group().nameSpan()))
              .of(ValidatorAmdFilesText.rule()));
    }
  }

  /** The findings on the IDs of these files, or on their absence. */
  private static Prior onIds(List<XmlElement> files) {
    return Prior.in(
        files.stream()
            .map(
                file -> {
                  XmlAttribute id = file.attribute("ID");
                  return id == null ? file.nameSpan() : id.span();
                })
            .toList());
  }
}
