package org.dmftools.store;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An analysis is made of values, and nothing that judges it can reach a file. */
class NoReadingTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Packages.class.getProtectionDomain().getCodeSource().getLocation());

  private static final String[] PURE =
      Stream.of(
              "xml",
              "document",
              "detection",
              "pack",
              "analysis",
              "edit",
              "build",
              "check",
              "rule",
              "engine")
          .map(name -> "org.dmftools." + name + "..")
          .toArray(String[]::new);

  private static final String FILE_ACCESS =
      "java\\.nio\\.file\\.(Files|FileSystems?|DirectoryStream)|java\\.nio\\.channels\\..*"
          + "|java\\.io\\.(File(InputStream|OutputStream|Reader|Writer)?|RandomAccessFile)";

  @Test
  void analysisAndChecksReachNoFile() {
    noClasses()
        .that()
        .resideInAnyPackage(PURE)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            FILE_ACCESS
                + "|org\\.dmftools\\.((disk|store)\\..*|settings\\.(SettingsLookup|FolderSettings))")
        .orShould()
        .callMethodWhere(
            JavaCall.Predicates.target(
                HasName.AndFullName.Predicates.fullNameMatching(
                    "java\\.nio\\.file\\.Path\\.(toRealPath|toFile)\\(.*")))
        .check(CLASSES);
  }

  @Test
  void packagesAreReadOnlyThroughTheirStore() {
    noClasses()
        .that()
        .resideInAPackage("org.dmftools.store..")
        .and()
        .doNotImplement(PackageStore.class)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(FILE_ACCESS)
        .check(CLASSES);
  }
}
