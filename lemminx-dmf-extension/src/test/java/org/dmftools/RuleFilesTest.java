package org.dmftools;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CaseFormat;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.List;
import org.dmftools.catalog.Catalog;
import org.dmftools.catalog.Complaint;
import org.dmftools.catalog.Message;
import org.dmftools.catalog.Rule;
import org.dmftools.check.Check;
import org.dmftools.check.CheckContext;
import org.dmftools.check.Draft;
import org.dmftools.engine.Checks;
import org.dmftools.xml.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each rule lives in the one file that is named after it, and no text is left unused. */
class RuleFilesTest {
  private static final JavaClasses CLASSES = ArchitectureTest.CLASSES;

  private static String classNameOf(Rule rule) {
    return CaseFormat.LOWER_HYPHEN.to(CaseFormat.UPPER_CAMEL, rule.code().replace('.', '-'));
  }

  private static String fileOf(JavaAccess<?> access) {
    return access.getOriginOwner().getName().replaceFirst("\\$.*", "");
  }

  static List<Rule> rules() {
    return Catalog.rules();
  }

  /** Lower layers may borrow a rule's words for a refusal, but cannot report a finding. */
  @ParameterizedTest
  @MethodSource("rules")
  void onlyItsOwnFileRaisesARule(Rule rule) {
    String name = classNameOf(rule);
    String group = rule.group().equals("package") ? "pack" : rule.group();

    assertThat(
            CLASSES.get("org.dmftools.catalog." + name + "Text").getMethods().stream()
                .filter(method -> method.getRawReturnType().isEquivalentTo(Complaint.class))
                .flatMap(method -> method.getAccessesToSelf().stream())
                .map(RuleFilesTest::fileOf)
                .filter(user -> user.startsWith("org.dmftools.rule.")))
        .containsOnly("org.dmftools.rule." + group + "." + name);
  }

  @Test
  void onlyRulesReportFindings() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.dmftools.check", "org.dmftools.rule..")
        .should()
        .callMethod(CheckContext.class, "report", Span.class, Complaint.class)
        .orShould()
        .callConstructor(Draft.class, Span.class, Complaint.class)
        .check(CLASSES);
  }

  @Test
  void messagesComeOnlyFromTheGeneratedMethods() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.dmftools.catalog")
        .should()
        .callConstructor(Message.class, String.class, List.class)
        .orShould()
        .callConstructor(Complaint.class, Rule.class, Message.class)
        .check(CLASSES);
  }

  @Test
  void everyMessageIsUsed() {
    assertThat(
            CLASSES.stream()
                .filter(type -> type.getName().matches("org\\.dmftools\\.catalog\\.\\w+Text"))
                .flatMap(type -> type.getMethods().stream())
                .filter(
                    method ->
                        !method.getName().equals("rule") && method.getAccessesToSelf().isEmpty())
                .map(JavaMethod::getFullName))
        .isEmpty();
  }

  @Test
  void everyCheckIsListed() {
    assertThat(
            CLASSES.stream()
                .filter(
                    type ->
                        type.isAssignableTo(Check.class)
                            && !type.getModifiers().contains(JavaModifier.ABSTRACT))
                .map(JavaClass::getName))
        .containsExactlyInAnyOrderElementsOf(
            Checks.ALL.stream().map(check -> check.getClass().getName()).distinct().toList());
  }
}
