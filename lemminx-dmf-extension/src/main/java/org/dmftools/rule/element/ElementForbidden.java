package org.dmftools.rule.element;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dmftools.catalog.ElementForbiddenText;
import org.dmftools.catalog.ModsText;
import org.dmftools.catalog.Severity;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Hints;
import org.dmftools.check.RecordCheck;
import org.dmftools.document.ModsRecord;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.edit.Edits;
import org.dmftools.rule.support.PageMetsCheck;
import org.dmftools.standard.Obligation;
import org.dmftools.standard.Row;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.XmlElement;

/** An element that its row forbids is absent. */
public final class ElementForbidden {

  private ElementForbidden() {}

  /** Says whether the child is forbidden. */
  public static boolean check(CheckContext context, XmlElement parent, XmlElement child, Row row) {
    if (!row.isForbidden()) {
      return false;
    }
    context
        .report(child.nameSpan(), ElementForbiddenText.here(child.name(), parent.name()))
        .under(row)
        .fix(Fixes.remove(context, child, false));
    return true;
  }

  /** Only the program that made the JPEG 2000 file has a note. */
  public static final class AgentNote implements PageMetsCheck {
    private static final Set<String> NO_PROGRAM = Set.of("person", "organization");
    private static final Set<String> NO_ENCODING = Set.of("capture", "deletion");

    @Override
    public void run(CheckContext context, TechnicalMetadata technical) {
      Set<String> encoders = new HashSet<>();
      Set<String> others = new HashSet<>();
      for (TechRecord event : technical.all(TechKind.EVENT)) {
        boolean other = NO_ENCODING.contains(Spelling.fold(event.element().valueAt("eventType")));
        event
            .element()
            .all("linkingAgentIdentifier", "linkingAgentIdentifierValue")
            .forEach(link -> (other ? others : encoders).add(link.value()));
      }
      for (TechRecord agent : technical.all(TechKind.AGENT)) {
        List<String> names =
            agent.element().all("agentIdentifier", "agentIdentifierValue").stream()
                .map(XmlElement::value)
                .toList();
        XmlElement type = agent.element().first("agentType");
        if (type != null && !notesOf(agent).isEmpty()) {
          NO_PROGRAM.forEach(value -> Hints.notValue(context, type, value));
        }
        if (type != null && NO_PROGRAM.contains(type.value())) {
          report(context, agent, Severity.WARNING);
        } else if (!encoders.isEmpty()
            && names.stream().noneMatch(encoders::contains)
            && names.stream().anyMatch(others::contains)) {
          // Only the links tell what a program did, and they may be the fault.
          report(context, agent, Severity.INFO);
        }
      }
    }

    /** Real packages give every agent an empty note, which says nothing. */
    private static List<XmlElement> notesOf(TechRecord agent) {
      return agent.element().children("agentNote").stream()
          .filter(each -> !each.isEmpty())
          .toList();
    }

    private static void report(CheckContext context, TechRecord agent, Severity atMost) {
      List<XmlElement> notes = notesOf(agent);
      if (!notes.isEmpty()) {
        context
            .report(notes.get(0).nameSpan(), ElementForbiddenText.agentNote())
            .clause("DMF 7.4.3")
            .atMost(atMost)
            .fix(
                Fix.manual(
                    ValueText.fixRemoveElement("agentNote"),
                    () -> notes.stream().map(Edits::remove).toList()));
      }
    }
  }

  /** The table forbids the author's name beside etal, but it is etal that has to go. */
  public static final class EtalBesideAuthor implements RecordCheck {
    @Override
    public void run(CheckContext context, ModsRecord record) {
      for (XmlElement name : record.mods().children("name")) {
        XmlElement etal = name.first("etal");
        XmlElement part = name.first("namePart");
        Row row = etal == null || part == null ? null : context.analysis().bindings().rowOf(part);
        if (etal != null && row != null && row.use() == Obligation.X) {
          context
              .report(etal.nameSpan(), ElementForbiddenText.etal())
              .under(row)
              .fix(Fix.manual(ModsText.fixEtal(), () -> Edits.splitOff(etal)))
              .asCause();
        }
      }
    }
  }
}
