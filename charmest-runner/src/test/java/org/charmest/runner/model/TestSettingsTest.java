package org.charmest.runner.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestSettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x=y                                         | p.CartTest          | runs
          x=y                                         | p.CartIT              | unlisted
          x=y                                         | p.A$InnerTest       | excluded
          excludes/e=Other                            | p.A$InnerTest       | runs
          excludes/e=**/Cart*.java                    | p.CartTest          | excluded
          excludes/e=CartTest.java                    | p.q.CartTest        | excluded
          excludes/e=CartTest.java                    | p.BigCartTest       | runs
          excludes/e=p.q.CartTest                     | p.q.CartTest        | excluded
          excludes/e=p/*.java                         | p.q.CartTest        | runs
          excludes/e=**/slow/**                       | p.slow.q.CartTest   | excluded
          excludes/e=A, Car?Test.*                    | CartTest            | excluded
          excludes/e=%regex[.*Cart.*Test.class]       | p.CartBigTest       | excluded
          excludes/e=CartTest#adds                    | p.CartTest          | runs
          includes/i=*Test, !Cart*                    | p.CartTest          | excluded
          includes/i=**/*Spec.java                    | p.CartTest          | unlisted
          skipTests=true                              | p.CartTest          | excluded
          """)
  void followsSurefiresPatterns(String parameter, String className, String fate)
      throws IOException {
    TestTask.ClassPatterns patterns = surefire(parameter).patterns();

    assertEquals(
        fate,
        patterns.accepts(className)
            ? "runs"
            : patterns.rejects(className) ? "excluded" : "unlisted");
  }

  @Test
  void readsSurefiresJvm() throws IOException {
    TestTask task =
        surefire(
            "argLine=-Xmx1g\n  -Da='b c' \"-Dd=it's\" -javaagent:/m2/org.jacoco.agent-1-runtime.jar=destfile=x",
            "systemProperties/property/name=old",
            "systemProperties/property/value=1",
            "systemPropertyVariables/db=test${surefire.forkNumber}",
            "systemPropertyVariables/empty=",
            "properties/configurationParameters=junit.a = b",
            "properties/listener=p.Listener",
            "groups=p.Fast.class AND NOT p.Flaky, unit",
            "@changed=parallel",
            "@changed=trimStackTrace");

    assertEquals(List.of("-ea", "-Xmx1g", "-Da=b c", "-Dd=it's"), task.jvm().arguments());
    assertEquals(
        Map.of(
            "old",
            "1",
            "db",
            "test1",
            "empty",
            "",
            "junit.a",
            "b",
            "basedir",
            "shop",
            "localRepository",
            ""),
        task.jvm().properties());
    assertEquals(List.of("p.Fast & ! p.Flaky", "unit"), task.filter().tags().included());
    assertEquals(
        List.of("Surefire's parallel", "Surefire's property listener"), task.notHonoured());
  }

  @ParameterizedTest
  @CsvSource({
    "CartTest, true",
    "CartTest.adds, true",
    "CartTest.add, false",
    "p.q.CartTest, true",
    "p.*, true",
    "*Test, true",
    "*.adds, true",
    "Cart, false",
    "q.CartTest, false",
    "*IT, false"
  })
  void followsGradlesFilters(String filter, boolean matches) {
    assertEquals(matches, "p/q/CartTest.class#adds".matches(GradleModel.nameRegex(filter)));
  }

  private static TestTask surefire(String... parameters) throws IOException {
    List<Map.Entry<String, String>> lines = new ArrayList<>(List.of(Map.entry("@module", "shop")));
    Stream.of(parameters)
        .map(line -> line.split("=", 2))
        .forEach(pair -> lines.add(Map.entry(pair[0], pair[1])));
    return SurefireSettings.read(
        new ReportSection("step", lines), new ReportSection("build", List.of()));
  }
}
