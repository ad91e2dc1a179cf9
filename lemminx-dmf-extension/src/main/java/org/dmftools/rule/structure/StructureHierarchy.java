package org.dmftools.rule.structure;

import java.util.List;
import java.util.stream.Collectors;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.StructureHierarchyText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.document.Mets;
import org.dmftools.rule.support.mets.LogicalMap;
import org.dmftools.rule.support.mets.LostDiv;
import org.dmftools.rule.support.mets.LostDivs;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.mets.Pointer;
import org.dmftools.standard.Level;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** The logical map leads from its root to the owner of the pages, which holds the parts. */
public final class StructureHierarchy implements MainMetsCheck {
  @Override
  public void run(CheckContext context, Mets mets) {
    LogicalMap logical = LogicalMap.of(context.facts());
    XmlElement root = logical.root();
    XmlElement holder = logical.holder();
    XmlElement owner = logical.owner();
    if (root == null || holder == null) {
      return;
    }
    String topType = mets.levels().top().divType();
    String ownerType = mets.levels().pageOwner().divType();
    List<Level> spine = mets.levels().spine();
    Level above = spine.get(Math.max(0, spine.size() - 2));
    String holderType = holder.equals(root) ? topType : above.divType();
    if (owner == null) {
      Draft draft =
          context
              .report(holder.nameSpan(), StructureHierarchyText.noVolume(holderType, ownerType))
              .unless(Prior.in(holder.contentSpan()));
      LostDiv lost = LostDivs.toOffer(context).owner();
      if (lost != null) {
        draft.fix(lost.appendTo(holder));
      }
      return;
    }
    if (root.get("TYPE").equals(ownerType)) {
      Draft draft = context.report(typeOf(root), StructureHierarchyText.root(topType));
      if (!root.equals(owner)) {
        draft.fix(Fixes.setAttribute(root, "TYPE", topType, false));
      }
    }
    if (above != mets.levels().top() && !root.equals(owner) && !logical.is(holder, above::equals)) {
      XmlElement misfit = holder.equals(root) ? owner : holder;
      Draft draft =
          context
              .report(
                  typeOf(misfit),
                  StructureHierarchyText.spine(
                      spine.stream().map(Level::divType).collect(Collectors.joining(" > "))))
              .unless(Prior.in(misfit.startTagSpan()));
      if (misfit.equals(holder)) {
        draft.fix(Fixes.setAttribute(holder, "TYPE", above.divType(), false));
      }
      return;
    }
    if (!logical.isTypedAsOwner(owner)) {
      context
          .report(typeOf(owner), StructureHierarchyText.notVolume(ownerType))
          .fix(Fixes.setAttribute(owner, "TYPE", ownerType, false))
          .unless(Prior.in(owner.startTagSpan()));
    }
    for (XmlElement div : logical.divs()) {
      boolean inPlace = div.equals(owner) && holder.equals(div.parent());
      if (logical.is(div, Level::ownsPages) && !div.equals(root) && !inPlace) {
        context.report(
            typeOf(div), StructureHierarchyText.secondVolume(above.divType(), ownerType));
      }
    }
    if (!holder.equals(owner)) {
      holder.children("div").stream()
          .filter(div -> logical.is(div, Level::isInnerPart))
          .findFirst()
          .ifPresent(
              div ->
                  context
                      .report(typeOf(div), StructureHierarchyText.outside(holderType))
                      .atMost(Severity.WARNING));
    }
  }

  private static Span typeOf(XmlElement div) {
    return Pointer.of(div, "TYPE").span();
  }
}
