package org.charmest.runner.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.charmest.runner.child.Shard;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.ClassPath;
import org.charmest.runner.session.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that runs tests. */
public final class SessionOptions {
  @Parameters(
      paramLabel = "PATH",
      description = "Java files, folders, Maven or Gradle projects, class files or jars.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = {"--class-path", "-cp"},
      paramLabel = "PATH",
      description =
          "Libraries and classes, as for java, instead of asking the build tool. With no other PATH, the tests in its folders run.")
  List<String> classPath = new ArrayList<>();

  @Option(
      names = "--filter",
      paramLabel = "TEXT",
      description =
          "Run only tests whose name holds this, in any case; * is any text. May be repeated.")
  List<String> filters = new ArrayList<>();

  @Option(names = "--fail-fast", description = "Stop at the first test that fails.")
  boolean failFast;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = TimeConverter.class,
      description = "Fail any one test that takes longer, such as 500ms, 30s or 2m.")
  @Nullable Duration timeout;

  @Option(
      names = "--shard",
      paramLabel = "i/n",
      converter = ShardConverter.class,
      description = "Run the i-th of n parts of the tests, counting from 1.")
  Shard shard = Shard.WHOLE;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = CharsetConverter.class,
      description =
          "The encoding of sources with no byte-order mark. Default: the pom's, or UTF-8.")
  @Nullable Charset encoding;

  @Option(
      names = "-D",
      paramLabel = "KEY=VALUE",
      mapFallbackValue = "",
      description = "A system property for the tests.")
  Map<String, String> properties = new LinkedHashMap<>();

  @Option(
      names = "--jvm-arg",
      paramLabel = "ARG",
      description = "An option for the tests' JVM, such as --jvm-arg=-Xmx2g.")
  List<String> jvmArguments = new ArrayList<>();

  @Option(
      names = "--build-arg",
      paramLabel = "ARG",
      description = "An option for Maven or Gradle, such as --build-arg=-Pci.")
  List<String> buildArguments = new ArrayList<>();

  @Option(
      names = "--no-agent",
      description = "Run without the agent that shows the values inside a failing assertion.")
  boolean noAgent;

  /** The settings that the options stand for. */
  public Settings settings() throws CannotRunException {
    Optional<ClassPath> libraries = libraries();
    List<String> arguments = new ArrayList<>(jvmArguments);
    properties.forEach((key, value) -> arguments.add("-D" + key + "=" + value));
    return new Settings(
        testPaths(libraries.orElse(ClassPath.EMPTY)),
        libraries,
        Optional.ofNullable(encoding),
        List.copyOf(arguments),
        List.copyOf(buildArguments),
        !noAgent,
        List.copyOf(filters),
        shard,
        Optional.ofNullable(timeout),
        failFast,
        false);
  }

  private List<Path> testPaths(ClassPath libraries) throws CannotRunException {
    List<Path> folders = libraries.entries().stream().filter(Files::isDirectory).toList();
    List<Path> chosen =
        !paths.isEmpty() ? paths : folders.isEmpty() ? libraries.entries() : folders;
    if (chosen.isEmpty()) {
      throw new CannotRunException("name the files or folders that hold the tests");
    }
    return List.copyOf(chosen);
  }

  private Optional<ClassPath> libraries() throws CannotRunException {
    ClassPath whole = ClassPath.EMPTY;
    for (String text : classPath) {
      try {
        whole = whole.plus(ClassPath.parse(text).entries());
      } catch (IOException e) {
        throw new CannotRunException("cannot read the class path: " + e);
      }
    }
    // With no other path it says which tests to run, and a slip in it would lose some.
    for (Path entry : whole.entries()) {
      if (paths.isEmpty() && !Files.exists(entry)) {
        throw new CannotRunException("no such file or folder on the class path: " + entry);
      }
    }
    return classPath.isEmpty() ? Optional.empty() : Optional.of(whole);
  }

  static final class TimeConverter implements ITypeConverter<Duration> {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?(ms|s|m|h)");
    private static final Map<String, Long> MILLIS =
        Map.of("ms", 1L, "s", 1000L, "m", 60_000L, "h", 3_600_000L);

    @Override
    public Duration convert(String text) {
      Matcher parts = FORM.matcher(text);
      long millis =
          parts.matches()
              ? new BigDecimal(parts.group(1))
                  .multiply(BigDecimal.valueOf(MILLIS.getOrDefault(parts.group(2), 0L)))
                  .longValue()
              : 0;
      if (millis == 0) {
        throw new TypeConversionException(
            "'" + text + "' is not a time above zero with a unit, such as 500ms, 30s or 2m");
      }
      return Duration.ofMillis(millis);
    }
  }

  static final class ShardConverter implements ITypeConverter<Shard> {
    @Override
    public Shard convert(String text) {
      try {
        return Shard.parse(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  static final class CharsetConverter implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(
            "'" + name + "' is not an encoding, such as UTF-8 or windows-1252");
      }
    }
  }
}
