package org.charmest.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** What {@code benchmarks/run} starts. */
public final class Main {
  private Main() {}

  /** Runs the suites named in the arguments and prints their tables. */
  public static void main(String[] arguments) throws Exception {
    Map<String, Suite> known = new TreeMap<>();
    ServiceLoader.load(Suite.class).forEach(suite -> known.put(suite.name(), suite));
    String usage = Options.USAGE + " All suites: " + String.join(", ", known.keySet()) + ".";
    if (List.of(arguments).contains("--help")) {
      System.out.println(usage);
      return;
    }

    Options options;
    List<Suite> suites;
    try {
      options = Options.parse(List.of(arguments));
      suites = select(known, options.suites());
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage() + "\n" + usage);
      System.exit(2);
      return;
    }

    System.out.printf(
        "%s %s on %s %s, %d cores.%n",
        System.getProperty("java.vm.name"),
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    for (Suite suite : suites) {
      System.out.println("\n" + suite.run(options));
    }
  }

  private static List<Suite> select(Map<String, Suite> known, List<String> names) {
    List<Suite> suites = new ArrayList<>();
    for (String name : names) {
      Suite suite = known.get(name);
      if (suite == null) {
        throw new IllegalArgumentException("Unknown suite or option: " + name);
      }
      suites.add(suite);
    }
    return suites;
  }
}
