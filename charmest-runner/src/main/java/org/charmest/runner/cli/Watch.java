package org.charmest.runner.cli;

import java.io.IOException;
import java.util.List;
import org.charmest.internal.print.Escapes;
import org.charmest.runner.session.LiveSession;
import org.charmest.runner.session.RunResult;
import org.charmest.runner.session.Selection;

/** The keys of {@code charmest watch}, and what it prints around each run. */
final class Watch extends ForwardingListener {
  static final String KEYS = "a all, f failed only, / filter, r again, q quit";

  private static final int CTRL_D = 4;

  private final ConsoleView console;
  private List<String> filters;

  Watch(ConsoleView console, List<String> filters) {
    super(console);
    this.console = console;
    this.filters = filters;
  }

  /** Acts on keys. Returns true when told to quit, and false when the input ends. */
  boolean obey(Keyboard keyboard, LiveSession session) throws IOException {
    for (int key = keyboard.readKey(); key >= 0; key = keyboard.readKey()) {
      switch (Character.toLowerCase(key)) {
        case 'a' -> {
          filters = List.of();
          session.run(Selection.ALL);
        }
        case 'f' -> session.run(new Selection(filters, true));
        case '/' -> {
          console.say("Filter (Enter for none):");
          String text = keyboard.readLine().strip();
          filters = text.isEmpty() ? List.of() : List.of(text);
          session.run(new Selection(filters, false));
        }
        case 'r', Keyboard.F5 -> session.rerun();
        case 'q', CTRL_D -> {
          return true;
        }
        default -> {}
      }
    }
    return false;
  }

  @Override
  public void runStarted(Selection selection) {
    String which =
        selection.failedOnly()
            ? "failed tests"
            : selection.filters().isEmpty() ? "all tests" : "tests";
    String matching =
        selection.filters().isEmpty()
            ? ""
            : " that match '" + String.join("' or '", selection.filters()) + "'";
    console.startAfresh();
    console.say("Running " + which + Escapes.visible(matching));
    super.runStarted(selection);
  }

  @Override
  public void runFinished(RunResult result) {
    super.runFinished(result);
    if (!result.stopped()) {
      console.say("Watching. Keys: " + KEYS);
    }
  }
}
