package org.charmest.runner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.session.Selection;
import org.charmest.runner.session.Session;
import org.charmest.runner.session.Settings;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.Reporters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Compile and run JUnit classes, and scripts whose main calls test(...).",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:All tests passed.", "1:A test failed.", "2:The tests could not be run."})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RunCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin SessionOptions options;

  @Option(
      names = "--junit-xml",
      paramLabel = "FILE",
      description = "Write a report for CI servers.")
  @Nullable Path junitXml;

  @Option(names = "--html", paramLabel = "FILE", description = "Write a report as one web page.")
  @Nullable Path html;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write a row for each outcome.")
  @Nullable Path csv;

  @Override
  public Integer call() throws CannotRunException {
    Settings settings = csv == null ? options.settings() : options.settings().withPassingOutcomes();
    settings = html == null ? settings : settings.forPage();
    ReportFiles listener = new ReportFiles(reporters(), ConsoleView.of(spec.commandLine()));
    try (Session session = Session.open(settings)) {
      session.run(new Selection(settings.filters(), false), listener);
      return listener.exitStatus();
    }
  }

  private List<Reporter> reporters() throws CannotRunException {
    List<Reporter> reporters = new ArrayList<>();
    try {
      Stream.ofNullable(junitXml).map(Reporters::junitXml).forEach(reporters::add);
      Stream.ofNullable(html).map(Reporters::html).forEach(reporters::add);
      Stream.ofNullable(csv).map(Reporters::csv).forEach(reporters::add);
    } catch (IllegalArgumentException e) {
      throw new CannotRunException(String.valueOf(e.getMessage()));
    }
    long files =
        Stream.of(junitXml, html, csv)
            .flatMap(Stream::ofNullable)
            .map(file -> file.toAbsolutePath().normalize())
            .distinct()
            .count();
    if (files < reporters.size()) {
      throw new CannotRunException("each report needs a file of its own");
    }
    return reporters;
  }
}
