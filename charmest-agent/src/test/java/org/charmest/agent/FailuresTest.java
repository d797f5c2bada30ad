package org.charmest.agent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.charmest.explain.Verdict;
import org.charmest.explain.tested.TestedValues;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the cases of {@code failures.txt}, compiled in several ways. */
class FailuresTest {
  private record Case(String method, String code, String facts, String factsWithoutSource) {}

  private static final List<Case> CASES = readCases();

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> withSourceAndVariableNames() throws Exception {
    return run(Programs.rewriting(compile("-g")), Case::facts);
  }

  @TestFactory
  Stream<DynamicTest> withSourceAlone() throws Exception {
    return run(Programs.rewriting(compile("-XDstringConcat=inline")), Case::facts);
  }

  @TestFactory
  Stream<DynamicTest> withVariableNamesAlone() throws Exception {
    Files.delete(compile("-g").resolve("Shop.java"));
    return run(Programs.rewriting(folder), Case::factsWithoutSource);
  }

  @TestFactory
  Stream<DynamicTest> afterJaCoCo() throws Exception {
    return run(Programs.rewriting(compile("-g"), new Coverage()), Case::facts);
  }

  private Stream<DynamicTest> run(ClassLoader loader, Function<Case, String> expected) {
    return CASES.stream()
        .map(
            each ->
                dynamicTest(
                    each.code(),
                    () -> {
                      Throwable error = Programs.thrownBy(loader, "Shop", each.method());
                      assertInstanceOf(AssertionError.class, error);
                      assertEquals(expected.apply(each), factsOf(error), each.code());
                    }));
  }

  /** The facts in the message, and those that are attached. */
  private static String factsOf(Throwable error) {
    String message = String.valueOf(error.getMessage());
    int start = message.indexOf("  value of:");
    String facts =
        (start < 0 ? "" : message.substring(start))
            + Verdict.layOut(TestedValues.attachedTo(error));
    return facts.stripTrailing().stripIndent();
  }

  private Path compile(String option) throws Exception {
    StringBuilder methods = new StringBuilder();
    for (Case each : CASES) {
      methods.append("void " + each.method() + "() {\n" + each.code() + "}\n");
    }
    String source = Programs.resource("Shop.java.txt").replace("CASES", methods);
    return Programs.compile(folder, "Shop", source, option);
  }

  private static List<Case> readCases() {
    List<Case> cases = new ArrayList<>();
    for (String text : Programs.resource("failures.txt").split("\n\n")) {
      if (!text.startsWith("#")) {
        String[] parts = text.split("(?m)^(---|===)$", -1);
        String last = parts[parts.length - 1];
        cases.add(new Case("case" + cases.size(), parts[0], parts[1].strip(), last.strip()));
      }
    }
    return cases;
  }
}
