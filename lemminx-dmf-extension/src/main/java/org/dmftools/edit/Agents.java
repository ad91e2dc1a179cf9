package org.dmftools.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;

/** Rewrites {@code originInfo/publisher} as the {@code agent} of MODS 3.8. */
public final class Agents {
  /** Says that the name is not from the book. Not every copy of the schema has it on an agent. */
  public static final String SUPPLIED = "supplied";

  private static final Map<String, String> ROLE_OF_EVENT =
      Map.of(
          "production", "producer",
          "distribution", "distributor",
          "manufacture", "manufacturer");

  private Agents() {}

  /** The attributes and the content stay as they are written; the role follows from the event. */
  public static List<Edit> replacing(XmlElement publisher) {
    String lead = Layout.leadOf(publisher);
    String inner = Layout.childLeadOf(publisher);
    String namePart = Edits.namesake(publisher, "namePart");
    String role =
        Optional.ofNullable(publisher.parent())
            .flatMap(Agents::roleIn)
            .map(term -> inner + new ElementWriter(publisher).write(role(term), inner))
            .orElse("");
    Span content = publisher.contentSpan();
    List<Edit> edits = new ArrayList<>(Edits.renameLocally(publisher, "agent"));
    edits.add(
        new Edit(
            content,
            inner
                + "<"
                + namePart
                + ">"
                + content.of(publisher.source())
                + "</"
                + namePart
                + ">"
                + role
                + lead));
    return edits;
  }

  private static NewElement role(String term) {
    NewElement role = new NewElement(Namespaces.MODS, "role");
    role.child("roleTerm").text(term);
    return role;
  }

  /** The role of an agent in an {@code originInfo}; the holder of a copyright has none. */
  public static Optional<String> roleIn(XmlElement origin) {
    String event = Spelling.fold(origin.get("eventType"));
    if (event.equals("copyright")) {
      return Optional.empty();
    }
    // AACR2 has no events, and marks the printer's originInfo so.
    boolean printer = Spelling.fold(origin.get("transliteration")).equals("printer");
    return Optional.of(ROLE_OF_EVENT.getOrDefault(event, printer ? "manufacturer" : "publisher"));
  }
}
