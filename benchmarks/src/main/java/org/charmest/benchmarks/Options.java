package org.charmest.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The command line.
 *
 * @param workloads parts of workload names, in lower case; none means every workload
 * @param thorough whether to spend more time for less noise
 */
public record Options(
    List<String> suites, List<String> workloads, List<Library> libraries, boolean thorough) {

  static final String USAGE =
      """
      Usage: benchmarks/run [SUITE...] [OPTION...]
        --workload A,B   only workloads whose name contains A or B
        --library A,B    only these of charmest, hamcrest, assertj, truth, handwritten
        --thorough       five JVMs for each figure, and more runs
        --no-build       use the jars of the last build
      Without a SUITE, peers and growth run.""";

  static Options parse(List<String> arguments) {
    List<String> suites = new ArrayList<>();
    List<String> workloads = List.of();
    List<Library> libraries = List.of(Library.values());
    boolean thorough = false;
    for (int i = 0; i < arguments.size(); i++) {
      String argument = arguments.get(i);
      switch (argument) {
        case "--workload" -> workloads = valuesAt(arguments, ++i);
        case "--library" ->
            libraries = valuesAt(arguments, ++i).stream().map(Library::named).toList();
        case "--thorough" -> thorough = true;
        case "--no-build" -> {} // The script has acted on it.
        default -> suites.add(argument);
      }
    }
    return new Options(
        suites.isEmpty() ? List.of("peers", "growth") : suites, workloads, libraries, thorough);
  }

  /** In how many JVMs to measure each figure. */
  public int forks() {
    return thorough ? 5 : 1;
  }

  /** Whether the {@code --workload} filter lets this workload through. */
  public boolean selects(String workload) {
    return workloads.isEmpty()
        || workloads.stream().anyMatch(workload.toLowerCase(Locale.ROOT)::contains);
  }

  private static List<String> valuesAt(List<String> arguments, int index) {
    if (index == arguments.size()) {
      throw new IllegalArgumentException(arguments.get(index - 1) + " needs a value");
    }
    return Arrays.asList(arguments.get(index).toLowerCase(Locale.ROOT).split(",", -1));
  }
}
