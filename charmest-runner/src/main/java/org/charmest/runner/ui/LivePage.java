package org.charmest.runner.ui;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.function.Consumer;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.session.LiveSession;
import org.charmest.runner.session.RunResult;
import org.charmest.runner.session.Selection;
import org.charmest.runner.session.Settings;

/** A live session that is shown in, and driven from, a browser page. */
public final class LivePage implements AutoCloseable {
  private final PageServer server;
  private final LiveSession session;

  private LivePage(PageServer server, LiveSession session) {
    this.server = server;
    this.session = session;
  }

  /** Starts the first run, and serves the page on a port, or on any free one for 0. */
  public static LivePage start(Settings settings, int port, Consumer<RunResult> afterRun)
      throws CannotRunException {
    Journal journal = new Journal();
    LiveFeed feed = new LiveFeed(journal, settings.failFast(), afterRun);
    PageServer server = listen(port, journal);
    try {
      LiveSession session = LiveSession.start(settings.forPage(), feed);
      Consumer<String> runChosen =
          form -> {
            ChosenTests chosen = ChosenTests.parse(form);
            feed.describe(chosen);
            session.run(new Selection(settings.filters(), false, chosen.ids()));
          };
      server.start(
          Map.of(
              "/run",
              body -> session.run(new Selection(settings.filters(), false)),
              "/run-failed",
              body -> session.run(new Selection(settings.filters(), true)),
              "/run-chosen",
              runChosen,
              "/stop",
              body -> session.stop(),
              "/clear",
              body -> feed.clear()));
      return new LivePage(server, session);
    } catch (CannotRunException e) {
      server.close();
      throw e;
    }
  }

  private static PageServer listen(int port, Journal journal) throws CannotRunException {
    try {
      return new PageServer(port, journal);
    } catch (IOException e) {
      throw new CannotRunException(
          "cannot listen on " + PageServer.LOOPBACK + ":" + port + ": " + e.getMessage());
    }
  }

  /** The page's address, with its token. */
  public URI address() {
    return server.address();
  }

  /** Asks the desktop to show the page. Where there is none, the user still has the address. */
  public void openInBrowser() {
    DefaultBrowser.open(server.oneTimeAddress());
  }

  @Override
  public void close() {
    session.close();
    server.close();
  }
}
