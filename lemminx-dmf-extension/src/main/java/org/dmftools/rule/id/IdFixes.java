package org.dmftools.rule.id;

import java.util.List;
import java.util.Optional;
import org.dmftools.catalog.IdText;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.document.IdIndex;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.mets.DcIds;
import org.dmftools.rule.support.mets.RecordIds.Misnumbered;
import org.dmftools.rule.support.mets.RecordIds.WrongId;
import org.dmftools.xml.XmlAttribute;

/** The fixes that the rules on IDs share. */
final class IdFixes {
  private IdFixes() {}

  static Fix rename(IdIndex index, XmlAttribute id, String newId, boolean safe) {
    boolean repeated = index.definitions().getOrDefault(id.value(), List.of()).size() > 1;
    return new Fix(
        repeated ? IdText.fixChange(newId) : IdText.fixRename(newId),
        safe,
        () -> Edits.renameId(index, id, newId));
  }

  /** None while another element has the right ID. */
  static Optional<Fix> correct(IdIndex index, WrongId wrong) {
    if (DcIds.isRemovable(index, wrong.id())) {
      return Optional.of(Fixes.remove(wrong.id(), true));
    }
    return isFree(index, wrong)
        ? Optional.of(rename(index, wrong.id(), wrong.meant(), true))
        : Optional.empty();
  }

  /** None while another element has one of the right IDs. */
  static Optional<Fix> renumber(IdIndex index, Misnumbered record) {
    if (!record.all().stream().allMatch(wrong -> isFree(index, wrong))) {
      return Optional.empty();
    }
    return Optional.of(
        Fix.manual(
            IdText.fixRenumber(IdIndex.numbered("", record.shown().number())),
            () ->
                record.all().stream()
                    .flatMap(wrong -> Edits.renameId(index, wrong.id(), wrong.meant()).stream())
                    .toList()));
  }

  private static boolean isFree(IdIndex index, WrongId wrong) {
    return index.element(wrong.meant()) == null;
  }
}
