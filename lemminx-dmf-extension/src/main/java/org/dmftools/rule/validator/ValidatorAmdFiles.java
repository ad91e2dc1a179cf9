package org.dmftools.rule.validator;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.catalog.IdDuplicateText;
import org.dmftools.catalog.PremisFileMissingText;
import org.dmftools.catalog.ValidatorAmdFilesText;
import org.dmftools.catalog.ValueText;
import org.dmftools.check.Advice;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.check.Fix;
import org.dmftools.check.Fixes;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.edit.Edit;
import org.dmftools.edit.Edits;
import org.dmftools.pack.MainEntries;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlText;
import org.jspecify.annotations.Nullable;

/** A page's METS has exactly four file groups, each with the one file of that page. */
public final class ValidatorAmdFiles implements ValidatorCheck {
  private static final List<String> GROUP_IDS =
      PageGroups.ROLES.stream().map(FileRole::groupId).toList();

  /** It takes one such start off a path, and refuses any other that is no name. */
  private static final Pattern ROOTED = Pattern.compile("^\\.?/");

  @Override
  public Scope scope() {
    return Scope.of(DocumentKind.PAGE_METS)
        .reading(Input.FILES, Input.MAPS, Input.ADMINISTRATIVE, Input.IDS, Input.PACKAGE);
  }

  @Override
  public void run(CheckContext context) {
    PageGroups page = PageGroups.of(context).orElse(null);
    if (page == null) {
      return;
    }
    List<XmlAttribute> padded =
        page.otherGroups().stream()
            .flatMap(group -> Stream.ofNullable(group.attribute("ID")))
            .filter(id -> GROUP_IDS.contains(id.value()) && Literal.isMisread(id))
            .toList();
    if (!padded.isEmpty()) {
      padded.forEach(id -> ValidatorValue.unreadable(context, id));
      return;
    }
    if (!page.isComplete()) {
      reportGroups(context, page);
      return;
    }
    for (XmlElement group : page.otherGroups()) {
      context
          .report(group.nameSpan(), ValidatorAmdFilesText.surplus(GROUP_IDS))
          .confirming(Prior.in(group.startTagSpan()))
          .fix(removal(page, group));
    }
    PageGroups.ROLES.forEach(role -> checkFile(context, page, role));
  }

  private static void reportGroups(CheckContext context, PageGroups page) {
    XmlElement fileSec = page.fileSec();
    Fix regrouping = Regrouping.fix(context, page);
    List<FileRole> unfilled =
        PageGroups.ROLES.stream().filter(role -> page.file(role) == null).toList();
    Prior onFileSec = Prior.at(fileSec.nameSpan());
    if (unfilled.stream().anyMatch(role -> page.candidate(role).isPresent())) {
      context
          .report(fileSec.nameSpan(), ValidatorAmdFilesText.groups(GROUP_IDS))
          .confirming(Prior.in(page.otherGroups().stream().map(XmlElement::startTagSpan).toList()))
          .confirming(Prior.in(fileSec.span()).of(IdDuplicateText.rule()))
          .fix(regrouping);
      return;
    }
    for (FileRole role : unfilled) {
      XmlElement group = page.group(role);
      Prior emptied = group == null ? SameFault.empty(fileSec) : SameFault.empty(group);
      Prior lost = onFileSec.of(PremisFileMissingText.rule());
      context
          .report(fileSec.nameSpan(), ValidatorAmdFilesText.absent(role.groupId()))
          .confirming(lost)
          .confirming(emptied)
          .confirming(onPointersToNothing(page, role))
          .fix(regrouping);
      if (regrouping.safe()) {
        Stream.of(lost, emptied, onPointersToNothing(page, role))
            .forEach(prior -> context.advise(Advice.prefer(prior, regrouping)));
      }
    }
  }

  private static Prior onPointersToNothing(PageGroups page, FileRole role) {
    return Prior.in(
        page.mets().root().all("structMap", "div", "fptr").stream()
            .filter(pointer -> page.mets().file(pointer.get("FILEID")) == null)
            .filter(pointer -> Ascii.toUpperCase(pointer.get("FILEID")).startsWith(role.name()))
            .map(XmlElement::span)
            .toList());
  }

  /** Removes a group or a file with the pointers to it. */
  private static Fix removal(PageGroups page, XmlElement surplus) {
    Set<String> ids = new HashSet<>();
    surplus.walk(element -> ids.add(element.get("ID")));
    PageGroups.ROLES.stream()
        .map(page::file)
        .filter(file -> file != null && !file.equals(surplus))
        .forEach(file -> ids.remove(file.get("ID")));
    return Fixes.remove(surplus, surplus.name().equals("fileGrp") && surplus.isEmpty())
        .and(
            () ->
                page.mets().root().all("structMap", "div", "fptr").stream()
                    .filter(
                        pointer ->
                            !pointer.get("FILEID").isEmpty() && ids.contains(pointer.get("FILEID")))
                    .map(Edits::remove)
                    .toList());
  }

  private static void checkFile(CheckContext context, PageGroups page, FileRole role) {
    List<XmlAttribute> paths = new ArrayList<>();
    for (XmlElement location : Objects.requireNonNull(page.group(role)).all("file", "FLocat")) {
      XmlAttribute type = location.attribute("LOCTYPE");
      if (type != null && Literal.of(type).equals("URL")) {
        Optional.ofNullable(location.attribute("xlink:href")).ifPresent(paths::add);
      }
    }
    if (paths.isEmpty()) {
      PageProfiles.walk(context, Objects.requireNonNull(page.file(role)), "file");
    } else if (paths.size() == 1) {
      checkPath(context, page, role, paths.get(0));
    } else {
      XmlElement location = paths.get(1).owner();
      XmlElement file = Objects.requireNonNull(location.parent());
      XmlElement surplus = file.equals(paths.get(0).owner().parent()) ? location : file;
      context
          .report(surplus.nameSpan(), ValidatorAmdFilesText.several(role.groupId()))
          .confirming(Prior.in(surplus.span()))
          .fix(removal(page, surplus));
    }
  }

  private static void checkPath(
      CheckContext context, PageGroups page, FileRole role, XmlAttribute href) {
    String path = asRead(Literal.of(href));
    MainEntries.Entry entry = page.inMainMets(role);
    if (leadsToOwnFile(context, page, role, path) || isMisplaced(context, role, entry, path)) {
      return;
    }
    Draft draft =
        context
            .report(href.mark(), ValidatorAmdFilesText.path(href.value(), role.folder()))
            .confirming(SameFault.on(href));
    String right = entry == null ? href.value() : entry.path();
    if (leadsToOwnFile(context, page, role, asRead(right))) {
      // With another name, the size and the checksum may be another file's too.
      boolean sameName = nameIn(right).equalsIgnoreCase(nameIn(href.value()));
      Fix fix =
          new Fix(
              ValueText.fixChange(right),
              sameName,
              () ->
                  List.of(
                      new Edit(href.quotedSpan(), XmlText.escapeAttribute(right, href.quote()))));
      draft.fix(fix);
      context.advise(Advice.prefer(SameFault.on(href), fix));
    }
  }

  /** A file in the wrong folder is the package's fault, and is rejected as that. */
  private static boolean isMisplaced(
      CheckContext context, FileRole role, MainEntries.@Nullable Entry entry, String path) {
    PackageView pack = context.analysis().pack();
    return pack != null
        && pack.isWhole()
        && entry != null
        && asRead(entry.path()).equals(path)
        && pack.listing().find(path) != null
        && nameIn(path).startsWith(role.prefix())
        && !PathInPackage.folderOf(path).equalsIgnoreCase(role.folder());
  }

  private static String asRead(String written) {
    return ROOTED.matcher(written.replace('\\', '/')).replaceFirst("");
  }

  private static String nameIn(String written) {
    return PathInPackage.nameOf(asRead(written));
  }

  private static boolean leadsToOwnFile(
      CheckContext context, PageGroups page, FileRole role, String path) {
    String parsed = PathInPackage.parse(path);
    if (parsed == null
        || path.startsWith(".")
        || path.startsWith("/")
        || !path.equals(path.strip())
        || !PathInPackage.folderOf(parsed).equalsIgnoreCase(role.folder())
        || !PathInPackage.fold(parsed).endsWith(page.pageNumber() + role.extension())) {
      return false;
    }
    PackageView pack = context.analysis().pack();
    if (pack == null) {
      return true;
    }
    PackageFile file = pack.listing().find(parsed);
    // A file that is lost, or named with capitals, is a fault of the package and not of this path.
    return file == null
        ? pack.isLeftToMainMets(parsed) || !pack.listing().hasFilesIn(role.folder())
        : file.path().equals(parsed) || !file.path().equals(PathInPackage.fold(file.path()));
  }
}
