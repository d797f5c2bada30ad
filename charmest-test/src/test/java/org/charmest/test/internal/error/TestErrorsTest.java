package org.charmest.test.internal.error;

import static org.charmest.test.Testing.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.charmest.test.Scripts;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

class TestErrorsTest {
  /** Serializable by its class, and not by what it holds. */
  @SuppressWarnings("serial")
  private static final class Holder extends IOException {
    final Object value = new Object();

    Holder() {
      super("holds a value", new IllegalStateException("root"));
    }
  }

  private static Throwable roundTrip(Throwable error) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(error);
    }
    return (Throwable)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void aCauseThatCannotBeSerializedIsKeptHereAndCopiedThere() throws Exception {
    Holder holder = new Holder();
    Throwable error = Scripts.thrownBy(() -> expectThat(() -> Scripts.raise(holder), 1));
    assertSame(holder, error.getCause());

    Throwable copy = roundTrip(error);
    assertEquals(AssertionFailedError.class, copy.getClass());
    assertEquals(error.getMessage(), copy.getMessage());
    assertEquals(holder.toString(), copy.getCause().getMessage());
    assertArrayEquals(holder.getStackTrace(), copy.getCause().getStackTrace());
    assertEquals(IllegalStateException.class, copy.getCause().getCause().getClass());
  }

  @Test
  void severalFailuresSurviveWhateverTheirValues() throws Exception {
    List<Object> values = new ArrayList<>(List.of(new Object()));
    Throwable error =
        Scripts.thrownBy(
            () ->
                test(
                    "A",
                    "t",
                    () -> {
                      expectValue(values, List.of());
                      mockFunction(Runnable.class).fn().run();
                      assertEquals(List.of(), values);
                    }));
    var copy = assertInstanceOf(MultipleFailuresError.class, roundTrip(error));
    assertEquals(3, copy.getFailures().size());
    String last = copy.getFailures().get(2).getMessage();
    assertTrue(last.endsWith("expected: <[]> but was: <" + values + ">"), last);
  }

  @Test
  void exceptionsThatHoldEachOtherAreCopiedOnce() throws Exception {
    Holder one = new Holder();
    Holder other = new Holder();
    one.addSuppressed(other);
    other.addSuppressed(one);
    Throwable error = TestErrors.failure("failed", one);
    one.addSuppressed(error);
    assertEquals(one.toString(), roundTrip(error).getCause().getMessage());
  }

  @Test
  void aToolCanCallGetFailuresByReflection() throws Throwable {
    List<Throwable> failures = List.of(new Holder(), new AssertionError("second"));
    CollectedFailures error = new CollectedFailures("A > t", failures.subList(0, 1));
    error.update(failures);
    var getFailures =
        MethodHandles.publicLookup().unreflect(error.getClass().getMethod("getFailures"));
    assertEquals(failures, getFailures.invoke(error));
    assertEquals(2, ((MultipleFailuresError) roundTrip(error)).getFailures().size());
  }
}
