package org.charmest.runner.project;

/** The jars of JUnit 5 and 6 that the runner knows, each recognised by a class that it holds. */
enum JUnitArtifact {
  COMMONS("platform", "commons", "JUnitException"),
  ENGINE("platform", "engine", "TestEngine"),
  LAUNCHER("platform", "launcher", "Launcher"),
  JUPITER_API("jupiter", "api", "Test"),
  JUPITER_ENGINE("jupiter", "engine", "JupiterTestEngine"),
  JUPITER_PARAMS("jupiter", "params", "ParameterizedTest"),
  VINTAGE_ENGINE("vintage", "engine", "VintageTestEngine");

  private final String family;
  private final String part;
  private final String className;

  JUnitArtifact(String family, String part, String className) {
    this.family = family;
    this.part = part;
    this.className = className;
  }

  String marker() {
    return "org/junit/" + family + "/" + part + "/" + className + ".class";
  }

  String coordinates(String platformVersion) {
    return "org.junit." + family + ":" + artifactId() + ":" + version(platformVersion);
  }

  /** Its place under {@code org/junit} in a Maven repository. */
  String repositoryPath(String platformVersion) {
    return family
        + "/"
        + artifactId()
        + "/"
        + version(platformVersion)
        + "/"
        + fileName(platformVersion);
  }

  String fileName(String platformVersion) {
    return artifactId() + "-" + version(platformVersion) + ".jar";
  }

  private String artifactId() {
    return "junit-" + family + "-" + part;
  }

  private String version(String platformVersion) {
    // Platform 1.x came with Jupiter 5.x. From 6 on they share a number.
    return family.equals("platform")
        ? platformVersion
        : platformVersion.replaceFirst("^1\\.", "5.");
  }
}
