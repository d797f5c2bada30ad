package org.charmest.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hamcrest.MatcherAssert;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts JVMs with the finished jar, whose core is a relocated copy. */
class AgentJarIT {
  private static final String JAR = System.getProperty("agent.jar");
  private static final String AGENT = "-javaagent:" + JAR;
  private static final String JAVA_HOME = System.getProperty("java.home");

  @TempDir static Path folder;

  @BeforeAll
  static void compile() throws Exception {
    Programs.compile(
        folder,
        "Plain",
        """
        public class Plain {
          public static void main(String[] args) {
            String name = "a\\tb";
            try {
              junit.framework.Assert.assertEquals((Object) "A B", name.toUpperCase());
            } catch (AssertionError error) {
              for (Throwable suppressed : error.getSuppressed()) {
                System.out.println(suppressed);
              }
            }
            System.out.println("done");
          }
        }
        """,
        "-g",
        "--release",
        "8");
    Programs.compile(
        folder,
        "Ours",
        """
        import static org.hamcrest.MatcherAssert.assertThat;
        import static org.hamcrest.Matchers.is;

        public class Ours {
          static class Early extends Exception {
            Early(String text) {
              super("" + org.charmest.test.Testing.expectValue(text.length(), 1));
            }
          }

          public static void main(String[] args) throws Exception {
            Class.forName("Ours$Early");
            Class.forName("org.charmest.agent.Premain").getMethod("warmUp").invoke(null);
            String name = "a\\nb";
            try {
              assertThat(name.length(), is(2));
            } catch (AssertionError error) {
              System.out.println(error.getMessage() + "\\n" + error.getSuppressed().length);
            }
            try {
              junit.framework.Assert.assertEquals("a\\nc", name);
            } catch (AssertionError error) {
              System.out.println(org.charmest.explain.tested.TestedValues.attachedTo(error).stream()
                  .anyMatch(org.charmest.explain.Fact.Diff.class::isInstance));
            }
          }
        }
        """,
        "-g");
  }

  @Test
  void holdsOnlyClassesOfItsOwnPackage() throws Exception {
    try (ZipFile jar = new ZipFile(JAR)) {
      var foreign =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.startsWith("org/charmest/agent/"));
      assertEquals(List.of(), foreign.toList());
    }
  }

  @Test
  void needsNoCoreAndStartsOnceIfNamedTwice() throws Exception {
    String output = run(JAVA_HOME, AGENT, AGENT, "-cp", path(junit.framework.Test.class), "Plain");
    String values = "in this assertion\n\n  value of: name.toUpperCase()\n    name = \"a\\tb\"\n";
    assertTrue(output.startsWith(values) && output.contains("U+0009"), output);
    assertEquals(0, output.lastIndexOf("in this assertion"), output);
  }

  @Test
  void givesFactsToTheCoreAndSaysWhatItLeftAlone() throws Exception {
    String path = path(junit.framework.Test.class, MatcherAssert.class);
    assertEquals(
        """
        charmest-agent: left the assertion in Ours$Early.<init>, line 7, alone: it runs before super(...)

        Expected: is <2>
             but: was <3>

          value of: name.length()
            name = "a\\nb"
        0
        true
        """,
        run(JAVA_HOME, AGENT, "-Dcharmest.agent.debug=true", "-cp", path, "Ours"));
  }

  @Test
  void doesNotStopJava8() throws Exception {
    String home = System.getenv("JDK8_HOME");
    assumeTrue(home != null || System.getenv("CI") != null, "JDK8_HOME is not set");
    assertEquals(
        "charmest-agent is off: it needs Java 17 or newer\ndone\n",
        run(home, AGENT, "-cp", path(junit.framework.Test.class), "Plain"));
  }

  private static String path(Class<?>... libraries) throws Exception {
    StringBuilder path = new StringBuilder(folder.toString());
    for (Class<?> type : libraries) {
      path.append(File.pathSeparator);
      path.append(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
    }
    return path.toString();
  }

  private static String run(String home, String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.addAll(List.of(Path.of(home, "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output.replace("\r\n", "\n");
  }
}
