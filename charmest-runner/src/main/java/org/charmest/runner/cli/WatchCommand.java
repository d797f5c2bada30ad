package org.charmest.runner.cli;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.concurrent.Callable;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.session.LiveSession;
import org.charmest.runner.session.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "watch",
    description = "Run the tests again on every save, the likeliest failures first.",
    footer = "%nKeys: " + Watch.KEYS)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class WatchCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin SessionOptions options;

  @Override
  public Integer call() throws CannotRunException, IOException, InterruptedException {
    Settings settings = options.settings();
    Watch watch = new Watch(ConsoleView.of(spec.commandLine()), settings.filters());
    Reader keys =
        new InputStreamReader(System.in, Charset.forName(System.getProperty("native.encoding")));
    try (Keyboard keyboard = Keyboard.open(keys);
        LiveSession session = LiveSession.start(settings, watch)) {
      if (!watch.obey(keyboard, session)) {
        // With no input, as under an IDE or nohup, saves still count until a signal comes.
        Thread.currentThread().join();
      }
    }
    return 0;
  }
}
