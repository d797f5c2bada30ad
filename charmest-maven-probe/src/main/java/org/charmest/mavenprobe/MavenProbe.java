package org.charmest.mavenprobe;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.model.Profile;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Records each step of {@code mvn test}, and keeps Surefire from running the tests.
 *
 * <p>The effective pom would not do: plugins add source folders and properties as the build runs.
 * In the report, keys that start with {@code @} are ours, and the rest are a plugin's parameters.
 */
public final class MavenProbe implements MojoExecutionListener {
  private static final String REPORT = "charmest.probe.report";
  private static final String SKIP_TEST_COMPILE = "charmest.probe.skipTestCompile";
  private static final String SCOPE = "charmest.probe.scope";
  private static final String COMPILER = "maven-compiler-plugin";
  private static final String SUREFIRE = "maven-surefire-plugin";
  private static final Pattern LATE_PROPERTY = Pattern.compile("@\\{([^}]+)}");
  private static final Pattern OUTPUT_NAME =
      Pattern.compile("(?i).*(output|dest|target|report|cache|generated).*");

  private boolean describedBuild;

  /** Called by Maven. */
  public MavenProbe() {}

  @Override
  public synchronized void beforeMojoExecution(MojoExecutionEvent event)
      throws MojoExecutionException {
    String file = event.getSession().getUserProperties().getProperty(REPORT);
    if (file == null) {
      return;
    }
    ProbeReport report = new ProbeReport();
    try {
      if (!describedBuild) {
        describedBuild = true;
        describeBuild(event.getSession(), report);
      }
      MojoExecution step = event.getExecution();
      boolean runsTests = step.getArtifactId().equals(SUREFIRE);
      boolean compilesTests =
          step.getArtifactId().equals(COMPILER) && step.getGoal().equals("testCompile");
      boolean needless =
          (runsTests || compilesTests) && !needsTestsOf(event.getProject(), event.getSession());
      if (!needless) {
        describeStep(event, report);
      }
      report.appendTo(Path.of(file));
      if (needless
          || runsTests
          || (compilesTests
              && event.getSession().getUserProperties().containsKey(SKIP_TEST_COMPILE))) {
        skip(event.getMojo());
      }
    } catch (IOException | DependencyResolutionRequiredException | ReflectiveOperationException e) {
      throw new MojoExecutionException("charmest cannot read this step of the build: " + e, e);
    }
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) {}

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}

  /** The tests of a module that is only built as a dependency need not even be compiled. */
  private static boolean needsTestsOf(MavenProject module, MavenSession session)
      throws IOException {
    String scope = session.getUserProperties().getProperty(SCOPE);
    return scope == null
        || List.of(scope.split(File.pathSeparator)).contains(module.getBasedir().getCanonicalPath())
        || module.getBuildPlugins().stream()
            .anyMatch(
                plugin ->
                    plugin.getArtifactId().matches(".*(kotlin|groovy|gmaven|scala|aspectj).*"))
        || session.getProjects().stream()
            .flatMap(other -> other.getDependencies().stream())
            .anyMatch(
                used ->
                    used.getArtifactId().equals(module.getArtifactId())
                        && (used.getType().equals("test-jar") || used.getClassifier() != null));
  }

  private static void describeBuild(MavenSession session, ProbeReport report) {
    report.section("build");
    report.add("@buildFile", session.getRequest().getUserSettingsFile());
    report.add("@buildFile", session.getRequest().getGlobalSettingsFile());
    report.add("@buildFile", session.getRequest().getUserToolchainsFile());
    report.add("@repository", session.getLocalRepository().getBasedir());
    session.getUserProperties().forEach((key, value) -> report.add("@property/" + key, value));
    for (MavenProject module : session.getAllProjects()) {
      report.add("@module", module.getBasedir());
      report.add("@buildDirectory", module.getBuild().getDirectory());
      for (MavenProject pom = module; pom != null; pom = pom.getParent()) {
        report.add(
            "@buildFile", pom.getFile() != null ? pom.getFile() : installedPom(session, pom));
        for (Profile profile : pom.getOriginalModel().getProfiles()) {
          if (profile.getActivation() != null && profile.getActivation().getFile() != null) {
            addTrigger(module, profile.getActivation().getFile().getExists(), report);
            addTrigger(module, profile.getActivation().getFile().getMissing(), report);
          }
        }
      }
    }
  }

  private static File installedPom(MavenSession session, MavenProject pom) {
    String folder =
        pom.getGroupId().replace('.', '/') + "/" + pom.getArtifactId() + "/" + pom.getVersion();
    return new File(
        session.getLocalRepository().getBasedir(),
        folder + "/" + pom.getArtifactId() + "-" + pom.getVersion() + ".pom");
  }

  /** Adds a file whose presence turns a profile on or off. */
  private static void addTrigger(MavenProject module, @Nullable String name, ProbeReport report) {
    if (name != null) {
      String path =
          name.replace("${basedir}", ".")
              .replace("${project.basedir}", ".")
              .replace("${user.home}", System.getProperty("user.home"));
      report.add("@trigger", resolve(module, path));
    }
  }

  private static void describeStep(MojoExecutionEvent event, ProbeReport report)
      throws DependencyResolutionRequiredException {
    MojoExecution step = event.getExecution();
    MavenProject module = event.getProject();
    MojoParameters parameters = new MojoParameters(event);
    report.section("step");
    report.add("@plugin", step.getArtifactId());
    report.add("@goal", step.getGoal());
    report.add("@phase", step.getLifecyclePhase());
    report.add("@module", module.getBasedir());
    report.add("@mainOutput", module.getBuild().getOutputDirectory());
    report.add("@testOutput", module.getBuild().getTestOutputDirectory());
    report.add("@sourceRoot", module.getTestCompileSourceRoots());
    report.add("@sourceRoot", module.getCompileSourceRoots());
    if (step.getMojoDescriptor().getDependencyResolutionRequired() != null) {
      report.add(
          "@classPath",
          step.getGoal().equals("compile")
              ? module.getCompileClasspathElements()
              : module.getTestClasspathElements());
    }
    if (step.getArtifactId().equals(COMPILER)) {
      parameters.forEach(report::add);
      addProcessorPath(event.getMojo(), report);
    } else if (step.getArtifactId().equals(SUREFIRE)) {
      describeSurefire(module, parameters, report);
    } else {
      // Only paths are kept, as other plugins' parameters may be passwords.
      parameters.forEach(
          (name, value) -> {
            if (!value.isBlank()
                && !OUTPUT_NAME.matcher(name).matches()
                && resolve(module, value).exists()) {
              report.add("@path", resolve(module, value));
            }
          });
    }
    if (step.getArtifactId().equals("maven-resources-plugin")) {
      parameters.resources().forEach(resource -> describeResource(module, resource, report));
    }
  }

  private static void describeSurefire(
      MavenProject module, MojoParameters parameters, ProbeReport report) {
    parameters.forEach(
        (name, value) -> report.add(name, name.equals("argLine") ? fillIn(module, value) : value));
    report.add("@changed", parameters.changedNames());
    report.add("@testRoot", module.getTestCompileSourceRoots());
    for (Artifact artifact : module.getArtifacts()) {
      report.add(
          "@artifact/" + artifact.getGroupId() + ":" + artifact.getArtifactId(),
          artifact.getFile());
    }
  }

  /**
   * Surefire replaces {@code @{name}} itself, with what plugins such as JaCoCo have set by then.
   */
  private static String fillIn(MavenProject module, String argLine) {
    return LATE_PROPERTY
        .matcher(argLine)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    module.getProperties().getProperty(name.group(1), name.group())));
  }

  private static void describeResource(MavenProject module, Resource resource, ProbeReport report) {
    if (resource.getDirectory() != null) {
      report.section("resources");
      report.add("@root", resolve(module, resource.getDirectory()));
      report.add("@include", resource.getIncludes());
      report.add("@exclude", resource.getExcludes());
      report.add("@filtered", resource.isFiltering());
    }
  }

  /** Without this line in the report, the runner leaves the compiling to Maven. */
  private static void addProcessorPath(Object mojo, ProbeReport report) {
    for (Class<?> type = mojo.getClass(); type != null; type = type.getSuperclass()) {
      try {
        Method method = type.getDeclaredMethod("resolveProcessorPathEntries");
        method.setAccessible(true);
        report.add("@processorPath", method.invoke(mojo));
        return;
      } catch (ReflectiveOperationException notHere) {
        // It is in a superclass, or this version of the plugin has none.
      }
    }
  }

  /** A property would not do, as a pom can override it and a profile can react to it. */
  private static void skip(Object mojo) throws ReflectiveOperationException {
    for (Class<?> type = mojo.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals("skip")) {
          field.setAccessible(true);
          field.set(mojo, true);
          return;
        }
      }
    }
    throw new NoSuchFieldException("skip");
  }

  private static File resolve(MavenProject module, String path) {
    return new File(path).isAbsolute() ? new File(path) : new File(module.getBasedir(), path);
  }
}
