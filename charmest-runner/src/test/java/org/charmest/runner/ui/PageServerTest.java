package org.charmest.runner.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.*;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every request goes to the server that this class starts, whatever its headers say. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PageServerTest {
  private final Journal journal = new Journal();
  private final AtomicInteger runs = new AtomicInteger();
  private PageServer server;

  @BeforeAll
  void start() throws IOException {
    server = new PageServer(0, journal);
    server.start(Map.of("/run", body -> runs.incrementAndGet(), "/run-chosen", ChosenTests::parse));
  }

  @AfterAll
  void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # request            | Host               | Origin                  | status | runs
          POST /run?TOKEN      | OWN                | http://OWN              | 204    | 1
          POST /run?TOKEN      | localhost:PORT     | http://localhost:PORT   | 204    | 1
          GET /?TOKEN          | OWN                |                         | 200    | 0
          GET /?TOKEN          | LocalHost:PORT     |                         | 200    | 0
          GET /events?TOKEN    | OWN                |                         | 200    | 0
          # The token
          GET /                | OWN                |                         | 403    | 0
          GET /events          | OWN                |                         | 403    | 0
          GET /missing         | OWN                |                         | 403    | 0
          HEAD /               | OWN                |                         | 403    | 0
          POST /run            | OWN                | http://OWN              | 403    | 0
          POST /run?token=     | OWN                | http://OWN              | 403    | 0
          POST /run?TOKEN0     | OWN                | http://OWN              | 403    | 0
          # The host
          GET /?TOKEN          | other.invalid:PORT |                         | 403    | 0
          GET /events?TOKEN    | OWN.invalid        |                         | 403    | 0
          GET /?TOKEN          | localhost          |                         | 403    | 0
          GET /?TOKEN          |                    |                         | 403    | 0
          POST /run?TOKEN      | other.invalid      | http://other.invalid    | 403    | 0
          # The origin
          POST /run?TOKEN      | OWN                |                         | 403    | 0
          POST /run?TOKEN      | OWN                | null                    | 403    | 0
          POST /run?TOKEN      | OWN                | http://other.invalid    | 403    | 0
          POST /run?TOKEN      | OWN                | http://OWN0             | 403    | 0
          POST /run?TOKEN      | OWN                | https://OWN             | 403    | 0
          GET /events?TOKEN    | OWN                | http://other.invalid    | 403    | 0
          # Running chosen tests. With no body, it names none.
          POST /run-chosen?TOKEN | OWN              | http://OWN              | 400    | 0
          POST /run-chosen     | OWN                | http://OWN              | 403    | 0
          POST /run-chosen?TOKEN | OWN              | http://other.invalid    | 403    | 0
          POST /run-chosen?TOKEN | other.invalid    | http://other.invalid    | 403    | 0
          GET /run-chosen?TOKEN | OWN               |                         | 405    | 0
          # The method and the path
          GET /run?TOKEN       | OWN                | http://OWN              | 405    | 0
          HEAD /run?TOKEN      | OWN                |                         | 405    | 0
          OPTIONS /run?TOKEN   | OWN                | http://OWN              | 405    | 0
          POST /?TOKEN         | OWN                | http://OWN              | 405    | 0
          GET /live.js?TOKEN   | OWN                |                         | 404    | 0
          """)
  void answersOnlyItsOwnPage(String request, String host, String origin, int status, int started)
      throws IOException {
    runs.set(0);

    assertEquals(status, statusOf(head(request, host, origin)));
    assertEquals(started, runs.get());
  }

  @Test
  void refusesABodyPastTheLimitOrMalformed() throws Exception {
    assertEquals(204, post("label=only+a&id=%5Bclass%3AA%5D"));
    assertEquals(400, post("id=%zz"));
    assertEquals(400, post("label=nothing&id="));
    assertEquals(413, post("id=" + "a".repeat(PageServer.MAX_BODY_BYTES)));
    assertEquals(
        new ChosenTests("only a", Set.of("[class:A]", "a&b")),
        ChosenTests.parse("label=only+a&id=%5Bclass%3AA%5D&id=a%26b"));
  }

  private int post(String body) throws Exception {
    URI address = server.address();
    HttpRequest request =
        HttpRequest.newBuilder(address.resolve("/run-chosen?" + address.getQuery()))
            .header("Origin", "http://" + address.getAuthority())
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    return HttpClient.newHttpClient().send(request, BodyHandlers.discarding()).statusCode();
  }

  @Test
  void listensOnLoopbackWithANewTokenEachTime() throws IOException {
    try (PageServer other = new PageServer(0, journal)) {
      other.start(Map.of());

      assertLinesMatch(
          List.of("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{32}"),
          List.of(other.address().toString()));
      assertNotEquals(server.address().getQuery(), other.address().getQuery());
    }
  }

  @Test
  void theOneTimeAddressLeadsToThePageOnce() throws IOException {
    String request = "GET /?" + server.oneTimeAddress().getQuery();

    assertEquals(403, statusOf(head(request, "other.invalid", null)));
    assertTrue(head(request, "OWN", null).contains("location: " + server.address()));
    assertEquals(403, statusOf(head(request, "OWN", null)));
  }

  @Test
  void thePageIsNeitherFramedNorStored() throws IOException {
    List<String> head = head("GET /?TOKEN", "OWN", null);

    assertTrue(
        head.containsAll(
            List.of(
                "content-security-policy: frame-ancestors 'none'",
                "cache-control: no-store",
                "referrer-policy: same-origin")),
        head::toString);
  }

  private static int statusOf(List<String> head) {
    return Integer.parseInt(head.get(0).split(" ")[1]);
  }

  /** The status line and the headers, in lower case. HTTP clients would not let us set Host. */
  private List<String> head(String request, String host, String origin) throws IOException {
    URI address = server.address();
    String text =
        (request + " HTTP/1.1\r\n")
            + (host == null ? "" : "Host: " + host + "\r\n")
            + (origin == null ? "" : "Origin: " + origin + "\r\n")
            + "Connection: close\r\n\r\n";
    String filled =
        text.replace("TOKEN", address.getQuery())
            .replace("OWN", address.getAuthority())
            .replace("PORT", Integer.toString(address.getPort()));
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.getOutputStream().write(filled.getBytes(UTF_8));
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
          .lines()
          .takeWhile(line -> !line.isEmpty())
          .map(line -> line.toLowerCase(Locale.ROOT))
          .toList();
    }
  }
}
