package org.dmftools.check.mets;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmftools.document.Mets;
import org.dmftools.standard.Level;
import org.dmftools.standard.Old;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The divs of the logical map, and the level that each stands for even if its TYPE is wrong. */
final class LogicalMap {
  private static final Map<String, Level> TYPES =
      Map.of(
          "volume", Old.VOLUME,
          "supplement", Old.SUPPL,
          "chapter", Old.CHAP,
          "picture", Old.PICT,
          "page", Old.PAGE);

  private final Set<XmlElement> divs;
  private final @Nullable XmlElement root;
  private final @Nullable XmlElement volume;

  LogicalMap(Mets mets, Ids ids) {
    divs = new LinkedHashSet<>(mets.logicalDivs());
    root = divs.stream().findFirst().orElse(null);
    List<XmlElement> children = root == null ? List.of() : root.children("div");
    volume =
        Stream.of(
                children.stream().filter(div -> typed(div) == Old.VOLUME),
                children.stream().filter(div -> describesVolume(div, ids)),
                divs.stream().filter(div -> typed(div) == Old.VOLUME))
            .flatMap(Function.identity())
            .findFirst()
            .orElse(null);
  }

  private static boolean describesVolume(XmlElement div, Ids ids) {
    String id = div.get("DMDID");
    return ids.exists(id) && Old.LEVELS.ofId(id).equals(Optional.of(Old.VOLUME));
  }

  /** The level that a div's TYPE names, in any spelling and with any number after it. */
  static @Nullable Level typed(XmlElement div) {
    return TYPES.get(Spelling.fold(NumberedId.prefix(div.get("TYPE"))));
  }

  /** Null for the parts of a chapter or picture, and for an unknown TYPE. */
  @Nullable Level level(XmlElement div) {
    if (div.equals(volume)) {
      return Old.VOLUME;
    }
    return div.equals(root) ? Old.TITLE : typed(div);
  }

  Set<XmlElement> divs() {
    return divs;
  }

  @Nullable XmlElement root() {
    return root;
  }

  @Nullable XmlElement volume() {
    return volume;
  }
}
