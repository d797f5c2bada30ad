package org.charmest.examples;

import static org.charmest.test.Testing.*;
import static org.hamcrest.Matchers.*;

import java.util.List;
import org.charmest.test.junit.Charmest;
import org.junit.jupiter.api.Test;

@Charmest
class RosterTest {
  private final List<String> names = List.of("Ada", "Grace");

  @Test
  void hasEveryone() {
    expectThat(() -> names.size(), greaterThan(1));
    expectThat(() -> names.get(0), "Ada");
  }
}
