package org.charmest.explain.internal;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.nullValue;
import static org.junit.jupiter.api.Assertions.*;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.charmest.Code;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  @BeforeAll
  static void wantExplanations() {
    Explanation.startKeeping();
  }

  @Test
  void leadsFromAnErrorToItsParts() {
    var error = assertThrows(AssertionError.class, () -> assertThat("large", 3, greaterThan(38)));

    assertEquals(
        Optional.of(
            new Explanation(
                "large", "a value greater than <38>", "3", "<3> was less than <38>", List.of())),
        Explanation.of(error));
    assertEquals(Optional.empty(), Explanation.of(new AssertionError(error.getMessage())));
  }

  @Test
  void aNullReasonAndCodeHaveNoText() {
    Code code = () -> {};
    var error = assertThrows(AssertionError.class, () -> assertThat(null, code, nullValue()));

    Explanation parts = Explanation.of(error).orElseThrow();
    assertEquals(List.of("", ""), List.of(parts.reason(), parts.actual()));
  }

  @Test
  void theErrorKeepsItsClassAndCanStillBeSerialized() throws IOException {
    var error = assertThrows(AssertionError.class, () -> assertThat(new Object(), nullValue()));
    try (var out = new ObjectOutputStream(new ByteArrayOutputStream())) {
      out.writeObject(error);
    }

    assertEquals(AssertionError.class, error.getClass());
    assertEquals(0, error.getSuppressed().length);
    assertNull(error.getCause());
  }

  @Test
  void anErrorIsFreedEvenWhereItsValueRefersToIt() {
    WeakReference<Throwable> error = errorThatItsValueHolds();
    for (int i = 0; i < 20 && !error.refersTo(null); i++) {
      System.gc();
    }

    assertNull(error.get());
  }

  private static WeakReference<Throwable> errorThatItsValueHolds() {
    List<Throwable> value = new ArrayList<>();
    value.add(assertThrows(AssertionError.class, () -> assertThat(value, nullValue())));
    assertTrue(Explanation.of(value.get(0)).isPresent());
    return new WeakReference<>(value.get(0));
  }
}
