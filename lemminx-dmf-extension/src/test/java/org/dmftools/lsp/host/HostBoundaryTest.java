package org.dmftools.lsp.host;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Only {@code lsp.host} goes beyond what LemMinX offers to extensions, and it knows no DMF. */
class HostBoundaryTest {
  private static final String HOST = "org.dmftools.lsp.host..";
  private static final String LEMMINX = "org.eclipse.lemminx..";

  /** What the participants' methods take and give, outside the packages of the participants. */
  private static final Set<String> IN_SIGNATURES =
      Set.of(
          "DOMDocument",
          "TextDocument",
          "DocumentSymbolsResult",
          "SymbolInformationResult",
          "XMLSymbolFilter",
          "XMLValidationSettings",
          "SharedSettings");

  private static final DescribedPredicate<JavaClass> INSIDES =
      resideInAPackage(LEMMINX)
          .and(
              DescribedPredicate.not(resideInAPackage("org.eclipse.lemminx.services.extensions..")))
          .and(
              describe(
                  "in no participant's signature",
                  type -> !IN_SIGNATURES.contains(type.getSimpleName())));

  private static final JavaClasses LSP =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.dmftools.lsp");

  @Test
  void theRestUsesOnlyTheParticipants() {
    noClasses()
        .that()
        .resideOutsideOfPackage(HOST)
        .should()
        .dependOnClassesThat(INSIDES)
        .check(LSP);
  }

  @Test
  void theRestExtendsNoClassOfLemminx() {
    noClasses()
        .that()
        .resideOutsideOfPackage(HOST)
        .should()
        .beAssignableTo(
            resideInAPackage(LEMMINX).and(describe("is a class", type -> !type.isInterface())))
        .check(LSP);
  }

  @Test
  void theRestUsesNoReflection() {
    noClasses()
        .that()
        .resideOutsideOfPackage(HOST)
        .should()
        .dependOnClassesThat(resideInAnyPackage("java.lang.reflect..", "java.lang.invoke.."))
        .check(LSP);
  }

  @Test
  void theRestReplacesNoServiceOfTheRegistry() {
    noClasses()
        .that()
        .resideOutsideOfPackage(HOST)
        .should()
        .callMethodWhere(
            describe(
                "a setter of LemMinX",
                call ->
                    call.getName().startsWith("set")
                        && resideInAPackage(LEMMINX).test(call.getTargetOwner())))
        .check(LSP);
  }

  @Test
  void theHostKnowsNothingOfOursButPlainXml() {
    classes()
        .that()
        .resideInAPackage(HOST)
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(HOST, "org.dmftools.xml")
                .or(DescribedPredicate.not(resideInAPackage("org.dmftools.."))))
        .check(LSP);
  }

  @Test
  void thePackagesOfTheAdapterHaveNoCycle() {
    slices().matching("org.dmftools.(**)").should().beFreeOfCycles().check(LSP);
  }
}
