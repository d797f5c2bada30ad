package shop;

import static org.charmest.test.Testing.*;
import static org.hamcrest.Matchers.*;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.charmest.test.junit.Charmest;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** The context starts while the first test is prepared, and is no leak of that test. */
@Charmest
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = "server.address=127.0.0.1")
class ServerTest {
  @LocalServerPort int port;
  @Autowired Shop.Stock stock;

  @RepeatedTest(2)
  void serves() throws Exception {
    var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/items")).build();
    var response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    expectValue(response.body(), "tea");
    expectValue(stock.count().get(), 3);
    expectValue(System.getProperties(), hasKey("catalina.home"), "set by the context");
    expectValue(System.setProperty("shop.open", "true"), is(nullValue()), "set by a test");
  }

  @Test
  @Disabled
  void disabled() {}
}
