package org.charmest.runner.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Decides which requests come from the user's own page, since the server runs code. */
final class Guard {
  private static final int SECRET_BYTES = 16;
  private static final int PORT_THAT_BROWSERS_OMIT = 80;

  private final String tokenQuery = "token=" + secret();
  private final String ticketQuery = "ticket=" + secret();
  private final AtomicBoolean ticketIsUsed = new AtomicBoolean();
  private final List<String> hosts;

  Guard(int port) {
    String suffix = port == PORT_THAT_BROWSERS_OMIT ? "" : ":" + port;
    hosts = List.of("127.0.0.1" + suffix, "localhost" + suffix);
  }

  /** The query that every request must have. */
  String tokenQuery() {
    return tokenQuery;
  }

  /** A query that is good for one request, to put on a command line that other users can read. */
  String ticketQuery() {
    return ticketQuery;
  }

  /** Why a request seems to come from another site, if it does. */
  Optional<String> objection(HttpExchange request) {
    Headers headers = request.getRequestHeaders();
    String host = String.join(",", headers.getOrDefault("Host", List.of()));
    // Another site can point a name of its own at this machine.
    if (!hosts.contains(host.toLowerCase(Locale.ROOT))) {
      return Optional.of("The Host header must be " + String.join(" or ", hosts) + ".");
    }
    // Browsers leave the origin out only when they read.
    List<String> origin = headers.get("Origin");
    boolean isOwn =
        origin == null
            ? !request.getRequestMethod().equals("POST")
            : origin.equals(List.of("http://" + host));
    return isOwn ? Optional.empty() : Optional.of("The Origin header must be the page's own.");
  }

  boolean hasToken(HttpExchange request) {
    return hasQuery(request, tokenQuery);
  }

  /** Whether the request is the first to have the ticket. */
  boolean redeemsTicket(HttpExchange request) {
    return hasQuery(request, ticketQuery) && !ticketIsUsed.getAndSet(true);
  }

  private static boolean hasQuery(HttpExchange request, String wanted) {
    String query = Objects.requireNonNullElse(request.getRequestURI().getRawQuery(), "");
    // This comparison takes as long wherever the two differ.
    return MessageDigest.isEqual(wanted.getBytes(UTF_8), query.getBytes(UTF_8));
  }

  private static String secret() {
    byte[] bytes = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
