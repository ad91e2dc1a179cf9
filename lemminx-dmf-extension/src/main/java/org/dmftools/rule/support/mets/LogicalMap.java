package org.dmftools.rule.support.mets;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dmftools.check.Facts;
import org.dmftools.document.Mets;
import org.dmftools.standard.Level;
import org.dmftools.standard.Levels;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The divs of the logical map, and the level that each stands for even if its TYPE is wrong. */
public final class LogicalMap {
  private final Levels levels;
  private final Set<XmlElement> divs;
  private final @Nullable XmlElement root;
  private final @Nullable XmlElement holder;
  private final @Nullable XmlElement owner;

  private LogicalMap(Mets mets, Supplier<MeantIds> ids) {
    levels = mets.levels();
    divs = ImmutableSet.copyOf(mets.logicalDivs());
    root = divs.stream().findFirst().orElse(null);
    holder = root == null ? null : descend(root, levels.spine().size() - 2);
    List<XmlElement> held = holder == null ? List.of() : holder.children("div");
    owner =
        Stream.of(
                held.stream().filter(this::isTypedAsOwner),
                held.stream().filter(div -> describesOwner(div, ids.get())),
                divs.stream().filter(this::isTypedAsOwner))
            .flatMap(Function.identity())
            .findFirst()
            .orElse(null);
  }

  public static LogicalMap of(Facts facts) {
    return facts.get(
        LogicalMap.class,
        known -> new LogicalMap(MainMetsCheck.metsOf(known), () -> NeighbourIds.of(known).ids()));
  }

  /** A map that leaves out a level ends the descent early. */
  private XmlElement descend(XmlElement div, int steps) {
    XmlElement child =
        steps > 0
            ? div.children("div").stream()
                .filter(inner -> !isTypedAsOwner(div) && mayBeShared(inner))
                .findFirst()
                .orElse(null)
            : null;
    return child == null ? div : descend(child, steps - 1);
  }

  private boolean mayBeShared(XmlElement div) {
    return typed(div).map(Level::isShared).orElse(true)
        || div.children("div").stream().anyMatch(this::isTypedAsOwner);
  }

  private boolean describesOwner(XmlElement div, MeantIds ids) {
    String id = div.get("DMDID");
    return ids.exists(id) && levels.ofId(id).filter(levels.pageOwner()::equals).isPresent();
  }

  /** The level that a div's TYPE names, in any spelling and with any number after it. */
  private Optional<Level> typed(XmlElement div) {
    return levels.ofDivType(NumberedId.prefix(div.get("TYPE")));
  }

  public boolean isTypedAsOwner(XmlElement div) {
    return typed(div).filter(levels.pageOwner()::equals).isPresent();
  }

  /** Null for the pieces of a part, for an unknown TYPE, and for the root's TYPE further down. */
  public @Nullable Level level(XmlElement div) {
    if (div.equals(owner)) {
      return levels.pageOwner();
    }
    return div.equals(root)
        ? levels.top()
        : typed(div).filter(level -> level != levels.top()).orElse(null);
  }

  /** Whether the div has a level, and one of that sort. */
  public boolean is(XmlElement div, Predicate<Level> sort) {
    Level level = level(div);
    return level != null && sort.test(level);
  }

  /** Whether it is an inner part that may do without a record, and does. */
  public boolean isBare(XmlElement div) {
    return is(div, level -> level.isInnerPart() && !level.divNeedsRecord())
        && div.get("DMDID").isEmpty();
  }

  /** Whether the structLink must list the div's pages. */
  public boolean needsPages(XmlElement div) {
    return is(div, level -> level.ownsPages() || level.isPart()) && !isBare(div);
  }

  /** In document order. */
  public Set<XmlElement> divs() {
    return divs;
  }

  public @Nullable XmlElement root() {
    return root;
  }

  /** The div that the {@link #owner} belongs in; null only if there is no root. */
  public @Nullable XmlElement holder() {
    return holder;
  }

  /** The div of the level that owns the pages. */
  public @Nullable XmlElement owner() {
    return owner;
  }
}
