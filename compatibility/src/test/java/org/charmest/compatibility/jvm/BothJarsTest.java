package org.charmest.compatibility.jvm;

import static org.charmest.compatibility.Jars.CHARMEST;
import static org.charmest.compatibility.Jars.CORE_1_3;
import static org.charmest.compatibility.Jars.HAMCREST_3;
import static org.charmest.compatibility.Jars.LIBRARY_1_3;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.charmest.HamcrestSwap;
import org.charmest.MoreMatchers;
import org.charmest.compatibility.twice.Correction;
import org.charmest.explain.Verdict;
import org.hamcrest.Matchers;
import org.hamcrest.io.FileMatchers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** JUnit 4 and many other libraries bring a Hamcrest jar along. */
class BothJarsTest {
  private static final Path MOCKITO_ALL = HAMCREST_3.resolveSibling("mockito-all-1.10.19.jar");

  @Test
  void withOursFirstEveryCorrectionHoldsAndNothingIsSaid() throws Exception {
    ChildJvm jvm =
        ChildJvm.run(Corrections.class, List.of(CHARMEST, CORE_1_3, LIBRARY_1_3, HAMCREST_3));

    assertEquals("", jvm.err());
    assertEquals(
        Stream.of(Correction.values()).map(Correction::get).toList(), jvm.out().lines().toList());
  }

  static List<Path> shadowingJars() {
    return List.of(HAMCREST_3, CORE_1_3, LIBRARY_1_3);
  }

  @ParameterizedTest
  @MethodSource("shadowingJars")
  void withTheirsFirstOneWarningNamesTheJarAndTheCure(Path theirs) throws Exception {
    String err = ChildJvm.run(SeveralFacades.class, List.of(theirs, CHARMEST)).err();

    assertEquals(1, err.lines().count(), err);
    assertTrue(err.contains(theirs.getFileName() + " comes before charmest-core"), err);
    assertTrue(err.contains("<exclusion><groupId>org.hamcrest</groupId>"), err);
    String artifact = theirs.getFileName().toString().replaceFirst("-\\d.*", "");
    assertTrue(err.contains("module(\"org.hamcrest:" + artifact + "\") { replacedBy("), err);
  }

  @Test
  void aJarWithItsOwnCopyGetsAdviceThatCanHelp() throws Exception {
    String err = ChildJvm.run(SwapCheck.class, List.of(MOCKITO_ALL, CHARMEST)).err();

    assertTrue(err.contains("mockito-all-1.10.19.jar comes before charmest-core"), err);
    assertTrue(err.contains("Replace it with mockito-core"), err);
    assertFalse(err.contains("<exclusion>"), err);
  }

  @Test
  void theSwapCheckPassesWithOursFirst() throws Exception {
    assertEquals(
        new ChildJvm("took", ""),
        ChildJvm.run(SwapCheck.class, List.of(CHARMEST, MOCKITO_ALL, HAMCREST_3)));
  }

  @ParameterizedTest
  @MethodSource("shadowingJars")
  void theSwapCheckFailsWithTheirsFirst(Path theirs) throws Exception {
    String out = ChildJvm.run(SwapCheck.class, List.of(theirs, CHARMEST)).out();

    assertTrue(out.contains(theirs.getFileName() + " comes before charmest-core"), out);
  }

  /** As on Android, no class says which jar it came from. */
  @ParameterizedTest
  @MethodSource("shadowingJars")
  void theSwapCheckNeedsNoLocations(Path theirs) throws Exception {
    try (AndroidLikeLoader ours = new AndroidLikeLoader(CHARMEST, theirs);
        AndroidLikeLoader shadowed = new AndroidLikeLoader(theirs, CHARMEST)) {
      assertEquals("took", ours.call(SwapCheck.class));
      assertTrue(shadowed.call(SwapCheck.class).contains("Hamcrest's own classes are in use"));
    }
  }

  /** The usual accident: JUnit 4 is declared first, and the test uses nothing but Matchers. */
  @Test
  void matchersAloneGivesTheWarningBehindHamcrestCore() throws Exception {
    String err = ChildJvm.run(MatchersAlone.class, List.of(CORE_1_3, CHARMEST)).err();

    assertEquals(1, err.lines().count(), err);
    assertTrue(err.contains("hamcrest-core-1.3.jar comes before charmest-core"), err);
  }

  public static final class SwapCheck implements Supplier<String> {
    public static void main(String[] arguments) {
      System.out.print(new SwapCheck().get());
    }

    @Override
    public String get() {
      try {
        HamcrestSwap.verify();
        return "took";
      } catch (AssertionError failure) {
        return failure.getMessage();
      }
    }
  }

  public static final class Corrections {
    public static void main(String[] arguments) {
      Stream.of(Correction.values()).map(Correction::get).forEach(System.out::println);
    }
  }

  public static final class SeveralFacades {
    public static void main(String[] arguments) throws ClassNotFoundException {
      for (Class<?> facade :
          List.of(MoreMatchers.class, Verdict.class, Matchers.class, FileMatchers.class)) {
        Class.forName(facade.getName());
      }
    }
  }

  public static final class MatchersAlone {
    public static void main(String[] arguments) {
      System.out.println(Matchers.is(1));
    }
  }
}
