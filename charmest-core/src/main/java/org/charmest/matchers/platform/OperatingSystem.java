package org.charmest.matchers.platform;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hamcrest.Matcher;

/** The systems that a matcher can be tied to. */
public enum OperatingSystem {
  WINDOWS("Windows", "windows"),
  MAC_OS("macOS", "mac", "darwin"),
  LINUX("Linux", "linux");

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
  private final List<String> prefixes;

  OperatingSystem(String title, String... prefixes) {
    this.title = title;
    this.prefixes = List.of(prefixes);
  }

  /** Applies a matcher on this system, and skips it elsewhere. */
  public <T> Matcher<T> only(Matcher<?> matcher) {
    Matcher<?> skipped = new Skipped<>(matcher, "only on " + title, Skipped.Outcome.SKIP);
    return new ChosenAtUse<>(() -> isCurrent() ? matcher : skipped);
  }

  /** Applies the matcher for the current system, and skips on any other. */
  public static <T> Matcher<T> choose(Matcher<?> windows, Matcher<?> macOs, Matcher<?> linux) {
    Map<OperatingSystem, Matcher<?>> choices =
        Map.of(
            WINDOWS,
            requireNonNull(windows, "windows"),
            MAC_OS,
            requireNonNull(macOs, "macOs"),
            LINUX,
            requireNonNull(linux, "linux"));
    Matcher<?> skipped =
        new Skipped<>(linux, "only on Windows, macOS or Linux", Skipped.Outcome.SKIP);
    return new ChosenAtUse<>(
        () ->
            Arrays.stream(values())
                .filter(OperatingSystem::isCurrent)
                .findFirst()
                .<Matcher<?>>map(choices::get)
                .orElse(skipped));
  }

  private boolean isCurrent() {
    String name = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    return prefixes.stream().anyMatch(name::startsWith);
  }
}
