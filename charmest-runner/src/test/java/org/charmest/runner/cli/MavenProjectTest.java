package org.charmest.runner.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.charmest.runner.Folder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Uses the real Maven, on a reactor whose modules are not installed and whose JUnit is not ours.
 */
class MavenProjectTest {
  private static final String PARENT =
      """
      <project><modelVersion>4.0.0</modelVersion>
        <groupId>sample</groupId><artifactId>parent</artifactId><version>1</version><packaging>pom</packaging>
        <modules><module>lib</module><module>app</module></modules>
        <properties><maven.compiler.release>17</maven.compiler.release></properties>
        <build><plugins>
          <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
          <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
          <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version><configuration>
            <excludedGroups>slow</excludedGroups><rerunFailingTestsCount>2</rerunFailingTestsCount>
          </configuration></plugin>
        </plugins></build>
      </project>
      """;
  private static final String MODULE =
      """
      <project><modelVersion>4.0.0</modelVersion>
        <parent><groupId>sample</groupId><artifactId>parent</artifactId><version>1</version></parent>
        <artifactId>%s</artifactId><dependencies>%s</dependencies>
      </project>
      """;
  private static final String DEPENDENCIES =
      """
      <dependency><groupId>sample</groupId><artifactId>lib</artifactId><version>1</version></dependency>
      <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter-api</artifactId><version>5.14.4</version></dependency>
      <dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.13.2</version></dependency>
      <dependency><groupId>org.hamcrest</groupId><artifactId>hamcrest</artifactId><version>3.0</version></dependency>
      """;

  @Test
  void asksMavenOnceAndStillSeesEditedCode(@TempDir Path temporary) {
    Folder project = new Folder(temporary.resolve("my project"));
    project.write("pom.xml", PARENT);
    project.write(".mvn/jvm.config", "-XX:TieredStopAtLevel=1");
    project.write("lib/pom.xml", MODULE.formatted("lib", ""));
    project.write(
        "lib/src/main/java/Lib.java", "public class Lib { public static int one() { return 1; } }");
    project.write("app/pom.xml", MODULE.formatted("app", DEPENDENCIES));
    project.write(
        "app/src/main/java/App.java", "class App { static int two() { return Lib.one() + 1; } }");
    project.write("app/src/test/resources/data.txt", "");
    project.write(
        "app/src/test/java/OldIT.java",
        "public class OldIT { @org.junit.Test public void four() {} }");
    project.write(
        "app/src/test/java/SlowTest.java",
        "class SlowTest { @org.junit.jupiter.api.Tag(\"slow\") @org.junit.jupiter.api.Test void slow() {} }");
    project.write(
        "app/src/test/java/AppTest.java",
        """
        import static org.hamcrest.MatcherAssert.*; import static org.hamcrest.Matchers.*; import org.junit.jupiter.api.*;
        @TestMethodOrder(MethodOrderer.MethodName.class) class AppTest {
          @Test void adds() { assertThat(App.two(), is(2)); }
          @Test void hasItsOwnSetting() {
            assertThat(Test.class.getPackage().getImplementationVersion(), is("5.14.4"));
            assertThat(org.hamcrest.Matcher.class.getResource("Matcher.class").toString(), containsString("charmest-core"));
            assertThat(AppTest.class.getResource("/data.txt"), notNullValue());
            assertThat(new java.io.File("src/test/resources/data.txt").exists(), is(true));
          }
          static class Fixture { @Test void meantToFail() { throw new Error(); } }
        }
        """);

    Invocation first = Invocation.run(project).ends(0, "3 passed, 0 failed, 0 skipped");
    project.write(
        "lib/src/main/java/Lib.java", "public class Lib { public static int one() { return 2; } }");
    Invocation second =
        Invocation.run(project.resolve("app/src/test/java/AppTest.java"), "--fail-fast")
            .ends(1, "0 passed, 1 failed, 0 skipped");

    assertTrue(
        first
            .err()
            .startsWith("Asking Maven to build my project...\nMaven: compiler:compile in lib...\n"),
        first.err());
    assertTrue(
        first.err().contains("Not honoured: Surefire's rerunFailingTestsCount.\n"), first.err());
    assertTrue(first.err().contains("which also ran: OldIT.\n"), first.err());
    assertEquals("Not honoured: Surefire's rerunFailingTestsCount.\n", second.err());
    Invocation.run(project.resolve("app/src/test/java/SlowTest.java"))
        .ends(0, "1 passed, 0 failed, 0 skipped");
  }
}
