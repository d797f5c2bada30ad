package org.charmest.runner.child;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.hamcrest.CustomMatcher;
import org.hamcrest.MatcherAssert;
import org.junit.jupiter.api.Test;

class StackDumpsTest {
  @Test
  void looksAtOtherThreadsWhenTheMainOneOnlyWaits() {
    CompletableFuture<Void> entered = new CompletableFuture<>();
    CompletableFuture<Boolean> released = new CompletableFuture<>();
    CustomMatcher<Object> hangs =
        new CustomMatcher<>("hangs") {
          @Override
          public boolean matches(Object item) {
            entered.complete(null);
            return released.join();
          }
        };
    // Frames of the runner's own packages are cut, so assertThat stands for the user's code.
    Thread worker = new Thread(() -> MatcherAssert.assertThat(1, hangs));
    worker.start();
    entered.join();

    String stacks = StackDumps.ofBusyTest(new Thread());
    released.complete(true);

    assertEquals(
        List.of("at org.hamcrest.MatcherAssert.assertThat"),
        Stream.of(stacks.split("\n\n"))
            .filter(stack -> stack.contains("StackDumpsTest$1.matches"))
            .map(stack -> stack.substring(stack.lastIndexOf('\n') + 1, stack.lastIndexOf('(')))
            .toList());
  }
}
