package org.dmftools.document;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.standard.Families;
import org.dmftools.standard.Old;
import org.dmftools.standard.Spelling;
import org.dmftools.xml.Namespaces;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;

/** Tells from a file's content, and in doubt from its name, what kind of document it is. */
final class Recognition {
  private static final Pattern PACKAGE_FILE_NAME =
      Pattern.compile("(?i)((main_|hlavni_|amd_)?mets|mods|info|alto)([_-].*)?\\.xml");
  private static final Pattern OTHER_STANDARD_TYPE =
      Pattern.compile("periodical|electronic|sound|audio|clipping");
  private static final Pattern OTHER_STANDARD_ID = Pattern.compile("MODS(MD)?_(ISSUE|ART|SOUND)");
  private static final Pattern OTHER_STANDARD_GENRE =
      Pattern.compile(
          "(?i)issue|article|periodical|newspaper|(volume|issue)_supplement|(electronic|sound)[ _]?\\w+");
  private static final Set<String> SERIAL_ISSUANCE = Set.of("continuing", "serial");

  private Recognition() {}

  /** The kind; {@code askedFor} says that a person named the file as one to check. */
  static DocumentKind kindOf(XmlTree tree, String fileName, boolean askedFor) {
    XmlElement root = tree.rootAtAGlance();
    DocumentKind kind = root == null ? DocumentKind.FOREIGN : kindOf(root, fileName);
    if (kind != DocumentKind.FOREIGN) {
      return tree.excess() == null ? kind : DocumentKind.DAMAGED;
    }
    boolean notXml = tree.root() == null || tree.text().indexOf('\0') >= 0;
    boolean damaged =
        (askedFor && notXml)
            || (PACKAGE_FILE_NAME.matcher(fileName).matches() && tree.syntaxFault().isPresent());
    return damaged ? DocumentKind.DAMAGED : DocumentKind.FOREIGN;
  }

  /** Whether a MODS file that names no level has a catalogue's record of a book. */
  static boolean holdsABook(XmlTree tree) {
    XmlElement root = tree.excess() == null ? tree.root() : null;
    return root != null
        && isMods(root)
        && RecordReader.modsIn(root).stream().anyMatch(Recognition::isOfBook);
  }

  /** A record with a title, and no sign of a periodical or a part of one. */
  static boolean isOfBook(XmlElement mods) {
    return mods.first("titleInfo", "title") != null
        && !isSerial(mods)
        && !OTHER_STANDARD_ID.matcher(mods.get("ID")).lookingAt()
        && mods.children("genre").stream()
            .noneMatch(genre -> OTHER_STANDARD_GENRE.matcher(genre.value()).matches());
  }

  private static boolean isMods(XmlElement root) {
    return root.is(Namespaces.MODS, "mods") || root.is(Namespaces.MODS, "modsCollection");
  }

  private static boolean isSerial(XmlElement mods) {
    return mods.all("originInfo", "issuance").stream()
        .anyMatch(issuance -> SERIAL_ISSUANCE.contains(issuance.value()));
  }

  private static DocumentKind kindOf(XmlElement root, String fileName) {
    if (root.is(Namespaces.METS, "mets")) {
      return kindOfMets(root, fileName);
    }
    if (isMods(root)) {
      return kindOfMods(root);
    }
    if (root.name().equals("alto") && root.namespace().startsWith(Namespaces.ALTO_FAMILY)) {
      return DocumentKind.ALTO;
    }
    boolean describesPackage =
        Stream.of("packageid", "mainmets", "metadataversion")
            .anyMatch(name -> root.first(name) != null);
    return root.is("", "info") && describesPackage ? DocumentKind.INFO : DocumentKind.FOREIGN;
  }

  private static DocumentKind kindOfMets(XmlElement root, String fileName) {
    List<XmlElement> sections = root.children("dmdSec");
    List<String> divTypes =
        root.all("structMap", "div").stream().map(div -> div.get("TYPE")).toList();
    boolean monograph = root.get("TYPE").equals("Monograph");
    boolean marked =
        monograph
            || sections.stream().anyMatch(section -> section.get("ID").matches("(MODS|DC)MD_.*"))
            || root.all("fileSec", "fileGrp").stream()
                .anyMatch(group -> group.get("ID").equals(FileRole.MC.groupId()))
            || divTypes.contains("MONOGRAPH_PAGE");
    boolean otherType = OTHER_STANDARD_TYPE.matcher(Spelling.fold(root.get("TYPE"))).lookingAt();
    boolean otherContent =
        !monograph
            && (divTypes.contains("PERIODICAL_PAGE")
                || sections.stream()
                    .anyMatch(section -> OTHER_STANDARD_ID.matcher(section.get("ID")).lookingAt()));
    if (otherType || otherContent) {
      return DocumentKind.OUT_OF_SCOPE;
    }
    if (!marked) {
      return DocumentKind.FOREIGN;
    }
    boolean ofPage =
        fileName.toLowerCase(Locale.ROOT).startsWith("amd_mets")
            || divTypes.contains("MONOGRAPH_PAGE")
            || root.first("amdSec", "techMD") != null;
    return sections.isEmpty() && ofPage ? DocumentKind.PAGE_METS : DocumentKind.MAIN_METS;
  }

  private static DocumentKind kindOfMods(XmlElement root) {
    List<ModsRecord> records = new RecordReader(Families.primary().levels()).standalone(root);
    if (records.isEmpty()) {
      return DocumentKind.FOREIGN;
    }
    return records.stream().anyMatch(Recognition::isOfPeriodical)
        ? DocumentKind.OUT_OF_SCOPE
        : DocumentKind.MODS;
  }

  /**
   * Periodicals use the genres "title" and "volume" too; their volume is just a number and a year.
   */
  private static boolean isOfPeriodical(ModsRecord record) {
    XmlElement mods = record.mods();

    boolean annualVolume =
        record.level() == Old.VOLUME
            && mods.first("titleInfo", "partNumber") != null
            && Stream.of(
                    mods.first("titleInfo", "title"),
                    mods.first("language"),
                    mods.first("recordInfo"))
                .allMatch(Objects::isNull);
    return annualVolume || (isSerial(mods) && record.level() == Old.TITLE);
  }
}
