package org.charmest.runner.ui;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** Opens an address with the desktop's own command, as AWT would put an icon in the dock. */
final class DefaultBrowser {
  private DefaultBrowser() {}

  static void open(URI address) {
    List<String> command = command(address, System.getProperty("os.name"), System.getenv());
    if (command.isEmpty()) {
      return;
    }
    try {
      new ProcessBuilder(command)
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.DISCARD)
          .start();
    } catch (IOException noSuchCommand) {
      // The address has been printed.
    }
  }

  /** Empty without a display, where a text browser would start that cannot show the page. */
  static List<String> command(URI address, String system, Map<String, String> environment) {
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler", address.toString());
    }
    if (system.startsWith("Mac")) {
      return List.of("open", address.toString());
    }
    boolean hasDisplay =
        environment.containsKey("DISPLAY") || environment.containsKey("WAYLAND_DISPLAY");
    return hasDisplay ? List.of("xdg-open", address.toString()) : List.of();
  }
}
