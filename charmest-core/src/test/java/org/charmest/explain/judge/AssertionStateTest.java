package org.charmest.explain.judge;

import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class AssertionStateTest {
  private final AtomicInteger computed = new AtomicInteger();

  @Test
  void eachAssertionRemembersForItself() {
    assertEquals(
        List.of(1, 2, 1, 3),
        asserting(() -> List.of(once(), asserting(this::once), once(), asserting(this::once))));
    assertEquals(List.of(4, 5), List.of(once(), once()));
    assertNull(AssertionState.current());
  }

  @Test
  void codeUnderTestSeesNoState() {
    assertEquals(
        List.of(1, 2, 3, 1),
        asserting(
            () ->
                List.of(
                    once(),
                    AssertionState.hiddenFrom(this::once),
                    AssertionState.hiddenFrom(this::once),
                    once())));
  }

  @Test
  void anotherThreadSeesNoState() throws Exception {
    FutureTask<AssertionState> task = new FutureTask<>(AssertionState::current);
    AssertionState state = AssertionState.beginAssertion(false);
    try {
      new Thread(task).start();
      assertNull(task.get());
      assertSame(state, AssertionState.current());
    } finally {
      state.end();
    }
  }

  private int once() {
    return AssertionState.within(state -> state.once(this, this, computed::incrementAndGet));
  }

  private static <T> T asserting(Supplier<T> step) {
    AssertionState state = AssertionState.beginAssertion(false);
    try {
      return step.get();
    } finally {
      state.end();
    }
  }
}
