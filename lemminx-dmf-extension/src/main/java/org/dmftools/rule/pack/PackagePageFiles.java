package org.dmftools.rule.pack;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dmftools.catalog.PackagePageFilesText;
import org.dmftools.catalog.Severity;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Input;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.document.DocumentKind;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.document.MetsFile;
import org.dmftools.document.Page;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.rule.support.pack.WrittenPaths;
import org.dmftools.xml.XmlAttribute;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlValue;

/** Each page has files of its own. */
public final class PackagePageFiles {

  private record NumberedFile(
      Page page, XmlElement pointer, FileRole role, XmlAttribute href, String number) {}

  private PackagePageFiles() {}

  /** Two {@code file} elements name the same file. */
  public static final class Shared implements CheckInPackage {
    @Override
    public Scope scope() {
      return PackageScopes.METS_PATHS;
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      for (WrittenPaths.Entry entry : WrittenPaths.of(context, pack).repeated()) {
        PackageFile file = entry.file();
        XmlValue href = entry.node();
        if (file != null && href != null) {
          context
              .report(entry.span(), PackagePageFilesText.shared(file.path()))
              .unless(Prior.in(href.span()));
        }
      }
    }
  }

  /** The files of one page carry the same number in their names (DMF 7.8). */
  public static final class Numbers implements CheckInPackage {
    @Override
    public Scope scope() {
      return Scope.of(DocumentKind.MAIN_METS).reading(Input.FILES, Input.MAPS, Input.PACKAGE);
    }

    @Override
    public void run(CheckContext context, PackageView pack) {

      Mets mets = context.document().mainMets();
      if (mets == null) {
        return;
      }
      List<NumberedFile> inDoubt = new ArrayList<>();
      for (Page page : mets.pages()) {
        List<NumberedFile> files = numberedFilesOf(page, mets);
        if (files.stream().anyMatch(file -> !file.number().equals(files.get(0).number()))) {
          inDoubt.addAll(files);
        }
      }
      context.withUnreported(
          inDoubt,
          file -> Prior.in(List.of(file.href().span(), file.pointer().span())),
          Numbers::report);
    }

    private static void report(CheckContext context, List<NumberedFile> files) {
      Map<Integer, Map<FileRole, NumberedFile>> byPage = new TreeMap<>();
      for (NumberedFile file : files) {
        byPage
            .computeIfAbsent(file.page().index(), unused -> new EnumMap<>(FileRole.class))
            .putIfAbsent(file.role(), file);
      }
      // Once a file is skipped or swapped, every later one of its kind may be off.
      Set<FileRole> reported = EnumSet.noneOf(FileRole.class);
      for (Map<FileRole, NumberedFile> ofPage : byPage.values()) {
        NumberedFile image = ofPage.get(FileRole.MC);
        for (NumberedFile file : ofPage.values()) {
          if (image != null && !file.number().equals(image.number()) && reported.add(file.role())) {
            context
                .report(
                    file.href().valueSpan(),
                    PackagePageFilesText.number(
                        file.href().value(), image.href().value(), file.page().label()))
                .clause("DMF 7.8")
                .atMost(isOfAnotherPage(file, byPage.values()) ? Severity.ERROR : Severity.WARNING);
          }
        }
      }
    }

    /** Pages that have each other's files, as against files that are only numbered otherwise. */
    private static boolean isOfAnotherPage(
        NumberedFile file, Collection<Map<FileRole, NumberedFile>> pages) {
      Map<String, String> numberByImage = new HashMap<>();
      for (Map<FileRole, NumberedFile> ofPage : pages) {
        NumberedFile image = ofPage.get(FileRole.MC);
        NumberedFile like = ofPage.get(file.role());
        if (image != null && like != null) {
          numberByImage.put(image.number(), like.number());
        }
      }
      return numberByImage.keySet().equals(Set.copyOf(numberByImage.values()));
    }

    private static List<NumberedFile> numberedFilesOf(Page page, Mets mets) {
      List<NumberedFile> files = new ArrayList<>();
      for (XmlElement pointer : page.div().children("fptr")) {
        MetsFile file = mets.file(pointer.get("FILEID"));
        XmlAttribute href = file == null ? null : file.href();
        FileRole role = file == null ? null : file.role();
        if (href != null && role != null) {
          String number = PathInPackage.numberIn(href.value());
          if (!number.isEmpty()) {
            files.add(new NumberedFile(page, pointer, role, href, number));
          }
        }
      }
      return files;
    }
  }
}
