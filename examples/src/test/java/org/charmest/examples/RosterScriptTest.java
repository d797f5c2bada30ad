package org.charmest.examples;

import static org.charmest.MoreMatchers.*;
import static org.charmest.test.Testing.*;
import static org.hamcrest.Matchers.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Test cases and mocks with no annotation: the same lines run in a plain {@code main}. */
class RosterScriptTest {
  private final Bus bus = new Bus();
  private Path file;

  @BeforeEach
  void writeRoster(@TempDir Path folder) throws IOException {
    List<String> names = IntStream.range(0, 40).mapToObj(i -> i == 0 ? "Ada" : "No. " + i).toList();
    file = Files.write(folder.resolve("class.csv"), names);
  }

  @Test
  void script() {
    var roster =
        testCase("Roster")
            .setup(() -> Roster.load(file)) // fresh for each test, and closed if AutoCloseable
            .teardown(r -> r.unlock())
            .skipIf(() -> offline(), "needs the archive");

    test(
        roster,
        "has everyone",
        r -> {
          expectThat(() -> r.size(), greaterThan(38), "large");
          expectThat(() -> r.first().name(), "Ada");
        });

    test(
        "Events",
        "a listener hears of an open",
        () -> {
          var onOpen = mockFunction(OpenListener.class);
          onOpen.expectCall(hasName("class.csv"));
          bus.subscribe(onOpen.fn());
          bus.open("class.csv");
        });
  }

  private boolean offline() {
    return !Files.exists(file);
  }

  record Student(String name) {}

  record Roster(List<Student> students, Path lock) {
    static Roster load(Path file) throws IOException {
      Path lock = Files.createFile(file.resolveSibling("class.lock"));
      return new Roster(Files.readAllLines(file).stream().map(Student::new).toList(), lock);
    }

    int size() {
      return students.size();
    }

    Student first() {
      return students.get(0);
    }

    void unlock() throws IOException {
      Files.delete(lock);
    }
  }

  record Document(String name) {}

  interface OpenListener {
    void opened(Document document);
  }

  static final class Bus {
    private final List<OpenListener> listeners = new ArrayList<>();

    void subscribe(OpenListener listener) {
      listeners.add(listener);
    }

    void open(String name) {
      listeners.forEach(listener -> listener.opened(new Document(name)));
    }
  }
}
