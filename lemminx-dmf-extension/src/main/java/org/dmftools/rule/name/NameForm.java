package org.dmftools.rule.name;

import java.util.List;
import java.util.stream.Stream;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.NameFormText;
import org.dmftools.catalog.NameText;
import org.dmftools.catalog.Severity;
import org.dmftools.document.FileRole;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageRoot;
import org.dmftools.pack.PackageView;
import org.dmftools.pack.PathInPackage;
import org.dmftools.rule.support.pack.FileFaults;
import org.dmftools.rule.support.pack.PackageFolder;
import org.jspecify.annotations.Nullable;

/**
 * A file's name has the prefix and the extension of its kind, and the package's identifier (DMF 6).
 */
public final class NameForm {
  /**
   * The name that a kind of file should have.
   *
   * @param number what follows the identifier, as in an example
   * @param ofAffixes how grave another prefix or extension is
   */
  private record Form(String prefix, String number, String extension, Severity ofAffixes) {}

  private static final Form INFO = new Form("info_", "", ".xml", Severity.ERROR);
  private static final Form METS = new Form("mets_", "", ".xml", Severity.ERROR);

  /** The example in DMF 6 has no prefix. */
  private static final Form MD5 = new Form("md5_", "", ".md5", Severity.WARNING);

  private final PackageRoot root;

  /** What the name of a file must hold one of, the best first. */
  private final List<String> identifiers;

  NameForm(PackageView pack, PackageFolder folder) {
    root = pack.root();
    List<String> allowed = pack.allowedNames();
    List<String> used =
        Stream.of(root.name(), folder.top().valueAt("packageid"))
            .filter(name -> !name.isEmpty())
            .map(PathInPackage::fold)
            .toList();
    List<String> right = used.stream().filter(allowed::contains).toList();
    identifiers = right.isEmpty() ? Stream.concat(allowed.stream(), used.stream()).toList() : right;
  }

  /** Says whether the name passes; {@code role} is null for the package's own three files. */
  boolean check(PackageFile file, @Nullable FileRole role, FileFaults faults) {
    String name = PathInPackage.fold(file.name());
    Form form = role == null ? ofOwnFile(file) : ofPageFile(file, role);
    String word = form.prefix().substring(0, form.prefix().length() - 1);
    String example = form.prefix() + identifiers.get(0) + form.number() + form.extension();
    if (!name.startsWith(word) || !name.endsWith(form.extension())) {
      Message wanted = NameText.affixes(word, form.extension(), example);
      faults.add(file.path(), form.ofAffixes(), paths -> NameFormText.affixes(paths, wanted));
      return false;
    }
    if (identifiers.stream().noneMatch(name::contains)) {
      // DMF 5 itself calls two of the files info.xml and mets.xml.
      Severity atMost = name.equals(word + form.extension()) ? Severity.WARNING : Severity.ERROR;
      faults.add(file.path(), atMost, paths -> NameFormText.identifier(paths, example));
      return false;
    }
    // A separator is only recommended, so the identifier may follow the prefix at once.
    String rest = name.substring(word.length());
    if (Character.isLetter(rest.charAt(0))
        && identifiers.stream().noneMatch(id -> rest.startsWith(id) || name.startsWith(id))) {
      faults.add(file.path(), Severity.WARNING, paths -> NameFormText.prefix(paths, word, example));
      return false;
    }
    return true;
  }

  private Form ofOwnFile(PackageFile file) {
    return file.path().equals(root.md5()) ? MD5 : file.path().equals(root.info()) ? INFO : METS;
  }

  private static Form ofPageFile(PackageFile file, FileRole role) {
    // DMF 5 allows master copies in other formats, though DMF 6 knows only .jp2.
    boolean otherFormat =
        file.isImage() && PathInPackage.fold(file.name()).startsWith(role.prefix());
    return new Form(
        role.prefix(), "_0001", role.extension(), otherFormat ? Severity.WARNING : Severity.ERROR);
  }
}
