package org.dmftools;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.dmftools.cli.Main;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each package may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "parallel",
          "pagination",
          "jpeg2000",
          "tiff",
          "catalog",
          "standard",
          "xml",
          "disk",
          "marc",
          "workshop",
          "settings",
          "document",
          "detection",
          "serial",
          "pack",
          "analysis",
          "store",
          "grammar",
          "edit",
          "crosswalk",
          "build",
          "house",
          "check",
          "rule",
          "engine",
          "assist",
          "book",
          "upgrade",
          "importing",
          "report",
          "diff",
          "delivery",
          "rewrite",
          "seal",
          "assembly",
          "lsp",
          "cli",
          "startup");

  static final JavaClasses CLASSES =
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
  void noTwoPackagesUseEachOther() {
    SlicesRuleDefinition.slices()
        .matching("org.dmftools.(**)")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theManualListsEveryLayerInOrder() throws IOException {
    String table =
        Files.readString(Path.of("../docs/architecture.md"))
            .split("\\R## Packages\\R", -1)[1]
            .split("\\R## ", -1)[0];

    assertThat(
            table
                .lines()
                .filter(line -> line.startsWith("| `"))
                .flatMap(
                    line -> Pattern.compile("`(\\w+)`").matcher(line.split("\\|", -1)[1]).results())
                .map(match -> match.group(1)))
        .containsExactlyElementsOf(LAYERS);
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
