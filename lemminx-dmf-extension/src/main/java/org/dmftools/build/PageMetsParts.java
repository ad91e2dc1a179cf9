package org.dmftools.build;

import java.util.List;
import org.dmftools.document.TechKind;
import org.dmftools.edit.NewElement;
import org.dmftools.pack.MainEntries;
import org.dmftools.xml.Namespaces;

/** New parts of a page's own METS. */
public final class PageMetsParts {
  private PageMetsParts() {}

  /** A header that names the agents of the main METS. Its dates are not known. */
  public static NewElement header(List<MainEntries.Agent> agents) {
    NewElement header = new NewElement(Namespaces.METS, "metsHdr");
    for (MainEntries.Agent agent : agents) {
      header.add(
          new NewElement(Namespaces.METS, "agent")
              .attribute("ROLE", agent.role())
              .attribute("TYPE", agent.type())
              .add(new NewElement(Namespaces.METS, "name").text(agent.name())));
    }
    return header;
  }

  /** The section of a technical record. */
  public static NewElement section(TechKind kind, String id, NewElement record) {
    NewElement section = new NewElement(Namespaces.METS, kind.sectionName()).attribute("ID", id);
    NewElement wrap = emptyWrap(kind);
    wrap.children().get(0).add(record);
    return section.add(wrap);
  }

  /** The wrapper of a technical record, with nothing in it yet. */
  public static NewElement emptyWrap(TechKind kind) {
    return new NewElement(Namespaces.METS, "mdWrap")
        .attribute("MDTYPE", kind.mdType())
        .attribute("MIMETYPE", "text/xml")
        .add(new NewElement(Namespaces.METS, "xmlData"));
  }
}
