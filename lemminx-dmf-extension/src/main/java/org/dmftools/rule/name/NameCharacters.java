package org.dmftools.rule.name;

import java.util.regex.Pattern;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.NameCharactersText;
import org.dmftools.catalog.NamePackageText;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Prior;
import org.dmftools.check.Scope;
import org.dmftools.pack.PackageFile;
import org.dmftools.pack.PackageView;
import org.dmftools.rule.support.pack.CheckInPackage;
import org.dmftools.rule.support.pack.FileFaults;
import org.dmftools.rule.support.pack.PackageFolder;
import org.dmftools.rule.support.pack.PackageScopes;
import org.dmftools.xml.Span;

/**
 * Names hold only plain letters, digits, dots, underscores and hyphens (DMF 6). As a check, it
 * takes the package's own name.
 */
public final class NameCharacters implements CheckInPackage {
  private static final Pattern LAWFUL = Pattern.compile("[A-Za-z0-9._-]+");

  @Override
  public Scope scope() {
    return PackageScopes.FOLDER;
  }

  @Override
  public void run(CheckContext context, PackageView pack) {

    String name = pack.root().name();
    if (!isLawful(name)) {
      Span anchor = PackageFolder.of(context, pack).nameAnchor();
      context
          .report(anchor, NameCharactersText.file(name))
          .unless(Prior.at(anchor).of(NamePackageText.rule()));
    }
  }

  /** Says whether the file's name passes. */
  static boolean checkFile(PackageFile file, FileFaults faults) {
    boolean lawful = isLawful(file.name());
    if (!lawful) {
      faults.add(file.path(), NameCharactersText::file);
    }
    return lawful;
  }

  static boolean isLawful(String name) {
    return LAWFUL.matcher(name).matches();
  }

  /** The same fault, as the reason for refusing a command. */
  public static Message unlawful(PackageFile file) {
    return NameCharactersText.file(file.path()).message();
  }
}
