package org.charmest.runner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Objects;
import org.charmest.internal.print.Escapes;
import org.charmest.runner.project.CannotRunException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code charmest} command. */
@Command(
    name = "charmest",
    description = "Compiles and runs Java tests, with or without a build file.",
    mixinStandardHelpOptions = true,
    versionProvider = CharmestCommand.Version.class,
    scope = ScopeType.INHERIT,
    abbreviateSynopsis = true,
    sortOptions = false,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {RunCommand.class, WatchCommand.class, UiCommand.class, MatchersCommand.class})
public final class CharmestCommand {
  static final int COULD_NOT_RUN = 2;

  private CharmestCommand() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    System.exit(execute(writerTo(FileDescriptor.out), writerTo(FileDescriptor.err), args));
  }

  /** Runs the command and returns its status. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    try {
      return new CommandLine(new CharmestCommand())
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setParameterExceptionHandler(CharmestCommand::explainUsage)
          .setExecutionExceptionHandler(CharmestCommand::explainFailure)
          .execute(args);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** A problem as it is printed. One of several lines is another tool's, and stays as it is. */
  static String complaint(String problem) {
    String text = Escapes.terminalCodes(problem.replace("\r\n", "\n"));
    return text.contains("\n") ? text : "charmest: " + text;
  }

  private static int explainUsage(ParameterException e, String[] args) {
    CommandLine command = e.getCommandLine();
    PrintWriter err = command.getErr();
    if (args.length == 0) {
      command.usage(err);
    } else {
      err.println(complaint(String.valueOf(e.getMessage())));
      UnmatchedArgumentException.printSuggestions(e, err);
      err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return COULD_NOT_RUN;
  }

  private static int explainFailure(
      Exception e, CommandLine command, CommandLine.ParseResult parsed) {
    if (e instanceof CannotRunException) {
      command.getErr().println(complaint(String.valueOf(e.getMessage())));
    } else {
      e.printStackTrace(command.getErr());
    }
    return COULD_NOT_RUN;
  }

  /**
   * A JVM with no locale, as in most containers, claims ASCII, though its logs are read as UTF-8.
   */
  private static PrintWriter writerTo(FileDescriptor stream) {
    String console =
        System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding", "UTF-8"));
    Charset charset = Charset.isSupported(console) ? Charset.forName(console) : UTF_8;
    return new PrintWriter(
        new FileOutputStream(stream), true, charset.name().equals("US-ASCII") ? UTF_8 : charset);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream in =
          Objects.requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
        return new String[] {"charmest " + new String(in.readAllBytes(), UTF_8).strip()};
      }
    }
  }
}
