package org.charmest.benchmarks.agent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes passing tests that do almost nothing but assert, which is the agent's worst case. */
final class SampleSuite {
  static final int TESTS_PER_CLASS = 20;

  private static final String CLASS =
      """
      import static org.hamcrest.MatcherAssert.assertThat;
      import static org.hamcrest.Matchers.*;
      import static org.junit.jupiter.api.Assertions.*;

      import java.util.*;

      class Sample%dTest {
      %s}
      """;

  private static final String TEST =
      """
        @org.junit.jupiter.api.Test
        void test%1$d() {
          List<String> names = new ArrayList<>(List.of("Ada", "Grace", "name %1$d"));
          assertEquals("Grace", names.get(1));
          assertTrue(names.size() > 2 && names.get(2).endsWith("%1$d"));
          assertThat(names.get(0).length(), is(3));
        }
      """;

  private static final String LAUNCHER =
      """
      import org.junit.platform.engine.discovery.DiscoverySelectors;
      import org.junit.platform.launcher.core.*;
      import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

      class Launch {
        public static void main(String[] args) {
          var request = LauncherDiscoveryRequestBuilder.request();
          for (int i = 0; i < Integer.parseInt(args[0]); i++) {
            request.selectors(DiscoverySelectors.selectClass("Sample" + i + "Test"));
          }
          var listener = new SummaryGeneratingListener();
          LauncherFactory.create().execute(request.build(), listener);
          System.out.println(listener.getSummary().getTestsSucceededCount() + " passed");
        }
      }

      class Hello {
        public static void main(String[] args) {
          System.out.println("hello");
        }
      }
      """;

  private SampleSuite() {}

  /** Writes the test classes, and returns their files. */
  static List<Path> writeTests(Path folder, int classes) throws IOException {
    StringBuilder tests = new StringBuilder();
    for (int i = 0; i < TESTS_PER_CLASS; i++) {
      tests.append(TEST.formatted(i));
    }
    Files.createDirectories(folder);
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < classes; i++) {
      Path file = folder.resolve("Sample" + i + "Test.java");
      files.add(Files.writeString(file, CLASS.formatted(i, tests)));
    }
    return files;
  }

  /** Writes {@code Launch}, which runs as many classes as its argument says, and {@code Hello}. */
  static Path writePrograms(Path folder) throws IOException {
    return Files.writeString(folder.resolve("Launch.java"), LAUNCHER);
  }
}
