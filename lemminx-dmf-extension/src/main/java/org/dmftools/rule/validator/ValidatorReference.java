package org.dmftools.rule.validator;

import com.google.common.base.Strings;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.LinkMissingText;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.ValidatorReferenceText;
import org.dmftools.catalog.ValidatorText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.edit.Edit;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.standard.IdRole;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** The validator can follow each reference of the maps and the links, and reaches every page. */
public final class ValidatorReference implements ValidatorCheck, MainMetsCheck {
  private static final List<String> LINK_ENDS = List.of("xlink:from", "xlink:to");

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.MAIN_METS).outsideRecords();
  }

  @Override
  public void run(CheckContext context, Mets mets) {
    MainMetsParts parts = MainMetsParts.of(mets);
    checkDescriptions(context, parts);
    checkPointers(context, parts);
    checkLinks(context, parts);
  }

  private static void checkDescriptions(CheckContext context, MainMetsParts parts) {
    List<XmlAttribute> references =
        Stream.concat(parts.divisions().stream(), Stream.ofNullable(parts.book()))
            .flatMap(div -> Stream.ofNullable(div.attribute("DMDID")))
            .toList();
    Set<String> sections = idsOf(parts.root().children("dmdSec"));
    RemoteCause cause =
        new RemoteCause(parts.root(), Set.of("reference", "id", "section"), Set.of("ID", "dmdSec"));
    for (XmlAttribute reference : references) {
      List<String> items = reference.items();
      if (items.size() > 1) {
        reportSeveral(context, reference, items.stream().filter(sections::contains).toList());
      } else {
        follow(context, reference, sections, cause);
      }
    }
  }

  private static void reportSeveral(
      CheckContext context, XmlAttribute reference, List<String> known) {
    Draft draft =
        context
            .report(reference.mark(), ValidatorReferenceText.several(reference.value()))
            .confirming(SameFault.on(reference));
    List<String> mods =
        known.stream()
            .filter(id -> id.startsWith(IdRole.MODS_SECTION.prefix()))
            .distinct()
            .toList();
    mods.forEach(
        id ->
            draft.fix(
                Fixes.changeValue(
                    context, reference, id, mods.size() == 1 && namesOnePair(reference, id))));
  }

  /** Nothing is lost with the Dublin Core section, since its ID ties it to the MODS. */
  private static boolean namesOnePair(XmlAttribute reference, String mods) {
    String dc = IdRole.DC_SECTION.prefix() + mods.substring(IdRole.MODS_SECTION.prefix().length());
    return Set.of(mods, dc).containsAll(reference.items());
  }

  private static void checkPointers(CheckContext context, MainMetsParts parts) {
    Map<String, FileRole> roles = new HashMap<>();
    parts.files().forEach((role, files) -> idsOf(files).forEach(id -> roles.putIfAbsent(id, role)));
    Set<FileRole> wanted = Set.copyOf(roles.values());
    RemoteCause cause =
        new RemoteCause(
            parts.root(),
            Set.of("reference", "id", "file"),
            Set.of("ID", "FILEID", "fptr", "file", "fileGrp", "fileSec"));
    for (XmlElement page : parts.pages()) {
      context.checkCancelled();
      Set<FileRole> reached = EnumSet.noneOf(FileRole.class);
      boolean followed = true;
      for (XmlElement pointer : page.children("fptr")) {
        XmlAttribute reference = pointer.attribute("FILEID");
        if (reference != null) {
          FileRole role = roles.get(Literal.of(reference));
          if (role != null) {
            reached.add(role);
          } else {
            followed = false;
            reportUnknown(context, reference, roles.keySet(), cause);
          }
        }
      }
      if (followed && reached.size() < wanted.size()) {
        List<Message> lacking =
            wanted.stream()
                .filter(role -> !reached.contains(role))
                .sorted()
                .map(FileRole::label)
                .toList();
        cause.tie(
            context.report(page.nameSpan(), ValidatorReferenceText.noFile(lacking)),
            Prior.in(page.span()).saying(ValidatorReference::isOfPointers));
      }
    }
  }

  private static boolean isOfPointers(Complaint complaint) {
    return Set.of("file", "reference").contains(complaint.rule().group())
        || Stream.of("FILEID", "fptr").anyMatch(name -> SameFault.names(complaint.message(), name));
  }

  private static void checkLinks(CheckContext context, MainMetsParts parts) {
    List<XmlElement> links = parts.root().all("structLink", "smLink");
    Set<String> divisions = idsOf(parts.divisions());
    Set<String> pages = idsOf(parts.pages());
    RemoteCause cause =
        new RemoteCause(
            parts.root(),
            Set.of("reference", "id", "link", "structure", "file"),
            Set.of("ID", "div", "structMap", "structLink", "smLink", "xlink:from", "xlink:to"));
    Set<String> linked = new HashSet<>();
    for (XmlElement link : links) {
      XmlAttribute from = link.attribute("xlink:from");
      XmlAttribute to = link.attribute("xlink:to");
      if (from != null) {
        follow(context, from, divisions, cause);
      }
      if (to != null) {
        follow(context, to, pages, cause);
        linked.add(to.value());
      }
    }
    for (XmlElement page : parts.pages()) {
      String id = page.get("ID");
      if (!id.isEmpty() && !linked.contains(id)) {
        cause.tie(
            reportUnlinked(context, parts.root(), page, id),
            Prior.in(page.startTagSpan()).of(LinkMissingText.rule()));
      }
    }
    checkPrefix(context, links);
  }

  /** Without a structLink, no other finding may be taken for the cause. */
  private static Draft reportUnlinked(
      CheckContext context, XmlElement root, XmlElement page, String id) {
    Draft draft = context.report(page.nameSpan(), ValidatorReferenceText.unlinked(id));
    return root.first("structLink") == null
        ? draft.confirming(SameFault.lacking(root, "structLink"))
        : draft;
  }

  /** It looks for the two ends of a link by their usual prefix, not by their namespace. */
  private static void checkPrefix(CheckContext context, List<XmlElement> links) {
    List<XmlAttribute> unseen = new ArrayList<>();
    for (XmlElement link : links) {
      for (String name : LINK_ENDS) {
        XmlAttribute end = link.attribute(name);
        if (end != null && !link.source().startsWith(name, end.nameSpan().start())) {
          unseen.add(end);
        }
      }
    }
    if (unseen.isEmpty()) {
      return;
    }
    XmlAttribute first = unseen.get(0);
    Draft draft =
        context.report(
            first.nameSpan(),
            ValidatorReferenceText.prefix(first.nameSpan().of(first.owner().source())));
    if (unseen.stream()
        .allMatch(
            end ->
                Set.of("", Namespaces.XLINK)
                    .contains(Strings.nullToEmpty(end.owner().namespaceOf("xlink"))))) {
      draft.fix(Fix.safe(ValidatorText.fixXlinkPrefix(), () -> withUsualPrefix(unseen)));
    }
  }

  private static List<Edit> withUsualPrefix(List<XmlAttribute> ends) {
    Stream<Edit> declarations =
        ends.stream()
            .flatMap(end -> Stream.ofNullable(end.owner().parent()))
            .distinct()
            .filter(section -> section.namespaceOf("xlink") == null)
            .map(
                section ->
                    Edit.insert(
                        section.nameSpan().end(), " xmlns:xlink=\"" + Namespaces.XLINK + "\""));
    return Stream.concat(
            declarations, ends.stream().map(end -> new Edit(end.nameSpan(), end.name())))
        .toList();
  }

  private static void follow(
      CheckContext context, XmlAttribute reference, Set<String> ids, RemoteCause cause) {
    String written = Literal.of(reference);
    if (!written.isEmpty() && !ids.contains(written)) {
      reportUnknown(context, reference, ids, cause);
    }
  }

  private static void reportUnknown(
      CheckContext context, XmlAttribute reference, Set<String> ids, RemoteCause cause) {
    if (ids.contains(reference.value())) {
      ValidatorValue.unreadable(context, reference);
    } else {
      cause.tie(
          context.report(
              reference.mark(),
              ValidatorReferenceText.unknown(reference.name(), reference.value())),
          SameFault.on(reference));
    }
  }

  private static Set<String> idsOf(List<XmlElement> elements) {
    Set<String> ids = Sets.newHashSetWithExpectedSize(elements.size());
    elements.forEach(element -> ids.add(Literal.of(element, "ID")));
    ids.remove("");
    return ids;
  }
}
