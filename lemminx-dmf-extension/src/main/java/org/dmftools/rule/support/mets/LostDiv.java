package org.dmftools.rule.support.mets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dmftools.build.Divs;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.StructureText;
import org.dmftools.check.FillIn;
import org.dmftools.check.Fix;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.standard.Level;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * A div to add to the logical map.
 *
 * @param sectionId null if its level has no record
 * @param linked whether links already start from its ID
 */
public record LostDiv(
    Level level,
    String id,
    String label,
    @Nullable String sectionId,
    int order,
    boolean linked,
    List<LostDiv> children) {
  /** The fix that writes it by {@code place}, and says what it still needs. */
  public Fix fix(Message title, Function<NewElement, Edit> place) {
    List<FillIn> left = new ArrayList<>();
    if (element().hasBlanks()) {
      left.add(FillIn.VALUES);
    }
    if (lacksPages()) {
      left.add(FillIn.PAGES_OF_PARTS);
    }
    return Fix.manual(title, () -> List.of(place.apply(element()))).leaving(left);
  }

  /** The fix that writes it as the last child of a div. */
  public Fix appendTo(XmlElement parent) {
    return fix(StructureText.fixAddDiv(level.divType()), div -> Edits.append(parent, List.of(div)));
  }

  private NewElement element() {
    NewElement div =
        sectionId == null
            ? Divs.logical(level, id, label, null, null)
            : Divs.described(level, id, label, sectionId, order);
    return div.addAll(children.stream().map(LostDiv::element).toList());
  }

  private boolean lacksPages() {
    return (level.isPart() && !linked) || children.stream().anyMatch(LostDiv::lacksPages);
  }
}
