package org.charmest.test.internal.reporter;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.charmest.test.report.Event;
import org.charmest.test.report.Reporter;

/** The reporters that the {@code charmest.report.*} parameters ask for. */
public final class ConfiguredReporters {
  private static final String PREFIX = "charmest.report.";

  private final Function<String, Optional<String>> parameters;
  private final Supplier<Reporter> console;
  private final Map<String, Function<Path, Reporter>> files;
  private final List<Reporter> reporters = new ArrayList<>();
  private final List<IllegalArgumentException> problems = new ArrayList<>();

  /**
   * Reads nothing yet.
   *
   * @param files for each parameter that names a file, what makes its reporter
   */
  public ConfiguredReporters(
      Function<String, Optional<String>> parameters,
      Supplier<Reporter> console,
      Map<String, Function<Path, Reporter>> files) {
    this.parameters = parameters;
    this.console = console;
    this.files = files;
  }

  /** The values of all the parameters, or none if they name no file. */
  public List<String> identity() {
    return files.keySet().stream().allMatch(name -> valueOf(name).isEmpty())
        ? List.of()
        : Stream.concat(files.keySet().stream(), Stream.of("console", "class"))
            .map(this::valueOf)
            .toList();
  }

  /**
   * One reporter for all the parameters, if any is set. A bad value is thrown only when the run
   * ends, so the other reports are still written.
   */
  public Optional<Reporter> create() {
    read("console", this::addConsole);
    files.forEach(this::readFile);
    read("class", this::addInstance);
    problems.forEach(problem -> reporters.add(throwingAtEnd(problem)));
    return reporters.isEmpty() ? Optional.empty() : Optional.of(new CompositeReporter(reporters));
  }

  private String valueOf(String name) {
    return parameters.apply(PREFIX + name).orElse("").strip();
  }

  private static Reporter throwingAtEnd(RuntimeException problem) {
    return event -> {
      if (event instanceof Event.RunFinished) {
        throw problem;
      }
    };
  }

  private void read(String name, Consumer<String> setting) {
    String value = valueOf(name);
    try {
      if (!value.isEmpty()) {
        setting.accept(value);
      }
    } catch (IllegalArgumentException e) {
      String problem = PREFIX + name + "=" + value + ": " + e.getMessage();
      problems.add(new IllegalArgumentException(problem, e));
    }
  }

  private void readFile(String name, Function<Path, Reporter> factory) {
    read(name, value -> reporters.add(factory.apply(Path.of(withProcessId(value)))));
  }

  /** Lets each JVM that a build forks write a file of its own. */
  private static String withProcessId(String path) {
    return path.replace("{pid}", Long.toString(ProcessHandle.current().pid()));
  }

  private void addConsole(String value) {
    switch (value.toLowerCase(Locale.ROOT)) {
      case "true" -> reporters.add(console.get());
      case "false" -> {}
      default -> throw new IllegalArgumentException("it must be true or false");
    }
  }

  private void addInstance(String className) {
    try {
      Class<?> type =
          Class.forName(className, true, Thread.currentThread().getContextClassLoader());
      if (!Reporter.class.isAssignableFrom(type)) {
        throw new IllegalArgumentException("it does not implement " + Reporter.class.getName());
      }
      reporters.add(type.asSubclass(Reporter.class).getConstructor().newInstance());
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException("there is no such class", e);
    } catch (InvocationTargetException e) {
      throw new IllegalArgumentException("its constructor threw " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("it needs a public constructor without parameters", e);
    }
  }
}
