package org.charmest;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importUrl(Matcher.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void algorithmsKnowNothingOfMatchersOrFacts() {
    noClasses()
        .that()
        .resideInAPackage("org.charmest.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.hamcrest..", "org.charmest", "org.charmest.explain..", "org.charmest.matchers..")
        .check(CORE);
  }

  @Test
  void onlyOnePackageLooksInsideBuiltInMatchers() {
    noClasses()
        .that()
        .resideInAnyPackage("org.charmest.builtin.search", "org.charmest.builtin.explain")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.hamcrest.(*)..")
        .check(CORE);
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.hamcrest", "org.charmest.builtin.inspect", "org.charmest.explain.internal")
        .should()
        .implement(Description.class)
        .check(CORE);
  }

  @Test
  void explanationsKnowNoParticularMatcher() {
    noClasses()
        .that()
        .resideInAPackage("org.charmest.explain..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.hamcrest.(*)..", "org.charmest.matchers..")
        .check(CORE);
  }

  @Test
  void hamcrestsApiDoesNotNeedMoreMatchers() {
    noClasses()
        .that()
        .resideInAPackage("org.hamcrest..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.charmest\\.(MoreMatchers|matchers\\..*)")
        .check(CORE);
  }

  @Test
  void optionalLibrariesStayInTheirOwnClasses() {
    noClasses()
        .that()
        .haveNameNotMatching(".*(PropertyUtil|BeanInfos).*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.beans..")
        .check(CORE);
    noClasses()
        .that()
        .haveNameNotMatching(".*ErrorFactory\\$OpenTest")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.opentest4j..")
        .check(CORE);
    noClasses()
        .that()
        .resideOutsideOfPackage("..xml..")
        .and()
        .haveNameNotMatching(".*\\.(More)?Matchers")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax.xml..", "org.w3c..", "org.xml..")
        .check(CORE);
  }

  @Test
  void matchersAreImmutable() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .areAssignableTo(Matcher.class)
        .should()
        .beFinal()
        .check(CORE);
  }
}
