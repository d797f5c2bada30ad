package org.charmest.runner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class UiCommandTest {
  @TempDir Path folder;

  @Test
  void printsItsAddressAndHowEachRunWent() throws Exception {
    PipedReader screen = new PipedReader();
    PrintWriter out = new PrintWriter(new PipedWriter(screen), true);
    Thread command =
        new Thread(() -> CharmestCommand.execute(out, out, "ui", "--no-open", folder.toString()));
    command.start();
    try {
      BufferedReader lines = new BufferedReader(screen);
      List<String> printed = Stream.of(lines.readLine(), lines.readLine()).sorted().toList();
      String address = printed.get(0).replaceAll("The tests are at | until you press Ctrl-C.", "");

      assertEquals("charmest: no tests found in " + folder, printed.get(1));
      try (InputStream page =
          URI.create(address).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
        assertTrue(new String(page.readAllBytes(), UTF_8).contains("<button id=\"run\""));
      }
    } finally {
      command.interrupt();
      command.join();
    }
  }

  @Test
  void namesAPortThatIsTaken() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Invocation call = Invocation.of("ui", "--port", taken.getLocalPort(), folder).ends(2, "");

      String start = "charmest: cannot listen on 127.0.0.1:" + taken.getLocalPort() + ": ";
      assertTrue(call.err().startsWith(start), call.err());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 65_536})
  void refusesAPortOutOfRange(int port) {
    assertEquals(
        "charmest: --port must be from 0 to 65535, not " + port + "\nTry 'charmest ui --help'.\n",
        Invocation.of("ui", "--port", port, folder).ends(2, "").err());
  }

  @Test
  void namesAMissingPath() {
    Invocation call = Invocation.of("ui", folder.resolve("missing")).ends(2, "");

    assertTrue(call.err().contains("missing"), call.err());
  }
}
