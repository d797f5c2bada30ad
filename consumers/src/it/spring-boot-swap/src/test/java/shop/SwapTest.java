package shop;

import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import org.charmest.HamcrestSwap;
import org.junit.jupiter.api.Test;
import org.springframework.test.util.JsonPathExpectationsHelper;

class SwapTest {
  @Test
  void theSwapTookAndNoHamcrestJarIsLeft() throws Exception {
    HamcrestSwap.verify();
    ClassLoader loader = getClass().getClassLoader();
    assertEquals(1, Collections.list(loader.getResources("org/hamcrest/Matcher.class")).size());
  }

  @Test
  void springGetsTheCorrectedVerdict() {
    new JsonPathExpectationsHelper("$.sizes")
        .assertValue("{\"sizes\": [5, 1]}", containsInAnyOrder(greaterThan(0), greaterThan(3)));
  }
}
