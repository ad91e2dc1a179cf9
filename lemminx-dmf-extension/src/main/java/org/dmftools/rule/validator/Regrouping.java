package org.dmftools.rule.validator;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.build.Divs;
import org.dmftools.build.FileEntries;
import org.dmftools.build.FileFacts;
import org.dmftools.catalog.ValidatorText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Fix;
import org.dmftools.document.FileRole;
import org.dmftools.document.IdIndex;
import org.dmftools.document.Subject;
import org.dmftools.document.TechKind;
import org.dmftools.document.TechRecord;
import org.dmftools.document.TechnicalMetadata;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.edit.NewElement;
import org.dmftools.pack.MainEntries;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;

/** Gives each of a page's four files its own group, adding those that only the main METS lists. */
final class Regrouping {
  private final CheckContext context;
  private final PageGroups page;
  private final Map<FileRole, XmlElement> listed = new EnumMap<>(FileRole.class);
  private final Map<FileRole, NewElement> added = new EnumMap<>(FileRole.class);

  /** The groups that stay, be it under another ID. */
  private final Map<FileRole, XmlElement> kept = new EnumMap<>(FileRole.class);

  private Regrouping(CheckContext context, PageGroups page) {
    this.context = context;
    this.page = page;
    for (FileRole role : PageGroups.ROLES) {
      page.candidate(role)
          .ifPresentOrElse(
              file -> listed.put(role, file.element()), () -> added.put(role, newEntry(role)));
      Optional.ofNullable(page.group(role)).ifPresent(group -> kept.put(role, group));
    }
    listed.forEach(
        (role, file) -> {
          XmlElement group = Objects.requireNonNull(file.parent());
          if (page.fileSec().equals(group.parent()) && !kept.containsValue(group)) {
            kept.putIfAbsent(role, group);
          }
        });
  }

  static Fix fix(CheckContext context, PageGroups page) {
    Regrouping plan = new Regrouping(context, page);
    return new Fix(ValidatorText.fixFourGroups(), plan.isCertain(), plan::edits)
        .leavingBlanks(plan.added.values().stream().anyMatch(NewElement::hasBlanks));
  }

  /** Nothing is lost, and each new ID is free. */
  private boolean isCertain() {
    IdIndex ids = context.document().ids();
    return page.mets().files().size() == listed.size()
        && PageGroups.ROLES.stream()
            .allMatch(
                role -> {
                  XmlElement bearer = ids.element(role.groupId());
                  return bearer == null || bearer.name().equals("fileGrp");
                });
  }

  private NewElement newEntry(FileRole role) {
    MainEntries.Entry entry = page.inMainMets(role);
    if (entry == null) {
      String id = context.document().ids().free(role.name() + "_", 1);
      return FileEntries.entry(context.standard(), role, id, "", new FileFacts("", "", "", ""));
    }
    FileFacts facts = new FileFacts(entry.path(), entry.size(), entry.md5(), entry.created());
    NewElement file =
        FileEntries.entry(context.standard(), role, idFor(role, entry), entry.sequence(), facts);
    String admid = describing(role);
    return admid.isEmpty() ? file : file.attribute("ADMID", admid);
  }

  /** That which the map still points to, else that of the main METS. */
  private String idFor(FileRole role, MainEntries.Entry entry) {
    IdIndex ids = context.document().ids();
    return Stream.concat(
            pointers().stream()
                .map(pointer -> pointer.get("FILEID"))
                .filter(id -> Ascii.toUpperCase(id).startsWith(role.name())),
            Stream.of(entry.id()))
        .filter(id -> !id.isEmpty() && ids.element(id) == null)
        .findFirst()
        .orElseGet(() -> ids.free(role.name() + "_", 1));
  }

  private String describing(FileRole role) {
    TechnicalMetadata technical = Objects.requireNonNull(context.analysis().bindings().technical());
    Subject subject = Subject.of(role);
    return Stream.of(TechKind.OBJECT, TechKind.MIX)
        .filter(kind -> subject != Subject.OTHER)
        .flatMap(kind -> technical.find(kind, subject).stream())
        .map(TechRecord::sectionId)
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private List<XmlElement> pointers() {
    XmlElement div = page.pageDiv();
    return div == null ? List.of() : div.children("fptr");
  }

  private List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    List<XmlElement> groups = page.fileSec().children("fileGrp");
    Map<Optional<XmlElement>, List<NewElement>> newGroupsAfter = new LinkedHashMap<>();
    Optional<XmlElement> previous = Optional.empty();
    for (FileRole role : PageGroups.ROLES) {
      XmlElement group = kept.get(role);
      if (group == null) {
        newGroupsAfter
            .computeIfAbsent(previous, unused -> new ArrayList<>())
            .add(FileEntries.emptyGroup(context.standard(), role).add(fileFor(role)));
      } else {
        edits.addAll(keep(group, role));
        previous = Optional.of(group);
      }
    }
    newGroupsAfter.forEach(
        (anchor, fresh) ->
            edits.add(
                anchor.isPresent()
                    ? Edits.insertAfter(anchor.get(), fresh)
                    : groups.isEmpty()
                        ? Edits.append(page.fileSec(), fresh)
                        : Edits.insertBefore(groups.get(0), fresh)));
    groups.stream()
        .filter(group -> !kept.containsValue(group))
        .map(Edits::remove)
        .forEach(edits::add);
    edits.addAll(pointerEdits());
    return edits;
  }

  private NewElement fileFor(FileRole role) {
    XmlElement file = listed.get(role);
    return file == null ? Objects.requireNonNull(added.get(role)) : NewElement.moved(file);
  }

  private List<Edit> keep(XmlElement group, FileRole role) {
    List<Edit> edits = new ArrayList<>();
    FileEntries.emptyGroup(context.standard(), role)
        .attributes()
        .forEach(
            (name, value) -> {
              XmlAttribute written = group.attribute(name);
              if (written == null) {
                edits.add(Edits.setAttribute(group, name, value));
              } else if (!Literal.of(written).equals(value)) {
                edits.add(new Edit(written.quotedSpan(), value));
              }
            });
    XmlElement own = listed.get(role);
    group.children().stream()
        .filter(child -> !child.equals(own))
        .map(Edits::remove)
        .forEach(edits::add);
    if (own == null || !group.equals(own.parent())) {
      edits.add(Edits.append(group, List.of(fileFor(role))));
    }
    return edits;
  }

  /** The map points to the four files, and no more to those that have gone. */
  private List<Edit> pointerEdits() {
    XmlElement div = page.pageDiv();
    Set<String> wanted = new LinkedHashSet<>();
    listed.values().forEach(file -> wanted.add(file.get("ID")));
    added.values().forEach(file -> wanted.add(file.attributes().getOrDefault("ID", "")));
    wanted.remove("");
    List<Edit> edits = new ArrayList<>();
    Set<String> missing = new LinkedHashSet<>(wanted);
    for (XmlElement pointer : pointers()) {
      String id = pointer.get("FILEID");
      missing.remove(id);
      if (!wanted.contains(id) && page.mets().file(id) != null) {
        edits.add(Edits.remove(pointer));
      }
    }
    if (div != null && !missing.isEmpty()) {
      edits.add(Edits.append(div, Divs.pointers(List.copyOf(missing))));
    }
    return edits;
  }
}
