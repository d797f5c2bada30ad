package org.charmest.internal.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScopeTest {
  private final AtomicInteger computed = new AtomicInteger();

  @Test
  void eachScopeRemembersForItself() {
    List<Integer> seen =
        Scope.around(
            () -> List.of(once(), Scope.around(this::once), once(), Scope.around(this::once)));

    assertEquals(List.of(1, 2, 1, 3), seen);
    assertEquals(List.of(4, 5), List.of(once(), once()));
    assertFalse(Scope.isOpen());
  }

  @Test
  void aThreadSharesNoScopeEvenIfItClaimsAnothersId() throws Exception {
    long ownId = Thread.currentThread().getId();
    Function<Runnable, Thread> impostor =
        task ->
            new Thread(task) {
              @Override
              public long getId() {
                return ownId;
              }
            };
    for (Function<Runnable, Thread> kind : List.of(Thread::new, impostor, impostor)) {
      long[] scope = Scope.enter();
      try {
        int own = once();
        assertEquals(
            List.of(false, own + 1, own + 1, false),
            on(
                kind,
                () -> {
                  boolean openBefore = Scope.isOpen();
                  List<Integer> twice = Scope.around(() -> List.of(once(), once()));
                  return List.of(openBefore, twice.get(0), twice.get(1), Scope.isOpen());
                }));
        assertEquals(own, once());
      } finally {
        Scope.exit(scope);
      }
    }
  }

  @Test
  void onlyWhatCanBeReadOnceNeedsAScopeAndOnlyIfNoneIsOpen() {
    Iterable<Integer> iterable = () -> List.of(1).iterator();
    for (Object value : List.of(iterable, iterable.iterator(), Stream.of(1))) {
      assertTrue(Scope.isNeededFor(value));
      assertFalse(Scope.around(() -> Scope.isNeededFor(value)));
    }
    assertFalse(Scope.isNeededFor(List.of(1)));
    assertFalse(Scope.isNeededFor("text"));
  }

  private int once() {
    return Scope.once(this, this, computed::incrementAndGet);
  }

  private static Object on(Function<Runnable, Thread> kind, Callable<Object> code)
      throws Exception {
    FutureTask<Object> task = new FutureTask<>(code);
    kind.apply(task).start();
    return task.get();
  }
}
