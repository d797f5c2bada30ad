package org.charmest.runner.ui;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_NO_CONTENT;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_SEE_OTHER;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.charmest.test.internal.report.Page;

/** Serves the page and the journal, and takes the page's commands, on the loopback address. */
final class PageServer implements AutoCloseable {
  static final String LOOPBACK = "127.0.0.1";

  /** Room for the ids of about 100,000 tests. */
  static final int MAX_BODY_BYTES = 16 << 20;

  private static final int NO_BODY = -1;
  private static final int UNKNOWN_LENGTH = 0;

  /** Only a write shows that a page has gone. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(15);

  private final String page = Page.live(resource("controls.html"), resource("live.js"));
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Journal journal;
  private final HttpServer server;
  private final Guard guard;

  /** Takes a port, or any free one for 0, but answers nothing yet. */
  @SuppressWarnings("AddressSelection") // It is a literal address, and the one that Guard allows.
  PageServer(int port, Journal journal) throws IOException {
    this.journal = journal;
    server = HttpServer.create(new InetSocketAddress(LOOPBACK, port), 0);
    guard = new Guard(server.getAddress().getPort());
  }

  /** Starts to answer, with the command that takes the body of a POST to each path. */
  void start(Map<String, Consumer<String>> commands) {
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            answer(exchange, commands);
          }
        });
    server.start();
  }

  URI address() {
    return addressWith(guard.tokenQuery());
  }

  /** An address that leads to the page once. */
  URI oneTimeAddress() {
    return addressWith(guard.ticketQuery());
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }

  private URI addressWith(String query) {
    InetSocketAddress bound = server.getAddress();
    return URI.create(
        "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/?" + query);
  }

  private void answer(HttpExchange exchange, Map<String, Consumer<String>> commands)
      throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Cache-Control", "no-store");
    headers.set("Content-Security-Policy", "frame-ancestors 'none'");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("X-Content-Type-Options", "nosniff");
    Optional<String> objection = guard.objection(exchange);
    if (objection.isPresent()) {
      send(exchange, HTTP_FORBIDDEN, "text/plain", objection.get());
    } else if (guard.hasToken(exchange)) {
      route(exchange, commands);
    } else if (guard.redeemsTicket(exchange)) {
      headers.set("Location", address().toString());
      exchange.sendResponseHeaders(HTTP_SEE_OTHER, NO_BODY);
    } else {
      String advice = "The token is missing or wrong. Open the address that charmest ui printed.";
      send(exchange, HTTP_FORBIDDEN, "text/plain", advice);
    }
  }

  private void route(HttpExchange exchange, Map<String, Consumer<String>> commands)
      throws IOException {
    String path = exchange.getRequestURI().getRawPath();
    Consumer<String> command = commands.get(path);
    String method = command == null ? "GET" : "POST";
    if (command == null && !path.equals("/") && !path.equals("/events")) {
      send(exchange, HTTP_NOT_FOUND, "text/plain", "There is no such page.");
    } else if (!exchange.getRequestMethod().equals(method)) {
      exchange.getResponseHeaders().set("Allow", method);
      send(exchange, HTTP_BAD_METHOD, "text/plain", "Only " + method + " is allowed here.");
    } else if (command != null) {
      obey(exchange, command);
    } else if (path.equals("/")) {
      send(exchange, HTTP_OK, "text/html", page);
    } else {
      streamJournal(exchange);
    }
  }

  private static void obey(HttpExchange exchange, Consumer<String> command) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
    if (body.length > MAX_BODY_BYTES) {
      send(exchange, HTTP_ENTITY_TOO_LARGE, "text/plain", "The request is larger than 16 MB.");
      return;
    }
    try {
      command.accept(new String(body, UTF_8));
      exchange.sendResponseHeaders(HTTP_NO_CONTENT, NO_BODY);
    } catch (IllegalArgumentException e) {
      send(exchange, HTTP_BAD_REQUEST, "text/plain", "The request is wrong: " + e.getMessage());
    }
  }

  /** Sends each batch of lines as one server-sent event, until the page goes or we close. */
  private void streamJournal(HttpExchange exchange) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
    exchange.sendResponseHeaders(HTTP_OK, UNKNOWN_LENGTH);
    OutputStream body = exchange.getResponseBody();
    Journal.Reader reader = journal.reader();
    try {
      while (true) {
        List<String> lines = reader.next(HEARTBEAT);
        String event = lines.isEmpty() ? ":" : "data:" + String.join("\ndata:", lines);
        body.write((event + "\n\n").getBytes(UTF_8));
        body.flush();
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, NO_BODY);
    } else {
      byte[] bytes = text.getBytes(UTF_8);
      exchange.sendResponseHeaders(status, bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }

  private static String resource(String name) {
    return Page.read(PageServer.class::getResourceAsStream, name);
  }
}
