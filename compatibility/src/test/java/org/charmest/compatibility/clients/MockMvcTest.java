package org.charmest.compatibility.clients;

import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.header;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.xpath;
import static org.springframework.test.web.servlet.setup.MockMvcBuilders.standaloneSetup;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class MockMvcTest {
  @RestController
  static class Orders {
    @GetMapping(path = "/order", produces = "text/xml")
    String order() {
      return "<order><item>tea</item></order>";
    }
  }

  @Test
  void matchesAResponse() throws Exception {
    ResultActions response = standaloneSetup(new Orders()).build().perform(get("/order"));

    response
        .andExpect(status().is(lessThan(300)))
        .andExpect(header().string("Content-Type", startsWith("text/xml")))
        .andExpect(content().string(containsString("tea")))
        .andExpect(xpath("/order/item").string(is("tea")));
    AssertionError failure =
        assertThrows(AssertionError.class, () -> response.andExpect(status().is(is(404))));

    assertEquals(
        List.of("Response status", "Expected: is <404>", "     but: was <200>"),
        failure.getMessage().lines().toList());
  }
}
