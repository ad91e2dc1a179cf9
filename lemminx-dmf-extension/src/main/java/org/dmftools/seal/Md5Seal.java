package org.dmftools.seal;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.dmftools.catalog.SealText;
import org.dmftools.edit.Edit;
import org.dmftools.pack.Digests;
import org.dmftools.pack.ListedSums;
import org.dmftools.pack.Listing;
import org.dmftools.pack.Md5File;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PathInPackage;
import org.dmftools.xml.Span;
import org.jspecify.annotations.Nullable;

/**
 * Makes the MD5 file list exactly the files of the package, touching only the lines that it must.
 */
final class Md5Seal {
  private final PackageRoot root;
  private final Listing listing;
  private final Stamps stamps;
  private final Changes changes = new Changes();
  private final Set<PackageFile> covered = new HashSet<>();
  private final Md5File.@Nullable Line model;
  private final String lineEnd;
  private boolean reformed;

  private Md5Seal(Md5File sums, PackageRoot root, Listing listing, Stamps stamps) {
    this.root = root;
    this.listing = listing;
    this.stamps = stamps;
    model =
        sums.lines().stream().filter(line -> Md5File.isMd5(line.hash())).findFirst().orElse(null);
    lineEnd = model != null && model.end().equals("\r\n") ? "\r\n" : "\n";
    reformed = !sums.isPlain();
  }

  /** {@code entries} tell the files of the lines that are in another form. */
  static Changes of(
      Md5File sums,
      Map<Md5File.Line, ListedSums.Entry> entries,
      PackageRoot root,
      Listing listing,
      Stamps stamps) {
    Md5Seal seal = new Md5Seal(sums, root, listing, stamps);
    sums.lines().forEach(line -> seal.update(line, entries.get(line)));
    seal.append(sums.source().text().length());
    if (seal.reformed) {
      seal.changes.note(SealText.noteForm());
    }
    return seal.changes;
  }

  private void update(Md5File.Line line, ListedSums.@Nullable Entry entry) {
    Span whole = new Span(line.span().start(), line.span().end() + line.end().length());
    PackageFile named = listing.find(PathInPackage.parse(line.path()));
    PackageFile file =
        named != null ? named : entry != null ? entry.file() : listing.findByNameAlone(line.path());
    if (file == null || root.needsNoChecksum(file) || !covered.add(file)) {
      changes.edits().add(Edit.delete(whole));
      changes.note(SealText.noteRemoved(line.path().isEmpty() ? line.hash() : line.path()));
      return;
    }
    String md5 = stamps.of(file.path()).md5();
    String hash =
        md5.equalsIgnoreCase(line.hash())
            ? line.hash()
            : Digests.writtenLike(Md5File.isMd5(line.hash()) ? line.hash() : "", md5);
    if (entry == null || !entry.digest().hex().equals(md5)) {
      changes.note(SealText.noteChecksum(file.path(), hash));
    } else {
      reformed |= !hash.equals(line.hash());
    }
    boolean pathIsRight =
        file.path().equals(PathInPackage.parse(line.path()))
            && PathInPackage.isDirect(line.path())
            && "/\\".indexOf(line.path().charAt(0)) >= 0;
    if (!pathIsRight || !line.hasLawfulSpacing() || !line.end().endsWith("\n")) {
      reformed = true;
      changes.edits().add(new Edit(whole, written(hash, file, line)));
    } else if (!hash.equals(line.hash())) {
      changes.edits().add(new Edit(line.hashSpan(), hash));
    }
  }

  private void append(int end) {
    for (PackageFile file : listing.files()) {
      if (!covered.contains(file) && !root.needsNoChecksum(file)) {
        String hash =
            Digests.writtenLike(model == null ? "" : model.hash(), stamps.of(file.path()).md5());
        changes.edits().add(Edit.insert(end, written(hash, file, model)));
        changes.note(SealText.noteAdded(file.path()));
      }
    }
  }

  private String written(String hash, PackageFile file, Md5File.@Nullable Line like) {
    String gap = like != null && like.gap().equals("\t") ? "\t" : " ";
    return hash
        + gap
        + PathInPackage.rootedLike(like == null ? "" : like.path(), file.path())
        + lineEnd;
  }
}
