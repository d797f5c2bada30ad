package org.charmest.runner.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.charmest.runner.child.BuildFilter;
import org.charmest.runner.project.FileSet;
import org.charmest.runner.project.PropertyFiles;

/** Turns the parameters of one Surefire execution into a test task. */
final class SurefireSettings {
  private static final List<String> USUAL_INCLUDES =
      List.of("**/Test*.java", "**/*Test.java", "**/*Tests.java", "**/*TestCase.java");
  private static final Pattern ARGUMENT = Pattern.compile("(?:[^\\s\"']+|\"[^\"]*\"|'[^']*')+");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

  /**
   * Parameters that are followed, or that cannot change a verdict. Any other is named to the user.
   */
  private static final Pattern HONOURED =
      Pattern.compile(
          "argLine|systemProperties(File)?|systemPropertyVariables|(excludedE|e)nvironmentVariables|workingDirectory"
              + "|enableAssertions|(in|ex)cludes(File)?|(excludedG|g)roups|(in|ex)cludeJUnit5Engines|skip(Tests|Exec)?"
              + "|additionalClasspathElements|classpathDependencyExcludes|(testC|c)lassesDirectory|test|properties"
              + "|reuseForks|fork(Count|Mode|Node)|useModulePath|promoteUserPropertiesToSystemProperties|runOrder"
              + "|.*[rR]eport.*|.*[sS]tackTrace.*|printSummary|useFile|encoding|redirectTestOutputToFile|tempDir|shutdown"
              + "|failIfNo.*|useManifestOnlyJar|useSystemClassLoader|enable(ProcessChecker|.*Elements?)|basedir"
              + "|testSourceDirectory|forkedProcessExitTimeoutInSeconds|skipAfterFailureCount|.*[tT]hread.*");

  private final ReportSection step;
  private final ReportSection build;
  private final List<String> notHonoured = new ArrayList<>();
  private final List<Pattern> includes = new ArrayList<>();
  private final List<Pattern> excludes = new ArrayList<>();
  private final List<String> excludedNames = new ArrayList<>();

  private SurefireSettings(ReportSection step, ReportSection build) {
    this.step = step;
    this.build = build;
  }

  static List<Path> filesReadBy(ReportSection step) {
    return Stream.of("systemPropertiesFile", "includesFile", "excludesFile")
        .flatMap(name -> step.paths(name).stream())
        .toList();
  }

  static TestTask read(ReportSection step, ReportSection build) throws IOException {
    return new SurefireSettings(step, build).task();
  }

  private TestTask task() throws IOException {
    step.all("@changed").stream()
        .filter(HONOURED.asMatchPredicate().negate())
        .forEach(notHonoured::add);
    step.first("runOrder")
        .filter(order -> !order.matches("filesystem|alphabetical"))
        .ifPresent(order -> notHonoured.add("runOrder"));
    if (step.isTrue("useModulePath")
        && Files.exists(step.path("@mainOutput").orElseThrow().resolve("module-info.class"))) {
      notHonoured.add("useModulePath");
    }
    readPatterns();
    TestTask.Jvm jvm = jvm();
    return new TestTask(
        step.module(),
        step.paths("@testRoot"),
        step.paths("@sourceRoot"),
        step.paths("testClassesDirectory"),
        classPath(),
        jvm,
        new TestTask.ClassPatterns(
            includes, excludes, Stream.of("skip", "skipTests", "skipExec").anyMatch(step::isTrue)),
        new BuildFilter(
            new BuildFilter.Choice(tags("groups"), tags("excludedGroups")),
            new BuildFilter.Choice(
                step.split("includeJUnit5Engines"), step.split("excludeJUnit5Engines")),
            new BuildFilter.Choice(List.of(), excludedNames)),
        notHonoured.stream().map(name -> "Surefire's " + name).toList());
  }

  private List<Path> classPath() {
    List<Path> entries = new ArrayList<>(step.paths("testClassesDirectory"));
    entries.addAll(step.paths("classesDirectory"));
    step.paths("@classPath").stream()
        .filter(
            entry ->
                !step.paths("@mainOutput").contains(entry)
                    && !step.paths("@testOutput").contains(entry))
        .forEach(entries::add);
    for (String unwanted : step.split("classpathDependencyExcludes")) {
      Pattern names =
          Pattern.compile(
              FileSet.regexOf(unwanted.replaceFirst("^([^:]*:[^:]*):.*", "$1")) + "(:.*)?");
      step.map("@artifact")
          .forEach(
              (name, file) ->
                  entries.removeIf(
                      entry -> entry.equals(Path.of(file)) && names.matcher(name).matches()));
    }
    step.split("additionalClasspathElements")
        .forEach(entry -> entries.add(step.module().resolve(entry).normalize()));
    return entries;
  }

  private TestTask.Jvm jvm() throws IOException {
    List<String> arguments =
        new ArrayList<>(step.isFalse("enableAssertions") ? List.of() : List.of("-ea"));
    ARGUMENT
        .matcher(inFirstFork(step.text("argLine")))
        .results()
        .map(argument -> QUOTED.matcher(argument.group()).replaceAll("$1$2"))
        .forEach(arguments::add);
    Map<String, Optional<String>> environment = new TreeMap<>();
    step.split("excludedEnvironmentVariables")
        .forEach(name -> environment.put(name, Optional.empty()));
    step.map("environmentVariables")
        .forEach((name, value) -> environment.put(name, Optional.of(inFirstFork(value))));
    Path folder = step.module().resolve(inFirstFork(step.text("workingDirectory"))).normalize();
    boolean onePerClass =
        step.isFalse("reuseForks") || step.text("forkMode").matches("always|pertest");
    return new TestTask.Jvm(
        Optional.empty(), folder, arguments, properties(), environment, onePerClass);
  }

  /** Later ones win, in the order that Surefire documents. */
  private Map<String, String> properties() throws IOException {
    Map<String, String> properties = new TreeMap<>(pairs("systemProperties"));
    for (Path file : step.paths("systemPropertiesFile")) {
      properties.putAll(PropertyFiles.read(file));
    }
    properties.putAll(step.map("systemPropertyVariables"));
    if (!step.isFalse("promoteUserPropertiesToSystemProperties")) {
      properties.putAll(build.map("@property"));
    }
    properties
        .keySet()
        .removeIf(
            name -> name.matches("charmest\\.probe\\..*|maven\\.ext\\.class\\.path|style\\.color"));
    for (Map.Entry<String, String> setting : pairs("properties").entrySet()) {
      if (setting.getKey().equals("configurationParameters")) {
        Properties parameters = new Properties();
        parameters.load(new StringReader(setting.getValue()));
        parameters.forEach((name, value) -> properties.put(name.toString(), value.toString()));
      } else if (!setting.getKey().matches("(in|ex)cludeTags")) {
        notHonoured.add("property " + setting.getKey());
      }
    }
    properties.put("basedir", step.module().toString());
    properties.put("localRepository", build.text("@repository"));
    properties.replaceAll((name, value) -> inFirstFork(value));
    return properties;
  }

  /** Maven takes both {@code <key>value</key>} and {@code <property><name>...}. */
  private Map<String, String> pairs(String parameter) {
    Map<String, String> pairs = step.map(parameter);
    pairs.keySet().removeIf(key -> key.startsWith("property/"));
    String name = "";
    for (Map.Entry<String, String> line : step.lines()) {
      if (line.getKey().equals(parameter + "/property/name")) {
        name = line.getValue();
      } else if (line.getKey().equals(parameter + "/property/value")) {
        pairs.put(name, line.getValue());
      }
    }
    return pairs;
  }

  private static String inFirstFork(String text) {
    return text.replace("${surefire.forkNumber}", "1").replace("${surefire.threadNumber}", "1");
  }

  /** JUnit 4's categories become tags, but Surefire lets them be combined with other words. */
  private List<String> tags(String parameter) {
    String older =
        pairs("properties")
            .getOrDefault(parameter.equals("groups") ? "includeTags" : "excludeTags", "");
    return Stream.concat(step.split(parameter).stream(), Stream.of(older.split(",")))
        .filter(tags -> !tags.isBlank())
        .map(
            tags ->
                tags.replaceAll("&&|\\bAND\\b", "&")
                    .replaceAll("\\|\\||\\bOR\\b", "|")
                    .replaceAll("\\bNOT\\b", "!")
                    .replaceAll("\\.class\\b", ""))
        .toList();
  }

  private void readPatterns() throws IOException {
    List<String> only = step.all("test");
    List<String> wanted = only.isEmpty() ? patterns("includes") : only;
    List<String> unwanted = only.isEmpty() ? patterns("excludes") : List.of();
    (wanted.isEmpty() ? USUAL_INCLUDES : wanted).forEach(patterns -> addPatterns(patterns, false));
    (unwanted.isEmpty() && only.isEmpty() ? List.of("**/*$*") : unwanted)
        .forEach(patterns -> addPatterns(patterns, true));
  }

  private List<String> patterns(String parameter) throws IOException {
    List<String> patterns = new ArrayList<>(step.all(parameter));
    for (Path file : step.paths(parameter + "File")) {
      if (Files.exists(file)) {
        new String(Files.readAllBytes(file), UTF_8)
            .lines()
            .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
            .forEach(patterns::add);
      }
    }
    return patterns;
  }

  private void addPatterns(String patterns, boolean excluding) {
    for (String part : patterns.split(",", -1)) {
      String pattern = part.strip().replaceFirst("^!\\s*", "");
      boolean excluded = excluding || part.strip().startsWith("!");
      int hash = pattern.startsWith("%regex[") ? -1 : pattern.indexOf('#');
      if (hash >= 0 && excluded) {
        String classes = hash == 0 ? ".*" : classRegex(pattern.substring(0, hash));
        for (String method : pattern.substring(hash + 1).split("\\+", -1)) {
          excludedNames.add(classes + "#" + FileSet.regexOf(method));
        }
      } else if (!pattern.isEmpty()) {
        (excluded ? excludes : includes)
            .add(
                Pattern.compile(
                    hash == 0
                        ? ".*"
                        : classRegex(hash < 0 ? pattern : pattern.substring(0, hash))));
      }
    }
  }

  /** A pattern may name a source file, a class file or a class, and matches in any package. */
  static String classRegex(String pattern) {
    if (pattern.startsWith("%regex[")) {
      return FileSet.regexOf(pattern);
    }
    String path = pattern.replaceFirst("\\.(java|class|\\*)$", "").replace('.', '/');
    return FileSet.regexOf("**/" + path.replaceFirst("^/", "")) + "\\.class";
  }
}
