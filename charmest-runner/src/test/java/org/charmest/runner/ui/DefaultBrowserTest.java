package org.charmest.runner.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultBrowserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Windows 11 | TERM            | rundll32 url.dll,FileProtocolHandler page
          Mac OS X   | TERM            | open page
          Linux      | DISPLAY         | xdg-open page
          FreeBSD    | WAYLAND_DISPLAY | xdg-open page
          Linux      | TERM            | ''
          """)
  void choosesTheDesktopsCommand(String system, String variable, String command) {
    assertEquals(
        command,
        String.join(
            " ", DefaultBrowser.command(URI.create("page"), system, Map.of(variable, "x"))));
  }
}
