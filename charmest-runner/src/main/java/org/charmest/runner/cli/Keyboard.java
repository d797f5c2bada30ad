package org.charmest.runner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads keys as they are pressed.
 *
 * <p>Where {@code stty} cannot switch off line editing, as on Windows, keys arrive after Enter.
 */
final class Keyboard implements AutoCloseable {
  /** Stands for the F5 key; it is no character. */
  static final int F5 = Character.MAX_CODE_POINT + 1;

  private static final int ESCAPE = 27;

  private final Reader in;
  private final Optional<String> originalMode;

  Keyboard(Reader in, Optional<String> originalMode) {
    this.in = in;
    this.originalMode = originalMode;
  }

  /** Takes over the terminal, if standard input is one, until this is closed or the JVM ends. */
  static Keyboard open(Reader in) {
    Keyboard keyboard = new Keyboard(in, stty("-g"));
    Runtime.getRuntime().addShutdownHook(new Thread(keyboard::close, "charmest-terminal"));
    keyboard.stopLineEditing();
    return keyboard;
  }

  /** The next key, or -1 at the end of the input. */
  int readKey() throws IOException {
    int key = in.read();
    if (key != ESCAPE || !in.ready()) {
      return key;
    }
    // Arrow and function keys send letters, which must not be taken for commands.
    StringBuilder sequence = new StringBuilder().append((char) in.read());
    while (in.ready() && (sequence.length() == 1 || sequence.charAt(sequence.length() - 1) < '@')) {
      sequence.append((char) in.read());
    }
    return "[15~".contentEquals(sequence) ? F5 : ESCAPE;
  }

  /** A line that the user can see and edit while typing it. */
  String readLine() throws IOException {
    close();
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
      line.append((char) next);
    }
    stopLineEditing();
    return line.toString();
  }

  /** Gives the terminal its own mode back. */
  @Override
  public void close() {
    originalMode.ifPresent(Keyboard::stty);
  }

  private void stopLineEditing() {
    originalMode.ifPresent(mode -> stty("-icanon", "-echo", "min", "1"));
  }

  private static Optional<String> stty(String... arguments) {
    List<String> command = new ArrayList<>(List.of("stty"));
    command.addAll(List.of(arguments));
    try {
      Process stty =
          new ProcessBuilder(command)
              .redirectInput(Redirect.INHERIT)
              .redirectError(Redirect.DISCARD)
              .start();
      String printed = new String(stty.getInputStream().readAllBytes(), UTF_8).strip();
      return stty.onExit().join().exitValue() == 0 ? Optional.of(printed) : Optional.empty();
    } catch (IOException noStty) {
      return Optional.empty();
    }
  }
}
