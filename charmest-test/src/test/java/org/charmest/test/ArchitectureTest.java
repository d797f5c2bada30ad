package org.charmest.test;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MODULE =
      new ClassFileImporter()
          .importUrl(Testing.class.getProtectionDomain().getCodeSource().getLocation());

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
