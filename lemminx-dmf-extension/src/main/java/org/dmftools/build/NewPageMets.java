package org.dmftools.build;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.dmftools.document.CataloguingRules;
import org.dmftools.document.FileRole;
import org.dmftools.document.IdIndex;
import org.dmftools.document.TechKind;
import org.dmftools.edit.NewElement;
import org.dmftools.edit.Skeletons;
import org.dmftools.pack.MainEntries;
import org.dmftools.pack.PathInPackage;
import org.dmftools.standard.Standard;
import org.dmftools.workshop.Equipment;
import org.dmftools.workshop.Software;
import org.dmftools.workshop.Workshop;
import org.dmftools.workshop.WorkshopField;
import org.dmftools.workshop.WorkshopPlace;
import org.dmftools.xml.Namespaces;
import org.jspecify.annotations.Nullable;

/**
 * Writes the METS of a page, with its PREMIS and MIX (DMF 5.6 and 7.4). One serves a whole book.
 */
public final class NewPageMets {
  private static final List<String> NAMESPACES =
      List.of(Namespaces.METS, Namespaces.PREMIS, Namespaces.MIX, Namespaces.XLINK, Namespaces.XSI);

  /** Tags and file names may hold what XML cannot. */
  private static final CharMatcher UNWRITABLE =
      CharMatcher.javaIsoControl().or(CharMatcher.inRange('\uFFFD', '\uFFFF'));

  // The numbers of the sections. WorkshopPlace knows the objects and the agents by them.
  private static final int SCAN = 1;
  private static final int MASTER = 2;
  private static final int ALTO = 3;
  private static final int SCANNING_SOFTWARE = 1;
  private static final int ENCODER = 2;
  private static final int PRODUCER = 3;
  private static final int OCR_SOFTWARE = 4;

  private final Standard standard;
  private final String label;
  private final List<MainEntries.Agent> agents;
  private final Workshop workshop;
  private final Template shared;
  private final String now = Skeletons.now();

  /** {@code label} and {@code agents} are those of the main METS. */
  public NewPageMets(
      Standard standard, String label, List<MainEntries.Agent> agents, Workshop workshop) {
    this.standard = standard;
    this.label = label;
    this.agents = agents;
    this.workshop = workshop;
    shared =
        Template.of(
                standard,
                standard.levels().page().plainKind(),
                CataloguingRules.AACR,
                Unknowns.LEFT_EMPTY)
            .with(
                Map.of(
                    "today",
                    now.substring(0, now.indexOf('T')),
                    "program",
                    NewInfo.program(),
                    "producer",
                    workshop.has(WorkshopField.IMAGE_PRODUCER)
                        ? workshop.get(WorkshopField.IMAGE_PRODUCER)
                        : MainEntries.creatorAmong(agents),
                    "device",
                    workshop.get(WorkshopField.CAPTURE_DEVICE)));
  }

  /** The file of the page with that number, which must have a master copy. */
  public String text(int number, PageHistory page) {
    NewElement section =
        new NewElement(Namespaces.METS, "amdSec")
            .attribute("ID", IdIndex.numbered("PAGE", number))
            .addAll(new Records(page).sections());
    NewElement files = new NewElement(Namespaces.METS, "fileSec");
    List<String> ids = new ArrayList<>();
    new TreeMap<>(page.files())
        .forEach(
            (role, file) -> {
              files.add(
                  FileEntries.emptyGroup(standard, role)
                      .add(
                          FileEntries.entry(
                                  standard, role, file.id(), file.sequence(), file.facts())
                              .optionalAttribute("ADMID", describing(role))));
              ids.add(file.id());
            });
    return NewDocument.file(
        new NewElement(Namespaces.METS, "mets")
            .attribute("LABEL", label)
            .attribute("TYPE", standard.family().metsNames().type())
            .add(
                PageMetsParts.header(agents)
                    .attribute("CREATEDATE", now)
                    .attribute("LASTMODDATE", now))
            .add(section)
            .add(files)
            .add(StructMaps.ofPageMets(Divs.ofPageMets(standard.family(), null, ids))),
        NAMESPACES);
  }

  private static @Nullable String describing(FileRole role) {
    return switch (role) {
      case MC -> TechKind.OBJECT.id(MASTER) + " " + TechKind.MIX.id(MASTER);
      case ALTO -> TechKind.OBJECT.id(ALTO);
      default -> null;
    };
  }

  /** A file that PREMIS describes. */
  private record Described(String subject, String id, String name, FileFacts facts) {}

  /** The technical records of one page. */
  private final class Records {
    private final PageHistory page;
    private final Equipment equipment;
    private final Described master;
    private final Described scan;
    private final ImageFacts scanImage;
    private final Template template;
    private final Map<TechKind, List<NewElement>> sections = new EnumMap<>(TechKind.class);

    Records(PageHistory page) {
      this.page = page;
      PageHistory.Original original = page.scan();
      Equipment known =
          Equipment.of(workshop).with(Software.thatEncoded(page.master()), page.ocr());
      equipment = original == null ? known : known.with(original.image());
      master = described("master", FileRole.MC);
      String id = "ps_" + master.id().replaceFirst("(?i)^" + FileRole.MC.prefix(), "");
      // Without the scan, the image that came as the master copy is the earliest that anyone knows.
      scan =
          original == null
              ? new Described("scan", id, master.name(), master.facts())
              : new Described("scan", id, original.facts().path(), original.facts());
      scanImage = original == null ? ImageFacts.of(page.master()) : ImageFacts.of(original.image());
      template =
          shared.with(
              writable(
                  Map.of(
                      "scan",
                      id,
                      "scanName",
                      scan.name(),
                      "scanKnown",
                      original == null ? "no" : "yes")));
    }

    List<NewElement> sections() {
      String capture =
          event("capture", "digitization", scan.facts().created(), SCANNING_SOFTWARE, scan);
      String migration =
          event("migration", "MC_creation", master.facts().created(), ENCODER, master);
      PageHistory.Listed copy = page.files().get(FileRole.UC);
      if (copy != null) {
        event(
            "derivation",
            "UC_creation",
            copy.facts().created(),
            page.copiedAlike() ? ENCODER : PRODUCER,
            master);
      }
      String deletion = event("deletion", "PS_deletion", now, PRODUCER, scan);
      image(SCAN, scan, scanImage, Map.of("event", capture, "deletion", deletion));
      image(MASTER, master, ImageFacts.of(page.master()), Map.of("event", migration));
      agent(SCANNING_SOFTWARE, "");
      agent(ENCODER, workshop.get(WorkshopField.ENCODER_COMMAND));
      agent(PRODUCER, "");
      if (page.files().containsKey(FileRole.ALTO)) {
        Described alto = described("alto", FileRole.ALTO);
        String event = event("capture", "XML_creation", alto.facts().created(), OCR_SOFTWARE, alto);
        add(
            TechKind.OBJECT,
            ALTO,
            of(alto)
                .with(ImageFacts.format("text/xml", "1.0", "fmt/101"))
                .with(Map.of("event", event))
                .single("premis-object"));
        agent(OCR_SOFTWARE, "");
      }
      return sections.values().stream().flatMap(List::stream).toList();
    }

    private Described described(String subject, FileRole role) {
      FileFacts facts = Objects.requireNonNull(page.files().get(role)).facts();
      String name = PathInPackage.nameOf(facts.path().replace('\\', '/'));
      return new Described(
          subject,
          name.replaceFirst("\\.\\w+$", ""),
          page.originalNames().getOrDefault(role, name),
          facts);
    }

    private Template of(Described file) {
      return template.with(
          writable(
              Map.of(
                  "subject",
                  file.subject(),
                  "object",
                  file.id(),
                  "originalName",
                  file.name(),
                  "size",
                  file.facts().size(),
                  "md5",
                  file.facts().checksum(),
                  "created",
                  file.facts().created())));
    }

    private void image(int number, Described file, ImageFacts image, Map<String, String> events) {
      Template filled = of(file).with(writable(image.values())).with(events);
      add(TechKind.OBJECT, number, filled.single("premis-object"));
      NewElement mix = filled.single("mix");
      NewElement bits =
          mix.child("ImageAssessmentMetadata").child("ImageColorEncoding").child("BitsPerSample");
      image
          .depths()
          .forEach(
              depth ->
                  bits.add(
                      new NewElement(Namespaces.MIX, "bitsPerSampleValue").text(depth.toString())));
      bits.child("bitsPerSampleUnit").text(image.sampleUnit());
      add(TechKind.MIX, number, mix);
    }

    /** Returns the event's identifier. */
    @CanIgnoreReturnValue
    private String event(String type, String detail, String time, int agent, Described file) {
      int number = sections.getOrDefault(TechKind.EVENT, List.of()).size() + 1;
      String id = identifier(TechKind.EVENT, number);
      add(
          TechKind.EVENT,
          number,
          template
              .with(
                  Map.of(
                      "id",
                      id,
                      "type",
                      type,
                      "detail",
                      detail,
                      "time",
                      time,
                      "object",
                      file.id(),
                      "agent",
                      identifier(TechKind.AGENT, agent),
                      "role",
                      agent == PRODUCER ? "operator" : "software"))
              .single("premis-event"));
      return id;
    }

    private void agent(int number, String note) {
      add(
          TechKind.AGENT,
          number,
          template
              .with(
                  Map.of(
                      "id",
                      identifier(TechKind.AGENT, number),
                      "type",
                      number == PRODUCER ? "organization" : "software",
                      "note",
                      note))
              .single("premis-agent"));
    }

    private void add(TechKind kind, int number, NewElement record) {
      fill(kind.id(number), record);
      if (kind == TechKind.OBJECT) {
        // The Library's validator takes the object out by itself, and must still resolve its
        // xsi:type.
        record.attribute("xmlns:" + Namespaces.usualPrefix(Namespaces.PREMIS), Namespaces.PREMIS);
      }
      sections
          .computeIfAbsent(kind, unused -> new ArrayList<>())
          .add(PageMetsParts.section(kind, kind.id(number), record));
    }

    private void fill(String section, NewElement element) {
      if (element.text() == null && element.children().isEmpty()) {
        WorkshopPlace.at(section, element.name())
            .ifPresent(place -> element.text(writable(place.value().apply(equipment))));
      }
      element.children().forEach(child -> fill(section, child));
    }
  }

  private static String identifier(TechKind kind, int number) {
    return kind.id(number).toLowerCase(Locale.ROOT);
  }

  private static String writable(String value) {
    return UNWRITABLE.replaceFrom(value, ' ').strip();
  }

  private static Map<String, String> writable(Map<String, String> values) {
    return Maps.transformValues(values, NewPageMets::writable);
  }
}
