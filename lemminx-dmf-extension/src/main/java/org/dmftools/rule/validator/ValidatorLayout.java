package org.dmftools.rule.validator;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.NameFormText;
import org.dmftools.catalog.NamePackageText;
import org.dmftools.catalog.ValidatorLayoutText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.check.ValidatorCheck;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.mets.MainMetsCheck;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.FileFaults;
import org.dmftools.rule.support.pack.PackageFolder;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.xml.Span;
import org.dmftools.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** The validator knows one layout of a package: five folders of as many files, all named alike. */
public final class ValidatorLayout {
  private ValidatorLayout() {}

  /** The groups of the main METS, which list those folders. */
  public static final class OfGroups implements ValidatorCheck, MainMetsCheck {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.MAIN_METS).reading(Input.FILES);
    }

    @Override
    public void run(CheckContext context, Mets mets) {
      MainMetsParts parts = MainMetsParts.of(mets);
      Map<FileRole, List<XmlElement>> files = parts.files();
      if (files.size() < FileRole.values().length) {
        return;
      }
      Set<XmlElement> known =
          files.keySet().stream()
              .flatMap(role -> Stream.ofNullable(parts.group(role)))
              .collect(Collectors.toSet());
      for (XmlElement group : parts.groups()) {
        if (!known.contains(group)) {
          context
              .report(
                  group.nameSpan(),
                  ValidatorLayoutText.group(
                      files.keySet().stream().map(FileRole::groupId).toList()))
              .confirming(Prior.in(group.startTagSpan()));
        }
      }
      RemoteCause cause =
          new RemoteCause(
              mets.root(),
              Set.of("file", "reference", "package"),
              Set.of("file", "FLocat", "xlink:href"));
      List<Long> counts = files.values().stream().map(OfGroups::distinctPaths).toList();
      long usual =
          Collections.max(
              counts, Comparator.comparingInt(count -> Collections.frequency(counts, count)));
      files.forEach(
          (role, listed) -> {
            XmlElement group = parts.group(role);
            long count = distinctPaths(listed);
            if (group != null && count != usual) {
              cause.tie(
                  context.report(
                      group.nameSpan(), ValidatorLayoutText.count(role.groupId(), count, usual)),
                  Prior.at(group.nameSpan()));
            }
          });
    }

    private static long distinctPaths(List<XmlElement> files) {
      return files.stream()
          .flatMap(file -> Stream.ofNullable(file.first("FLocat")))
          .map(location -> location.get("xlink:href"))
          .distinct()
          .count();
    }
  }

  /** The names on disk, which it derives from {@code packageid}. */
  public static final class OfFolder implements ValidatorCheck, CheckInPackage {
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");

    @Override
    public Scope scope() {
      return PackageScopes.FOLDER;
    }

    @Override
    public void run(CheckContext context, PackageView pack) {
      PackageFolder folder = PackageFolder.of(context, pack);
      PackageRoot root = pack.root();
      for (String empty : pack.listing().emptyFolders()) {
        if (!PackageRoot.roleOfFolder(empty).map(FileRole::folder).equals(Optional.of(empty))) {
          context.report(folder.anchorOf(empty), ValidatorLayoutText.folder(empty));
        }
      }
      String id = folder.top().valueAt("packageid");
      // With any other identifier it finds no file at all, and that is reported by itself.
      boolean anyFolder = context.standard().validator().ofPackage().anyFolderName();
      if (!root.infoIsOurs() || (anyFolder ? id.isEmpty() : !id.equals(root.name()))) {
        return;
      }
      if (!"info.xml".equals(asRead(context, String.valueOf(root.info())))) {
        checkOwnFile(context, folder, root.info(), "info_" + id + ".xml");
      }
      checkOwnFile(context, folder, root.mets(), "mets_" + id + ".xml");
      if (!context.standard().validator().ofPackage().bareChecksumName()
          || !(id + ".md5").equals(root.md5())) {
        checkOwnFile(context, folder, root.md5(), "md5_" + id + ".md5");
      }
      for (FileRole role : FileRole.values()) {
        checkPageFiles(context, folder, role, role.prefix() + id + "_");
      }
    }

    private static void checkOwnFile(
        CheckContext context, PackageFolder folder, @Nullable String name, String wanted) {
      if (name != null && !asRead(context, name).equals(asRead(context, wanted))) {
        reportNames(
            context, folder, List.of(name), paths -> ValidatorLayoutText.name(paths, wanted));
      }
    }

    private static void checkPageFiles(
        CheckContext context, PackageFolder folder, FileRole role, String stem) {
      String start = role.folder() + "/" + stem;
      Map<Boolean, List<String>> byForm =
          folder.members().stream()
              .filter(file -> asRead(context, file.folder()).equals(role.folder()))
              .map(PackageFile::path)
              .collect(
                  Collectors.partitioningBy(
                      path ->
                          isNumbered(
                              asRead(context, path), asRead(context, start), role.extension())));
      reportNames(
          context,
          folder,
          byForm.getOrDefault(false, List.of()),
          paths -> ValidatorLayoutText.name(paths, stem + "0001" + role.extension()));
      List<String> numbered = byForm.getOrDefault(true, List.of());
      Multiset<Integer> lengths =
          LinkedHashMultiset.create(Lists.transform(numbered, String::length));
      if (lengths.elementSet().size() > 1) {
        int usual = Collections.max(lengths.elementSet(), Comparator.comparingInt(lengths::count));
        int digits = usual - start.length() - role.extension().length();
        reportNames(
            context,
            folder,
            numbered.stream().filter(path -> path.length() != usual).toList(),
            paths -> ValidatorLayoutText.digits(paths, digits));
      }
    }

    private static String asRead(CheckContext context, String name) {
      return context.standard().validator().ofPackage().namesInAnyCase()
          ? name.toLowerCase(Locale.ROOT)
          : name;
    }

    private static boolean isNumbered(String path, String start, String extension) {
      return path.startsWith(start)
          && path.endsWith(extension)
          && NUMBER
              .matcher(path)
              .region(start.length(), path.length() - extension.length())
              .matches();
    }

    /** The standard's findings on names each gather many files, and stand at the first. */
    private static void reportNames(
        CheckContext context,
        PackageFolder folder,
        List<String> paths,
        Function<Object, Complaint> naming) {
      if (!paths.isEmpty()) {
        Span anchor = folder.anchorOf(paths.get(0));
        Predicate<Complaint> ofNames =
            complaint ->
                complaint.rule().group().equals(NameFormText.rule().group())
                    && !complaint.rule().equals(NamePackageText.rule());
        context
            .report(anchor, naming.apply(FileFaults.named(paths)))
            .confirming(Prior.at(anchor).saying(ofNames))
            .confirming(Prior.in(folder.top().span()).saying(ofNames))
            .confirming(Prior.in(folder.top().span()).of(NamePackageText.rule()));
      }
    }
  }
}
