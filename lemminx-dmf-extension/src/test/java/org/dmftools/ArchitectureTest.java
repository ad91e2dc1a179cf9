package org.dmftools;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.dmftools.cli.Main;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each package may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "pagination",
          "catalog",
          "standard",
          "xml",
          "disk",
          "settings",
          "document",
          "pack",
          "analysis",
          "store",
          "grammar",
          "edit",
          "crosswalk",
          "house",
          "check",
          "engine",
          "assist",
          "book",
          "upgrade",
          "report",
          "diff",
          "parallel",
          "delivery",
          "rewrite",
          "seal",
          "lsp",
          "cli");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.dmftools." + layer + "..").toArray(String[]::new);
  }

  @Test
  void everyClassIsInALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(CLASSES);
  }

  @Test
  void packagesUseOnlyThoseBeforeThem() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
          .check(CLASSES);
    }
  }

  @Test
  void onlyLspKnowsTheProtocolAndTheParticipants() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.dmftools.lsp..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.lsp4j..", "org.eclipse.lemminx.services..")
        .check(CLASSES);
  }

  @Test
  void onlyTheEntryPointsPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.dmftools.cli..")
        .and()
        .doNotHaveSimpleName("ServerLauncher")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }

  /** Java calls a file on OneDrive or a deduplicated volume "other", and would pass it over. */
  @Test
  void onlyFileKindSaysWhatAFileIs() {
    noClasses()
        .that()
        .doNotHaveSimpleName("FileKind")
        .should()
        .callMethodWhere(
            JavaCall.Predicates.target(HasName.Predicates.nameMatching("isRegularFile|isOther")))
        .check(CLASSES);
  }

  @Test
  void paginationKnowsNoXml() {
    classes()
        .that()
        .resideInAPackage("org.dmftools.pagination..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.dmftools.pagination..", "java..", "org.jspecify..", "com.google..")
        .check(CLASSES);
  }
}
