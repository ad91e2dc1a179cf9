package org.dmftools.rule.validator;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Input;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.ModsRecord;
import org.dmftools.standard.ValidatorRecords;
import org.dmftools.standard.ValidatorStance;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Holds each MODS record and its Dublin Core to the profile that the validator picks for them. */
public final class RecordProfiles implements ValidatorCheck {
  private static final String FILE = "descriptions";

  private record Pair(XmlElement mods, @Nullable XmlElement dc, ValidatorRecords.Kind kind) {
    void walk(CheckContext context, CataloguingRules rules) {
      ValidatorStance validator = context.standard().validator();
      ProfileWalk.over(context, mods, validator.profile(FILE, "mods", kind.trait(), rules.id()));
      if (dc != null) {
        ProfileWalk.over(context, dc, validator.profile(FILE, "dc", kind.trait(), rules.id()));
      }
    }

    int faults(CheckContext context, CataloguingRules rules) {
      CheckContext trial = new CheckContext(context.facts());
      walk(trial, rules);
      return trial.notes().size();
    }
  }

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS, DocumentKind.MODS).reading(Input.RECORDS, Input.MAPS);
  }

  @Override
  public void run(CheckContext context) {
    SeenSections sections = SeenSections.of(context.facts());
    if (context.document().kind() == DocumentKind.MODS) {
      walkStandAlone(context, sections);
      return;
    }
    PageCauses onPages = new PageCauses(context);
    for (ModsRecord record :
        context.facts().recordsWhere(RecordProfiles.class, each -> mayOffend(context, each))) {
      for (Draft objection : context.draftedBy(() -> walk(context, record))) {
        onPages.tie(objection, record.mods());
      }
    }
  }

  private static boolean mayOffend(CheckContext context, ModsRecord record) {
    SeenSections sections = SeenSections.of(context.facts());
    SeenSections.Seen seen = sections.of(record);
    // With odd IDs the validator takes another record's Dublin Core, which may change any time.
    if (seen != null && !Objects.equals(sections.partnerRecord(seen), record.dc())) {
      return true;
    }
    CheckContext trial = new CheckContext(context.facts());
    walk(trial, record);
    return !trial.notes().isEmpty();
  }

  private static void walk(CheckContext context, ModsRecord record) {
    SeenSections sections = SeenSections.of(context.facts());
    SeenSections.Seen seen = sections.of(record);
    ValidatorRecords.Described level = seen == null ? null : seen.level();
    XmlElement mods = seen == null || !seen.mods() ? null : seen.record();
    if (seen != null && level != null && mods != null) {
      Pair pair =
          new Pair(mods, sections.partnerRecord(seen), kindOf(context, mods, level, sections));
      pair.walk(context, rulesOf(context, pair));
    }
  }

  /** Where the profiles decide what an error is, a record has the same ones outside its METS. */
  private static void walkStandAlone(CheckContext context, SeenSections sections) {
    if (!context.standard().family().sources().restsOnValidator()) {
      return;
    }
    for (ModsRecord record : context.document().records()) {
      sections
          .levelNamedIn(record.level().stem())
          .ifPresent(
              level -> {
                Pair pair =
                    new Pair(record.mods(), null, kindOf(context, record.mods(), level, sections));
                pair.walk(context, rulesOf(context, pair));
              });
    }
  }

  /** Whatever is not plainly declared RDA counts as AACR2. */
  private static CataloguingRules rulesOf(CheckContext context, Pair pair) {
    XmlElement declared = pair.mods().first("recordInfo", "descriptionStandard");
    if (declared != null && Literal.of(declared).equals(CataloguingRules.RDA.id())) {
      return CataloguingRules.RDA;
    }
    boolean failsForWantOfDeclaration =
        pair.mods().first("originInfo") != null
            && !CataloguingRules.signsOfRda(pair.mods()).isEmpty()
            && pair.faults(context, CataloguingRules.RDA)
                < pair.faults(context, CataloguingRules.AACR);
    if (!failsForWantOfDeclaration) {
      return CataloguingRules.AACR;
    }
    // One objection for the cause, and then only those that will remain.
    ValidatorMissing.declarationOfRda(context, pair.mods());
    return CataloguingRules.RDA;
  }

  private static ValidatorRecords.Kind kindOf(
      CheckContext context,
      XmlElement mods,
      ValidatorRecords.Described level,
      SeenSections sections) {
    if (level.kinds().size() == 1) {
      return level.kinds().get(0);
    }
    List<ValidatorRecords.Kind> possible =
        level.kinds().stream()
            .filter(kind -> kind.beside() == null || sections.describes(kind.beside()))
            .toList();
    ValidatorRecords.Kind chosen = null;
    for (XmlElement genre : mods.children("genre")) {
      ValidatorRecords.Kind named = named(possible, Literal.of(genre)).orElse(null);
      if (chosen == null) {
        chosen = named;
      } else if (named != null && !named.equals(chosen)) {
        ValidatorRepeated.secondKind(context, genre, String.valueOf(chosen.genre()));
      }
    }
    if (chosen != null) {
      return chosen;
    }
    // It gives up on such a record. The profile of what we take it for says which genre it lacks.
    ModsRecord record = context.document().recordAround(mods);
    ValidatorRecords.Kind plain = possible.get(possible.size() - 1);
    return Optional.ofNullable(record)
        .flatMap(own -> named(possible, own.kind().genre()))
        .or(() -> named(possible, String.valueOf(plain.genre())))
        .orElse(plain);
  }

  private static Optional<ValidatorRecords.Kind> named(
      List<ValidatorRecords.Kind> kinds, String genre) {
    return kinds.stream().filter(kind -> genre.equals(kind.genre())).findFirst();
  }
}
