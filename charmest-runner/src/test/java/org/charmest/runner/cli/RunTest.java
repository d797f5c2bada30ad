package org.charmest.runner.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.charmest.runner.Folder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
  private Folder folder;

  @BeforeEach
  void useAFolderWithAnAwkwardName(@TempDir Path temporary) throws IOException {
    folder = new Folder(Files.createDirectory(temporary.toRealPath().resolve("my #1 'tests'")));
  }

  @Test
  void runsEveryKindOfTestAndWritesReports() throws IOException {
    folder.test(
        "JupiterTest.java",
        """
        class JupiterTest {
          @Test void prints() { System.out.print("no line end \\u001b[2J"); System.out.close(); }
          @Disabled("later") @Test void disabled() {}
          @Nested class Inner { @Test void inner() { assert false : "assertions are on"; } }
          static class Static { @Test void found() {} }
          @org.junit.jupiter.params.ParameterizedTest
          @org.junit.jupiter.params.provider.ValueSource(ints = {1, 2})
          void each(int n) {}
        }
        """);
    folder.write(
        "deep/Old.java",
        "\uFEFFpackage deep;\r\npublic class Old {\r\n  @org.junit.Test public void four() {}\r\n}\r\n");
    folder.test(
        "Script.java",
        """
        class Script {
          public static void main(String[] args) {
            test("Sums", "are wrong", () -> expectThat(() -> 1 + 1, equalTo(3)));
            test("Sums", "go on", () -> expectThat(() -> 1 + 1, equalTo(2)));
          }
        }
        """);
    folder.write(
        "App.java", "class App { public static void main(String[] a) { System.exit(9); } }");
    Path xml = folder.resolve("out/a.xml");
    Path html = folder.resolve("a.html");
    Path csv = folder.resolve("a.csv");

    Invocation.run(folder, "--junit-xml", xml, "--html", html, "--csv", csv)
        .ends(1, "6 passed, 2 failed, 1 skipped")
        .shows("no line end \\u001B[2J\nPASSED ")
        .shows("assertions are on")
        .shows(
            """
            FAILED Sums > are wrong (Script.java:3)
              1 + 1
              Expected: <3>
                   but: was <2>
            """);

    assertEquals(9, Files.readString(xml).split("<testcase ", -1).length - 1);
    assertTrue(Files.readString(xml).contains("no line end"));
    assertTrue(Files.readString(html).contains("are wrong"));
    assertTrue(Files.readString(csv).contains("go on"));
  }

  @Test
  void compilesHelpersBesideAFileButRunsOnlyItsTests() {
    folder.write(
        "p/Helper.java",
        "package p; class Helper { static String name = System.getProperty(\"who\"); @org.junit.jupiter.api.Test void other() {} }");
    folder.write("p/data.txt", "");
    folder.write("module-info.java", "module unrelated {}");
    Path file =
        folder.write(
            "p/OneTest.java",
            """
            package p;
            import static org.junit.jupiter.api.Assertions.*;
            class OneTest {
              @org.junit.jupiter.api.Test void one() {
                assertEquals("a \\"b\\" \\\\c", Helper.name);
                assertNotNull(OneTest.class.getResource("data.txt"));
                assertThrows(ClassNotFoundException.class, () -> Class.forName("picocli.CommandLine"));
              }
            }
            """);

    Invocation.run(file, "-Dwho=a \"b\" \\c").ends(0, "1 passed, 0 failed, 0 skipped");
  }

  @Test
  void showsACompileErrorAsJavacDoesAndReplacesAnOldReport() throws IOException {
    Path file = folder.write("Bad.java", "class Bad {\n  int x = y;\n}\n");
    Path xml = folder.write("old.xml", "<passed/>");

    Invocation result = Invocation.run(file, "--junit-xml", xml);

    String javac =
        """
        %s:2: error: cannot find symbol
          int x = y;
                  ^
          symbol:   variable y
          location: class Bad
        1 error
        """;
    assertEquals(new Invocation(2, "", javac.formatted(file)), result);
    assertTrue(Files.readString(xml).contains("errors=\"1\""));
  }

  @Test
  void doesNotPassWhenAFilterMatchesNothing() {
    folder.test(
        "A.java",
        "class A { @Test void a() {} public static void main(String[] x) { expectValue(1, 1); } }");

    assertEquals(
        new Invocation(
            2, "", "charmest: no tests found in " + folder + " that match 'b' or 'c*d'\n"),
        Invocation.run(folder, "--filter", "b", "--filter", "c*d"));
  }

  @Test
  void saysWhatAPlainMainLacks() {
    Path file =
        folder.write("Hello.java", "class Hello { public static void main(String[] a) {} }");

    assertEquals(
        new Invocation(
            2,
            "",
            "charmest: no tests found in "
                + file
                + ". The main of Hello was not run. To be a script, it must call test(...) or expectThat(...) from org.charmest.test.Testing.\n"),
        Invocation.run(file));
  }

  @Test
  void refusesTestsThatJUnitWouldPassOver() {
    Path hidden = folder.test("A.java", "class A { @Test void a() {} @Test private void b() {} }");
    Path old = folder.write("B.java", "class B { @org.junit.Test public void b() {} }");

    Invocation result = Invocation.run(hidden).ends(2, "");

    assertTrue(result.err().contains("'private void A.b()' must not be private"), result.err());
    assertEquals(
        new Invocation(2, "", "charmest: B has JUnit 4 tests, so it must be public\n"),
        Invocation.run(old));
  }

  @Test
  void shardsShareOutTheFilteredTestsExactlyOnce() {
    folder.test(
        "A.java",
        "class A { @Test void in1() {} @Test void in2() {} @Test void in3() {} @Test void out() {} }");
    folder.test(
        "B.java",
        "@TestMethodOrder(MethodOrderer.MethodName.class) class B { @Test void in1() {} @Test void in2() {} }");
    folder.test(
        "S.java",
        "class S { public static void main(String[] a) { for (String n : \"in1 in2 in3 out\".split(\" \")) test(\"S\", n, () -> {}); } }");

    List<String> first = Invocation.run(folder, "--shard", "1/2", "--filter", "IN").passed();
    List<String> second = Invocation.run(folder, "--shard", "2/2", "--filter", "IN").passed();

    assertEquals(
        List.of(
            "A > in1", "A > in2", "A > in3", "B > in1", "B > in2", "S > in1", "S > in2", "S > in3"),
        Stream.concat(first.stream(), second.stream())
            .map(name -> name.replace("()", ""))
            .sorted()
            .toList());
    assertEquals(2, first.stream().filter(name -> name.startsWith("A")).count());
    assertEquals(2, second.stream().filter(name -> name.startsWith("B")).count());
  }

  @Test
  void failsFastAndStillTearsDown() {
    folder.test(
        "A.java",
        """
        @TestMethodOrder(MethodOrderer.MethodName.class) class A {
          @Test void a() {}
          @Test void b() { throw new IllegalStateException(); }
          @Test void c() { System.out.println("went on"); }
          @AfterAll static void end() { System.out.println("torn down"); }
          public static void main(String[] x) { System.out.println("went on"); test("A", "d", () -> {}); }
        }
        """);

    Invocation result =
        Invocation.run(folder, "--fail-fast")
            .ends(1, "1 passed, 1 failed, 0 skipped")
            .shows("torn down");

    assertFalse(result.out().contains("went on"));
  }

  @Test
  void runsCompiledClassesFromTheClassPath() {
    Path source =
        folder.write(
            "src/p/A.java", "package p; class A { @org.junit.jupiter.api.Test void a() {} }");

    Invocation.run("--class-path", compile(source)).ends(0, "1 passed, 0 failed, 0 skipped");
  }

  @Test
  void countsWhatAScriptDoesOutsideItsTests() {
    folder.test(
        "Loose.java", "class Loose { public static void main(String[] a) { expectValue(1, 2); } }");
    folder.test(
        "Throws.java",
        "class Throws { public static void main(String[] a) { Suite.all(); throw new Error(\"late\"); } }"
            + " class Suite { static void all() { test(\"Suite\", \"ok\", () -> {}); } }");
    folder.test(
        "Threads.java",
        "class Threads { public static void main(String[] a) { new Thread(() -> test(\"T\", \"ok\", () -> Thread.sleep(100))).start(); } }");

    Invocation.run(folder)
        .ends(1, "2 passed, 2 failed, 0 skipped")
        .shows("Failed:\n  (outside any test)\n  Throws > main\n");
  }

  @Test
  void losesNoFailureOnAScriptsOtherThreads() {
    folder.test(
        "A.java",
        """
        class A {
          public static void main(String[] args) {
            test("A", "early", () -> {});
            new Thread(() -> assertThat(1, is(2)), "worker").start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> test("A", "late", () -> expectValue(1, 2))));
          }
        }
        """);

    Invocation.run(folder)
        .ends(1, "1 passed, 2 failed, 0 skipped")
        .shows("Failed:\n  A > thread worker\n  A > late\n");
  }

  @Test
  void aMockThatNobodyVerifiesFailsTheRun() {
    folder.test(
        "A.java", "class A { @Test void t() { mockFunction(Runnable.class).expectCall(); } }");
    folder.test(
        "B.java",
        "class B { public static void main(String[] a) { mockFunction(Runnable.class).expectCall(); } }");

    Invocation.run(folder)
        .ends(1, "1 passed, 2 failed, 0 skipped")
        .shows("was never verified, and 1 expected call was not made")
        .shows("Failed:\n  JUnit > mocks\n  B > mocks\n");
  }

  @Test
  void anErrorInReadingATableIsPlacedInTheTest() {
    folder.test(
        "A.java", "class A { @Test void t() { org.charmest.data.Table.parse(\"a\\n\\\"b\"); } }");

    Invocation.run(folder).ends(1, "0 passed, 1 failed, 0 skipped").shows(" (A.java:");
  }

  @Test
  void aProjectsLibrariesHideTheRunnersButNotItsHamcrest() {
    Path csv =
        folder.write(
            "lib/CsvReader.java",
            "package de.siegmar.fastcsv.reader; public class CsvReader { public static int theirs; }");
    Path hamcrest =
        folder.write("lib/Matchers.java", "package org.hamcrest; public class Matchers {}");
    Path classes = compile(csv, hamcrest);
    Path test =
        folder.test(
            "t/A.java",
            "class A { @Test void a() { assertThat(de.siegmar.fastcsv.reader.CsvReader.theirs, is(0)); } }");

    Invocation.run(test, "-cp", classes).ends(0, "1 passed, 0 failed, 0 skipped");
  }

  @Test
  void runsAProjectThatHasOnlyJUnit4() throws URISyntaxException {
    Path junit =
        Path.of(org.junit.Test.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    folder.write(
        "OldTest.java",
        """
        import static org.hamcrest.Matchers.*;
        import org.junit.*;
        public class OldTest {
          @Test public void passes() {}
          @Ignore @Test public void waits() {}
          @Test public void fails() { Assert.assertThat(1, greaterThan(2)); }
        }
        """);

    Invocation.run(folder, "-cp", junit)
        .ends(1, "1 passed, 1 failed, 1 skipped")
        .shows("FAILED OldTest > fails (OldTest.java:6)\n");
  }

  @Test
  void aReportThatCannotBeWrittenIsNotAPass() {
    Path file = folder.test("A.java", "class A { @Test void a() {} }");

    Invocation result =
        Invocation.run(file, "--csv", file.resolve("a.csv"))
            .ends(2, "1 passed, 0 failed, 0 skipped");

    assertTrue(result.err().startsWith("charmest: cannot write the report " + file), result.err());
  }

  private Path compile(Path... sources) {
    Path classes = folder.resolve("classes");
    String[] arguments =
        Stream.concat(Stream.of("-proc:none", "-d", classes), Stream.of(sources))
            .map(Object::toString)
            .toArray(String[]::new);
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    return classes;
  }
}
