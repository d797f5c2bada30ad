package org.charmest.runner.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.session.RunResult;
import org.charmest.runner.ui.LivePage;
import org.charmest.test.internal.report.Palette;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "ui", description = "Show the tests in a browser page, and run them on F5 or save.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class UiCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  @Spec CommandSpec spec;
  @Mixin SessionOptions options;

  @Option(
      names = "--port",
      paramLabel = "NUMBER",
      description = "The port to listen on, at 127.0.0.1. Default: any free one.")
  int port;

  @Option(names = "--no-open", description = "Print the address without opening a browser.")
  boolean noOpen;

  @Override
  public Integer call() throws CannotRunException {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new ParameterException(
          spec.commandLine(), "--port must be from 0 to " + HIGHEST_PORT + ", not " + port);
    }
    PrintWriter out = spec.commandLine().getOut();
    try (LivePage page = LivePage.start(options.settings(), port, run -> print(run, out))) {
      out.println("The tests are at " + page.address() + " until you press Ctrl-C.");
      if (!noOpen && Palette.isTerminal()) {
        page.openInBrowser();
      }
      Thread.currentThread().join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }

  private static void print(RunResult run, PrintWriter out) {
    if (run.problem() != null) {
      out.println(CharmestCommand.complaint(run.problem()));
    } else if (!run.stopped()) {
      out.println(run.summary());
    }
  }
}
