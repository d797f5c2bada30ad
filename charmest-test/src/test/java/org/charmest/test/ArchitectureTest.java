package org.charmest.test;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MODULE =
      new ClassFileImporter()
          .importUrl(Testing.class.getProtectionDomain().getCodeSource().getLocation());

  /**
   * Two released packages each hold both a facade, such as Testing or Reporters, and the types that
   * it takes and returns. The code behind a facade must use those types, which makes a cycle.
   */
  private static final DescribedPredicate<JavaClass> TYPES_BESIDE_A_FACADE =
      DescribedPredicate.describe(
          "the types that a facade takes and returns",
          type ->
              type.getName()
                  .matches(
                      "org\\.charmest\\.test\\.(AssertionHelper|ExpectedCall|Expression|FixtureCode|MockFunction|TestState"
                          + "|report\\.(Event|Outcome|Reporter|Source|TestCounts|TestId|Thrown|TableReporter\\$Row))(\\$.*)?"));

  @Test
  void packagesFormNoOtherCycles() {
    slices()
        .matching("org.charmest.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage("..internal.."), TYPES_BESIDE_A_FACADE)
        .check(MODULE);
  }

  @Test
  void theReportPackageHoldsNoHelpers() {
    classes()
        .that()
        .resideInAPackage("org.charmest.test.report")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(MODULE);
  }

  @Test
  void eachOptionalFrameworkStaysInItsOwnClasses() {
    noClasses()
        .that()
        .haveNameNotMatching(".*(\\.testng\\.|TestNg).*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.testng..")
        .check(MODULE);
    noClasses()
        .that()
        .resideOutsideOfPackage("..junit4")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.junit", "org.junit.rules..", "org.junit.runner*..")
        .check(MODULE);
  }
}
