package org.charmest.examples;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReadmeTest {
  @Test
  void showsWhatAFailureLooksLike() {
    List<Integer> expectedIds = IntStream.range(500_000, 600_000).boxed().toList();
    List<Integer> ids = new ArrayList<>(expectedIds);
    ids.set(54_321, -7);

    AssertionError failure =
        assertThrows(AssertionError.class, () -> assertThat(ids, equalTo(expectedIds)));

    System.out.println("This failure is on purpose:" + failure.getMessage());
    assertTrue(failure.getMessage().contains("at [54321]"));
  }
}
