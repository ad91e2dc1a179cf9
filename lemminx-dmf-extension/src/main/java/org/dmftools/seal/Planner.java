package org.dmftools.seal;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmftools.analysis.Analysis;
import org.dmftools.build.NewInfo;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.RefusalException;
import org.dmftools.catalog.ReportText;
import org.dmftools.catalog.SealText;
import org.dmftools.delivery.Failures;
import org.dmftools.delivery.ProgressListener;
import org.dmftools.disk.Patience;
import org.dmftools.document.DmfDocument;
import org.dmftools.document.FileRole;
import org.dmftools.document.Mets;
import org.dmftools.pack.Claim;
import org.dmftools.pack.Damage;
import org.dmftools.pack.Digests;
import org.dmftools.pack.ListedSums;
import org.dmftools.pack.Listing;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.MetsSummary;
import org.dmftools.pack.OwnNames;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.pack.TotalSize;
import org.dmftools.parallel.Parallel;
import org.dmftools.rule.document.DocumentOutOfScope;
import org.dmftools.rule.name.NameCharacters;
import org.dmftools.rule.pack.PackageIncomplete;
import org.dmftools.rule.pack.PackagePath;
import org.dmftools.settings.Settings;
import org.dmftools.store.PackageReader;
import org.dmftools.store.Packages;
import org.dmftools.xml.SourceFile;
import org.dmftools.xml.SyntaxFault;
import org.dmftools.xml.XmlElement;
import org.dmftools.xml.XmlTree;
import org.jspecify.annotations.Nullable;

/** Works out a {@link Seal}: each file after all the files that it records. */
final class Planner {
  private static final Pattern SUMS =
      Pattern.compile("(?is).*\\.(md5|sha\\d{0,3})|(md5|sha\\d+)sums(\\.txt)?");

  private final PackageReader reader;
  private final PackageRoot root;
  private final Listing listing;
  private final Supplier<Settings> settings;
  private final ProgressListener progress;
  private final Stamps stamps;
  private final Evidence evidence;
  private final AtomicLong doneBytes = new AtomicLong();
  private final long totalBytes;

  /** A well-formed XML file. */
  private record Xml(PackageFile file, String md5, DmfDocument document, XmlElement top) {}

  private interface Step {
    void run(PackageFile file) throws IOException;
  }

  Planner(PackageReader reader, Supplier<Settings> settings, ProgressListener progress) {
    this.settings = settings;
    this.reader = reader;
    this.progress = progress;
    stamps = new Stamps(progress::checkCancelled);
    evidence = new Evidence(reader, stamps);
    root = reader.root();
    listing = reader.listing();
    totalBytes = listing.files().stream().mapToLong(PackageFile::size).sum();
  }

  Seal plan() throws IOException {
    if (root.otherStandard()) {
      throw new RefusalException(DocumentOutOfScope.reason());
    }
    requireOrdinaryFiles();
    Xml main = read(own(root.mets(), PackageIncomplete.noMainMets()));
    if (root.info() != null && !root.infoIsOurs()) {
      throw new RefusalException(SealText.otherInfo(root.info()));
    }
    PackageFile infoFile = listing.find(root.info());
    Xml info = infoFile == null ? null : read(infoFile);
    Mets mets = main.document().mainMets();
    if (mets == null) {
      throw new RefusalException(PackageIncomplete.noMainMets());
    }
    List<Claim> claims = Claim.allIn(mets);
    reader.note(main.file(), main.document());
    Supplier<Analysis> analysis =
        Suppliers.memoize(() -> reader.packages().analyse(main.document(), settings.get()));
    AwaitedFiles awaited = new AwaitedFiles(reader, mets, analysis);
    Listing complete = listing.plus(awaited.files());
    requireFiles(claims, complete);

    forEach(this::isPageFile, this::stamp);
    evidence.hearClaims(claims, main.file().path());
    awaited.plan(stamps, file -> read(file).top(), progress::checkCancelled);
    forEach(this::isAmd, file -> sealAmd(file, complete));
    hearOtherLists();
    finish(main, MetsSeal.of(claims, complete, stamps, file -> !root.isOwnFile(file.path())));
    String md5 = sealMd5File(complete);
    String infoPath =
        infoFile == null ? new OwnNames(PathInPackage.fold(root.name())).info() : infoFile.path();
    if (info == null) {
      createInfo(
          new NewInfo(
              analysis.get().standard(),
              root.name(),
              reader.mets().orElseThrow(),
              main.file().path(),
              md5),
          infoPath,
          complete);
    } else {
      finish(info, InfoSeal.of(info.top(), infoPath, md5, complete, stamps));
    }

    return new Seal(
        stamps.rewritesOf(
            Stream.concat(
                Stream.concat(
                        awaited.files().stream(), listing.files().stream().filter(this::isAmd))
                    .map(PackageFile::path),
                Stream.of(main.file().path(), md5, infoPath))),
        evidence.suspects(),
        root,
        listing);
  }

  private void createInfo(NewInfo info, String path, Listing complete) {
    Set<String> paths = new TreeSet<>(List.of(path, info.md5Path()));
    complete.files().forEach(file -> paths.add(file.path()));
    stamps.putNew(
        AwaitedFiles.planned(root, path),
        info.text(paths, new TotalSize(stamps.sizesWithout(path)), stamps.of(info.md5Path()).md5()),
        SealText.noteNewInfo(info.standard().version()));
  }

  private void requireOrdinaryFiles() {
    if (!listing.unreadable().isEmpty()) {
      throw new RefusalException(ReportText.unreadable(listing.unreadable().iterator().next()));
    }
    for (PackageFile file : listing.files()) {
      if (!file.regular()) {
        throw new RefusalException(PackagePath.notAFile(file));
      }
      if (!file.path().equals(PathInPackage.parse(file.path()))
          || file.path().chars().anyMatch(Character::isISOControl)) {
        throw new RefusalException(NameCharacters.unlawful(file));
      }
    }
  }

  /** Taking a lost page file off the lists would hide the loss. */
  private static void requireFiles(List<Claim> claims, Listing complete) {
    List<String> missing =
        claims.stream()
            .filter(claim -> complete.find(claim.path()) == null)
            .map(claim -> claim.href().value())
            .toList();
    if (!missing.isEmpty()) {
      throw new RefusalException(SealText.missingFiles(Seal.firstOf(missing)));
    }
  }

  private PackageFile own(@Nullable String path, Message absence) {
    PackageFile file = listing.find(path);
    if (file == null) {
      throw new RefusalException(absence);
    }
    return file;
  }

  private boolean isAmd(PackageFile file) {
    return file.role() == FileRole.AMD && file.hasExtension(".xml") && !root.isOwnFile(file.path());
  }

  private boolean isPageFile(PackageFile file) {
    return !isAmd(file) && !root.isOwnFile(file.path());
  }

  private void forEach(Predicate<PackageFile> chosen, Step step) {
    Parallel.forEach(
        listing.files().stream().filter(chosen).toList(),
        file -> {
          progress.checkCancelled();
          try {
            step.run(file);
          } catch (IOException e) {
            throw new RefusalException(SealText.unreadable(file.path(), Failures.explain(e)));
          }
          progress.advanced(root.folder(), doneBytes.addAndGet(file.size()), totalBytes);
        });
  }

  private void stamp(PackageFile file) throws IOException {
    String known = reader.digest(file, Digests.MD5);
    String md5 =
        known != null
            ? known
            : Patience.read(
                () -> Packages.ON_DISK.digest(Digests.MD5, file, progress::checkCancelled));
    reader.noteDigest(file, Digests.MD5, md5);
    stamps.put(file.path(), file.size(), md5);
    MetsSummary.Recorded recorded = reader.recorded(file.path());
    if (recorded != null && file.hasExtension(".xml") && !recorded.md5().equalsIgnoreCase(md5)) {
      // An edited ALTO must still be XML to get a new checksum.
      var unused = read(file);
    }
  }

  private void sealAmd(PackageFile file, Listing complete) throws IOException {
    Xml amd = read(file);
    Mets mets = amd.document().mets();
    List<Claim> claims = mets == null ? List.of() : Claim.allIn(mets);
    evidence.hearClaims(claims, file.path());
    finish(amd, MetsSeal.of(claims, complete, stamps, this::isPageFile));
  }

  /** A list of checksums that somebody left in the package is evidence too. */
  private void hearOtherLists() throws IOException {
    for (PackageFile file : listing.files()) {
      if (isPageFile(file) && SUMS.matcher(file.name()).matches() && file.fitsInMemory()) {
        evidence.hearList(
            ListedSums.in(Md5File.of(SourceFile.decode(bytesOf(file))), listing).values(),
            file.path());
      }
    }
  }

  /** Plans the MD5 file, a new one if there is none, and returns its path. */
  private String sealMd5File(Listing complete) throws IOException {
    PackageFile file = listing.find(root.md5());
    String path = file != null ? file.path() : new OwnNames(PathInPackage.fold(root.name())).md5();
    byte[] bytes = file == null ? new byte[0] : bytesOf(file);
    SourceFile source = SourceFile.decode(bytes);
    Md5File sums = Md5File.of(source);
    Map<Md5File.Line, ListedSums.Entry> entries = ListedSums.in(sums, listing);
    evidence.hearList(entries.values(), path);
    Changes changes = Md5Seal.of(sums, entries, root, complete, stamps);
    keep(
        new FileRewrite(
            path,
            root.folder().resolve(path),
            file == null ? null : Digests.md5(bytes),
            changes.edits(),
            true,
            changes.notes()),
        bytes.length,
        source);
    return path;
  }

  private void finish(Xml xml, Changes changes) {
    keep(
        new FileRewrite(
            xml.file().path(),
            xml.file().location(),
            xml.md5(),
            changes.edits(),
            false,
            changes.notes()),
        xml.file().size(),
        xml.document().source());
  }

  private void keep(FileRewrite rewrite, long oldSize, SourceFile source) {
    String oldMd5 = rewrite.oldMd5();
    if (oldMd5 != null && rewrite.notes().isEmpty()) {
      stamps.put(rewrite.path(), oldSize, oldMd5);
    } else {
      stamps.put(rewrite, rewrite.applyTo(source));
    }
  }

  private static byte[] bytesOf(PackageFile file) {
    try {
      return Patience.read(() -> Packages.ON_DISK.bytes(file));
    } catch (IOException e) {
      throw new RefusalException(SealText.unreadable(file.path(), Failures.explain(e)));
    }
  }

  private Xml read(PackageFile file) {
    byte[] bytes = bytesOf(file);
    DmfDocument document =
        DmfDocument.inPackage(SourceFile.decode(bytes), file.location(), root.family());
    XmlTree tree = document.tree();
    XmlElement top = tree.root();
    int fault = tree.syntaxFault().map(SyntaxFault::offset).orElse(document.source().undecodable());
    if (top == null || fault >= 0) {
      Optional<Damage> damage = Damage.ofText(document.source());
      if (damage.isPresent()) {
        throw new RefusalException(SealText.damagedXml(file.path(), damage.get().describe()));
      }
      throw new RefusalException(
          SealText.malformed(file.path(), tree.lines().line(Math.max(0, fault)) + 1));
    }
    return new Xml(file, Digests.md5(bytes), document, top);
  }
}
