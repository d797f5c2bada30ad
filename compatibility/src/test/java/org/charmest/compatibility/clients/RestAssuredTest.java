package org.charmest.compatibility.clients;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasXPath;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.net.httpserver.HttpServer;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RestAssuredTest {
  private HttpServer server;

  @BeforeEach
  void startServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.start();
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
  }

  @Test
  void matchesJson() {
    ValidatableResponse response = fetch("application/json", "{\"id\": 7, \"sizes\": [1, 2, 3]}");

    response.statusCode(200).body("id", equalTo(7)).body("sizes", containsInAnyOrder(3, 1, 2));
    AssertionError failure =
        assertThrows(AssertionError.class, () -> response.body("sizes", hasItems(4)));

    assertEquals(
        List.of(
            "1 expectation failed.",
            "JSON path sizes doesn't match.",
            "Expected: (a collection containing <4>)",
            "  Actual: <[1, 2, 3]>"),
        failure.getMessage().lines().toList());
  }

  /** REST Assured parses the body only if it recognises the matcher's class or description. */
  @Test
  void recognisesXPathMatchers() {
    ValidatableResponse response = fetch("application/xml", "<order><item>tea</item></order>");

    response.body(hasXPath("/order/item", equalTo("tea"))).body(not(hasXPath("/order/note")));
    assertThrows(AssertionError.class, () -> response.body(hasXPath("/order/note")));
    assertThrows(AssertionError.class, () -> response.body(not(hasXPath("/order/item"))));
  }

  private ValidatableResponse fetch(String contentType, String body) {
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", contentType);
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
          }
        });
    return given().get("http://127.0.0.1:" + server.getAddress().getPort() + "/").then();
  }
}
