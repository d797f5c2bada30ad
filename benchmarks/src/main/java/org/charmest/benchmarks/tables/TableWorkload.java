package org.charmest.benchmarks.tables;

import static org.charmest.data.DataMatchers.equalToTable;
import static org.hamcrest.MatcherAssert.assertThat;

import java.nio.file.Path;
import org.charmest.benchmarks.Failures;
import org.charmest.benchmarks.Stopwatch;
import org.charmest.data.Table;
import org.charmest.data.TableMatcher;

/** A way to compare two tables, and the program that times one. */
public enum TableWorkload {
  IN_ORDER("In order"),
  BY_KEY("By key, shuffled"),
  ANY_ORDER("Any order, shuffled"),
  ONE_INSERTED("One row inserted, with the message");

  private final String title;

  TableWorkload(String title) {
    this.title = title;
  }

  /** Takes a workload's name and the expected and actual file, and prints the nanoseconds. */
  public static void main(String[] arguments) {
    TableWorkload workload = valueOf(arguments[0]);
    Path expected = Path.of(arguments[1]);
    Path actual = Path.of(arguments[2]);
    System.out.println(Stopwatch.median(1, () -> workload.run(expected, actual)).nanos());
  }

  String title() {
    return title;
  }

  boolean fails() {
    return this == ONE_INSERTED;
  }

  private void run(Path expectedFile, Path actualFile) {
    TableMatcher matcher = equalToTable(expectedFile);
    Table actual = Table.read(actualFile);
    switch (this) {
      case IN_ORDER -> assertThat(actual, matcher);
      case BY_KEY -> assertThat(actual, matcher.keyedBy("id"));
      case ANY_ORDER -> assertThat(actual, matcher.ignoringOrder());
      case ONE_INSERTED -> {
        String message = Failures.messageOf(() -> assertThat(actual, matcher));
        if (!message.contains("0 missing, 1 unexpected, 0 changed")) {
          throw new IllegalStateException("The inserted row was not found: " + message);
        }
      }
    }
  }
}
