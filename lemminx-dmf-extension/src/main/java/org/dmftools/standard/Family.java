package org.dmftools.standard;

import com.google.common.base.Suppliers;
import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dmftools.catalog.DataNode;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Rule;
import org.dmftools.catalog.Translated;
import org.jspecify.annotations.Nullable;

/** A kind of publication with a DMF of its own, and what holds in all the versions of that. */
public final class Family implements KnownFamily {
  private final FamilyFiles files;
  private final Supplier<ImageDemands> images;
  private final boolean primary;
  private final Levels levels;
  private final Marks marks;
  private final MetsNames metsNames;
  private final Clauses clauses;
  private final Sources sources;
  private final Translated standardName;
  private final Supplier<Map<String, Translated>> wording;
  private final List<String> versions;
  private final String defaultVersion;
  private final Map<String, Standard> loaded = new ConcurrentHashMap<>();

  /** {@code primary} is null for the primary family itself. */
  Family(FamilyFiles files, @Nullable Family primary) {
    this.files = files;
    images =
        Suppliers.memoize(
            () ->
                ImageDemands.read(files.findOwn("images").orElseGet(() -> files.common("images"))));
    this.primary = primary == null;
    DataNode file =
        files.own("family").only("name", "versions", "default", "marks", "mets", "citeInstead");
    levels = new Levels(files);
    marks = new Marks(file.get("marks"), primary == null ? levels : primary.levels);
    metsNames = MetsNames.read(file.get("mets"));
    clauses = new Clauses(files, file.members("citeInstead"), primary);
    sources = new Sources(files.findOwn("sources"));
    standardName = file.find("name").map(Translated::read).orElse(new Translated("DMF", "DMF"));
    wording =
        Suppliers.memoize(
            () ->
                files.findOwn("wording").stream()
                    .flatMap(own -> own.members().stream())
                    .collect(Collectors.toUnmodifiableMap(DataNode::key, Translated::read)));
    versions = file.texts("versions");
    if (!Comparators.isInStrictOrder(versions, Versions.ORDER)) {
      throw file.get("versions").fault("the versions must stand oldest first, each once");
    }
    defaultVersion = file.get("default").oneOf(versions);
  }

  @Override
  public String id() {
    return files.id();
  }

  @Override
  public Marks marks() {
    return marks;
  }

  /** Whether it is the family that a bare version in the settings means. */
  public boolean isPrimary() {
    return primary;
  }

  public Levels levels() {
    return levels;
  }

  public ImageDemands images() {
    return images.get();
  }

  public MetsNames metsNames() {
    return metsNames;
  }

  /** The known versions, oldest first. */
  public List<String> versions() {
    return versions;
  }

  /** The version used when nothing says otherwise. */
  public String defaultVersion() {
    return defaultVersion;
  }

  /** The rules of one of {@link #versions}. */
  public Standard at(String version) {
    if (!versions.contains(version)) {
      throw new IllegalArgumentException("The family " + id() + " has no version " + version);
    }
    return loaded.computeIfAbsent(version, unused -> new Standard(this, version));
  }

  public Standard byDefault() {
    return at(defaultVersion);
  }

  /**
   * The newest known version that is not after the one written, else the oldest; empty when the
   * text holds no number.
   */
  public Optional<String> nearestVersion(String written) {
    return Versions.numberIn(written)
        .map(number -> newest(version -> !Versions.isBefore(number + ".0", version)));
  }

  /** The newest version that existed in a month, written as "2018-06"; else the oldest. */
  public String versionCurrentIn(String month) {
    return newest(version -> Delta.published(files, version).compareTo(month) <= 0);
  }

  private String newest(Predicate<String> fits) {
    return Lists.reverse(versions).stream().filter(fits).findFirst().orElse(versions.get(0));
  }

  /** Where a rule comes from in this family; empty for a rule that rests on no text. */
  public String clause(Rule rule) {
    return clauses.of(rule);
  }

  /** What this family cites for a clause of the primary family that shared data or code names. */
  public String cite(String clause) {
    return clauses.cite(clause);
  }

  public Sources sources() {
    return sources;
  }

  /** What stands before a version's number, where versions of several families may meet. */
  public Translated standardName() {
    return standardName;
  }

  public boolean hasOwnWords() {
    return !wording.get().isEmpty();
  }

  /** A shared message in this family's words, which may call the levels otherwise. */
  public Message word(Message message) {
    return message.reworded(wording.get());
  }

  /** What a file's content says of its version, if the family has such data. */
  public Optional<DataNode> versionEvidence() {
    return files.findOwn("evidence");
  }

  /** How its notes tell of gaps, and when it pauses. Only a family with numbered levels has it. */
  public DataNode serialCustoms() {
    return files.own("serial");
  }

  /** How its records are written from MARC 21, if they can be. */
  public Optional<DataNode> marcMapping() {
    return files.findOwn("marc").map(own -> files.common("marc").patchedWith(own));
  }

  FamilyFiles files() {
    return files;
  }

  @Override
  public String toString() {
    return id();
  }
}
