package org.dmftools.rule.pack;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.PackageWorkshopText;
import org.dmftools.catalog.WorkshopText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.MetsFile;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.workshop.Equipment;
import org.dmftools.workshop.Workshop;
import org.dmftools.workshop.WorkshopField;
import org.dmftools.workshop.WorkshopPlace;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The pages that we describe wait for the workshop's details. A whole check says so once. */
public final class PackageWorkshop implements CheckInPackage {
  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).reading(Input.FILES, Input.PACKAGE);
  }

  @Override
  public void run(CheckContext context, PackageView pack) {
    Set<WorkshopField> awaited = new TreeSet<>();
    List<MetsFile> waiting = new ArrayList<>();
    for (MetsFile entry : MainMetsCheck.metsOf(context.facts()).files()) {
      PackageFile file =
          entry.role() == FileRole.AMD
              ? pack.listing().find(PathInPackage.parse(entry.path()))
              : null;
      if (file != null && !pack.awaitedBy(file).isEmpty()) {
        awaited.addAll(pack.awaitedBy(file));
        waiting.add(entry);
      }
    }
    if (!waiting.isEmpty()) {
      context.report(waiting.get(0).group().nameSpan(), complaint(context, awaited)).rejected();
    }
  }

  /** In a page's METS, where it stands for all the findings on the blank elements. */
  public static final class InPage implements PageMetsCheck {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.PAGE_METS)
          .reading(Input.ADMINISTRATIVE, Input.FILES, Input.PACKAGE);
    }

    @Override
    public void run(CheckContext context, TechnicalMetadata technical) {
      XmlElement root = technical.mets().root();
      Map<XmlElement, WorkshopPlace> blank = WorkshopPlace.blankIn(root);
      if (blank.isEmpty()) {
        return;
      }
      List<XmlElement> elements = List.copyOf(blank.keySet());
      Draft draft =
          context
              .report(elements.get(0).nameSpan(), complaint(context, WorkshopPlace.awaitedBy(root)))
              .replacing(Prior.in(elements.stream().map(XmlElement::span).toList()))
              .rejected();
      List<Edit> edits = filling(blank, Equipment.of(context.settings().workshop()));
      if (!edits.isEmpty()) {
        draft.fix(Fix.safe(WorkshopText.fixFill(), () -> edits));
      }
      PackageView pack = context.analysis().pack();
      if (pack != null && isToldInMainMets(pack, pack.root().pathOf(context.document()))) {
        draft.toldElsewhere();
      }
    }

    private static boolean isToldInMainMets(PackageView pack, @Nullable String path) {
      MetsSummary.Recorded recorded = path == null ? null : pack.recorded(path);
      return pack.isWhole() && recorded != null && recorded.role() == FileRole.AMD;
    }

    private static List<Edit> filling(Map<XmlElement, WorkshopPlace> blank, Equipment equipment) {
      List<Edit> edits = new ArrayList<>();
      blank.forEach(
          (element, place) -> {
            String value = place.value().apply(equipment);
            if (!value.isEmpty()) {
              edits.add(Edits.setValue(element, value));
            }
          });
      return edits;
    }
  }

  private static Complaint complaint(CheckContext context, Set<WorkshopField> awaited) {
    Workshop workshop = context.settings().workshop();
    List<WorkshopField> lacking = awaited.stream().filter(field -> !workshop.has(field)).toList();
    return lacking.isEmpty()
        ? PackageWorkshopText.unfilled(names(awaited))
        : PackageWorkshopText.unknown(names(lacking));
  }

  private static List<Message> names(Collection<WorkshopField> fields) {
    return fields.stream().map(field -> WorkshopText.field(field.label(), field.key())).toList();
  }
}
