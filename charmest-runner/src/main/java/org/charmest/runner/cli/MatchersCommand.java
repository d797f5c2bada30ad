package org.charmest.runner.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.charmest.runner.catalogue.Catalogue;
import org.charmest.runner.catalogue.Signatures;
import org.charmest.test.internal.report.Palette;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "matchers",
    description = "Search the matcher catalogue, and print signatures with examples.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class MatchersCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "WORD",
      description = "Part of a name, a description or a topic. With none, all are listed.")
  List<String> words = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Catalogue catalogue = Catalogue.packed();
    List<Catalogue.Entry> found = catalogue.search(words);
    if (found.isEmpty()) {
      String asked = String.join(" ", words);
      String hint =
          catalogue.nearestName(asked).map(name -> " Did you mean " + name + "?").orElse("");
      spec.commandLine()
          .getErr()
          .println(CharmestCommand.complaint("no matcher fits '" + asked + "'." + hint));
      return 1;
    }
    PrintWriter out = spec.commandLine().getOut();
    Palette palette = Palette.ofStandardOutput();
    for (Catalogue.Entry entry : found) {
      out.println(
          palette.bold(entry.name())
              + ": "
              + entry.matches()
              + " "
              + palette.dim("[" + entry.topic() + "]"));
      Signatures.of(entry.name()).forEach(signature -> out.println("  " + signature));
      out.println("  e.g. " + palette.green(entry.example()));
      out.println();
    }
    return 0;
  }
}
