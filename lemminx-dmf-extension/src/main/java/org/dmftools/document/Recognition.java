package org.dmftools.document;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.standard.Families;
import org.dmftools.standard.Family;
import org.dmftools.standard.IdRole;
import org.dmftools.standard.KnownFamily;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;

/** Tells from a file's content, and in doubt from its name, what it is and of which family. */
final class Recognition {
  private static final Pattern PACKAGE_FILE_NAME =
      Pattern.compile("(?i)((main_|hlavni_|amd_)?mets|mods|info|alto)([_-].*)?\\.xml");

  private Recognition() {}

  /** {@code askedFor} says that a person named the file as one to check. */
  static Recognised of(XmlTree tree, String fileName, boolean askedFor) {
    XmlElement root = tree.rootAtAGlance();
    Recognised found = root == null ? Recognised.as(DocumentKind.FOREIGN) : of(root, fileName);
    if (found.kind() != DocumentKind.FOREIGN) {
      return tree.excess() == null ? found : new Recognised(DocumentKind.DAMAGED, found.family());
    }
    boolean notXml = tree.root() == null || tree.text().indexOf('\0') >= 0;
    boolean damaged =
        (askedFor && notXml)
            || (PACKAGE_FILE_NAME.matcher(fileName).matches() && tree.syntaxFault().isPresent());
    return damaged ? Recognised.as(DocumentKind.DAMAGED) : found;
  }

  /** Whether a MODS file that names no level has a catalogue's record of a book. */
  static boolean holdsABook(XmlTree tree) {
    XmlElement root = tree.excess() == null ? tree.root() : null;
    return root != null
        && isMods(root)
        && RecordReader.modsIn(root).stream().anyMatch(Recognition::isOfBook);
  }

  /** A record with a title, and no sign of another family. */
  static boolean isOfBook(XmlElement mods) {
    return mods.first("titleInfo", "title") != null && FamilyChoice.isUnmarked(mods);
  }

  private static boolean isMods(XmlElement root) {
    return root.is(Namespaces.MODS, "mods") || root.is(Namespaces.MODS, "modsCollection");
  }

  private static Recognised of(XmlElement root, String fileName) {
    if (root.is(Namespaces.METS, "mets")) {
      return within(
          FamilyChoice.ofMets(root)
              .or(() -> hasCommonMarks(root) ? Optional.of(Families.primary()) : Optional.empty()),
          family -> kindOfMets(root, fileName, family));
    }
    if (isMods(root)) {
      return within(FamilyChoice.ofMods(root), family -> DocumentKind.MODS);
    }
    if (root.name().equals("alto") && root.namespace().startsWith(Namespaces.ALTO_FAMILY)) {
      return Recognised.as(DocumentKind.ALTO);
    }
    boolean describesPackage =
        Stream.of("packageid", "mainmets", "metadataversion")
            .anyMatch(name -> root.first(name) != null);
    return Recognised.as(
        root.is("", "info") && describesPackage ? DocumentKind.INFO : DocumentKind.FOREIGN);
  }

  private static Recognised within(
      Optional<KnownFamily> found, Function<Family, DocumentKind> kindIn) {
    return found
        .map(
            family ->
                new Recognised(
                    family instanceof Family judged
                        ? kindIn.apply(judged)
                        : DocumentKind.OUT_OF_SCOPE,
                    family))
        .orElseGet(() -> Recognised.as(DocumentKind.FOREIGN));
  }

  /** What the METS files of every family have. */
  private static boolean hasCommonMarks(XmlElement mets) {
    return mets.children("dmdSec").stream()
            .map(section -> section.get("ID"))
            .anyMatch(
                id ->
                    id.startsWith(IdRole.MODS_SECTION.prefix())
                        || id.startsWith(IdRole.DC_SECTION.prefix()))
        || mets.all("fileSec", "fileGrp").stream()
            .anyMatch(group -> group.get("ID").equals(FileRole.MC.groupId()));
  }

  private static DocumentKind kindOfMets(XmlElement root, String fileName, Family family) {
    boolean ofPage =
        root.first("dmdSec") == null
            && (fileName.toLowerCase(Locale.ROOT).startsWith("amd_mets")
                || FamilyChoice.outerDivTypes(root).contains(family.metsNames().pageMetsDivType())
                || root.first("amdSec", "techMD") != null);
    return ofPage ? DocumentKind.PAGE_METS : DocumentKind.MAIN_METS;
  }
}
