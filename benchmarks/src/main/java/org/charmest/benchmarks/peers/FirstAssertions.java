package org.charmest.benchmarks.peers;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;

import com.google.common.truth.Truth;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.charmest.benchmarks.Failures;
import org.charmest.benchmarks.Library;
import org.hamcrest.MatcherAssert;

/**
 * Prints the nanoseconds and bytes that a fresh JVM spends on its first five assertions. Nothing
 * before them uses a lambda or reflection, which would pay part of a library's start-up for it.
 */
final class FirstAssertions {
  private FirstAssertions() {}

  public static void main(String[] arguments) {
    Library library = Library.valueOf(arguments[0]);
    Person person = new Person("Ada", "London", 36, true);
    List<Integer> numbers = List.of(1, 2, 3);

    long start = System.nanoTime();
    run(library, person, numbers);
    long nanos = System.nanoTime() - start;
    // The JVM's start-up is counted too: reading this counter earlier would load lambdas.
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = threads.getCurrentThreadAllocatedBytes();

    Failures.messageOf(() -> run(library, new Person("Eve", "London", 36, true), numbers));
    System.out.println(nanos + " " + bytes);
  }

  // Each library has a class of its own, so that verifying this one loads none of theirs.
  private static void run(Library library, Person person, List<Integer> numbers) {
    switch (library) {
      case CHARMEST, HAMCREST -> InMatchers.run(person, numbers);
      case ASSERTJ -> InAssertJ.run(person, numbers);
      case TRUTH -> InTruth.run(person, numbers);
      case HANDWRITTEN -> InPlainJava.run(person, numbers);
    }
  }

  private static final class InMatchers {
    static void run(Person person, List<Integer> numbers) {
      MatcherAssert.assertThat(person.getAge(), is(36));
      MatcherAssert.assertThat(person.getCity(), containsString("don"));
      MatcherAssert.assertThat(numbers, hasSize(3));
      MatcherAssert.assertThat(numbers, contains(1, 2, 3));
      MatcherAssert.assertThat(person, hasProperty("name", equalTo("Ada")));
    }
  }

  private static final class InAssertJ {
    static void run(Person person, List<Integer> numbers) {
      Assertions.assertThat(person.getAge()).isEqualTo(36);
      Assertions.assertThat(person.getCity()).contains("don");
      Assertions.assertThat(numbers).hasSize(3);
      Assertions.assertThat(numbers).containsExactly(1, 2, 3);
      Assertions.assertThat(person).hasFieldOrPropertyWithValue("name", "Ada");
    }
  }

  private static final class InTruth {
    static void run(Person person, List<Integer> numbers) {
      Truth.assertThat(person.getAge()).isEqualTo(36);
      Truth.assertThat(person.getCity()).contains("don");
      Truth.assertThat(numbers).hasSize(3);
      Truth.assertThat(numbers).containsExactly(1, 2, 3).inOrder();
      Truth.assertThat(person.getName()).isEqualTo("Ada"); // Truth does not read properties.
    }
  }

  private static final class InPlainJava {
    static void run(Person person, List<Integer> numbers) {
      if (person.getAge() != 36
          || !person.getCity().contains("don")
          || numbers.size() != 3
          || !numbers.equals(List.of(1, 2, 3))
          || !person.getName().equals("Ada")) {
        throw new AssertionError("check failed");
      }
    }
  }
}
