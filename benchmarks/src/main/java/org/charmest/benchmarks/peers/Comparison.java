package org.charmest.benchmarks.peers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.charmest.benchmarks.Library;
import org.charmest.benchmarks.MarkdownTable;
import org.charmest.benchmarks.Measurement;

/** Lays measurements out as a table of times and ratios, and a table of allocation. */
final class Comparison {
  private static final String NONE = "–";
  private static final List<Predicate<Library>> RIVALS =
      List.of(library -> library == Library.HAMCREST, Library::isPeer);

  private final List<Library> libraries;
  private final Map<String, Map<Library, Measurement>> rows = new LinkedHashMap<>();

  Comparison(List<Library> libraries) {
    this.libraries = libraries;
  }

  void add(String workload, Map<Library, Measurement> results) {
    rows.put(workload, results);
  }

  @Override
  public String toString() {
    return rows.isEmpty() ? "No workload of peers was selected." : times() + "\n" + allocation();
  }

  private MarkdownTable times() {
    List<String> headings = headings("Time per assertion");
    headings.addAll(List.of("Hamcrest ÷ Charmest", "Fastest peer ÷ Charmest"));
    MarkdownTable table = new MarkdownTable(headings);
    rows.forEach(
        (workload, results) -> {
          List<String> cells = cells(workload, results, Measurement::time);
          RIVALS.forEach(rivals -> cells.add(shown(ratio(results, rivals))));
          table.row(cells);
        });
    List<String> means = new ArrayList<>(List.of("**Geometric mean**"));
    libraries.forEach(unused -> means.add(""));
    RIVALS.forEach(rivals -> means.add(shown(geometricMean(rivals))));
    table.row(means);
    return table;
  }

  private MarkdownTable allocation() {
    MarkdownTable table = new MarkdownTable(headings("Allocation per assertion"));
    rows.forEach(
        (workload, results) -> table.row(cells(workload, results, Measurement::allocation)));
    return table;
  }

  private List<String> headings(String first) {
    List<String> headings = new ArrayList<>(List.of(first));
    libraries.forEach(library -> headings.add(library.title()));
    return headings;
  }

  private List<String> cells(
      String workload, Map<Library, Measurement> results, Function<Measurement, String> figure) {
    List<String> cells = new ArrayList<>(List.of(workload));
    for (Library library : libraries) {
      Measurement result = results.get(library);
      cells.add(result == null ? NONE : figure.apply(result));
    }
    return cells;
  }

  private OptionalDouble geometricMean(Predicate<Library> rivals) {
    OptionalDouble meanLog =
        rows.values().stream()
            .flatMapToDouble(results -> ratio(results, rivals).stream())
            .map(Math::log)
            .average();
    return meanLog.stream().map(Math::exp).findAny();
  }

  /** The time of the fastest of the rivals over Charmest's, if both were measured. */
  private static OptionalDouble ratio(
      Map<Library, Measurement> results, Predicate<Library> rivals) {
    Measurement ours = results.get(Library.CHARMEST);
    if (ours == null) {
      return OptionalDouble.empty();
    }
    return results.entrySet().stream()
        .filter(result -> rivals.test(result.getKey()))
        .mapToDouble(result -> result.getValue().nanos() / ours.nanos())
        .min();
  }

  private static String shown(OptionalDouble ratio) {
    return ratio.isPresent() ? Measurement.times(ratio.getAsDouble()) : NONE;
  }
}
