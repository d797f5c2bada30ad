package org.charmest.benchmarks;

/** The pom of a generated project, whose tests use JUnit and Hamcrest. */
public final class SamplePom {
  private static final String POM =
      """
      <project><modelVersion>4.0.0</modelVersion>
        <groupId>sample</groupId><artifactId>sample</artifactId><version>1</version>%s
        <properties>
          <maven.compiler.release>17</maven.compiler.release>
          <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
        </properties>
        <dependencies>
          <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>6.1.3</version></dependency>
          <dependency><groupId>org.hamcrest</groupId><artifactId>hamcrest</artifactId><version>3.0</version></dependency>
        </dependencies>
        <build><plugins>
          <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
          <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
          <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version></plugin>
        </plugins></build>
      </project>
      """;

  private SamplePom() {}

  /** Its text, with more elements after the version. */
  public static String with(String elements) {
    return POM.replace("%s", elements);
  }
}
