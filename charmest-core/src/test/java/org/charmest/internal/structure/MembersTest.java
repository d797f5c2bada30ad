package org.charmest.internal.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.lang.reflect.Proxy;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.hamcrest.testing.FreshClasses;
import org.junit.jupiter.api.Test;

/** Calls {@code find}, as {@code of} would answer from its cache. */
class MembersTest {
  record Point(int x, int y) {}

  static class Base {
    static int shared;
    int inherited;
  }

  static final class Derived extends Base {
    transient int own;
  }

  static final class Stateless extends Base {}

  public record Published(String name) {}

  final class Inner {
    Object outer() {
      return MembersTest.this;
    }
  }

  abstract static class Listed extends AbstractList<Object> {
    int total;
  }

  abstract static class Mapped extends AbstractMap<Object, Object> {
    int total;
  }

  abstract static class Worker extends Thread {
    int job;
  }

  @SuppressWarnings("serial")
  abstract static class Refusal extends RuntimeException {
    int code;
  }

  private static List<String> names(Class<?> type) {
    List<Members.Member> members = Members.find(type);
    return members == null ? null : members.stream().map(member -> member.step().name()).toList();
  }

  @Test
  void listsInstanceStateWithInheritedFieldsFirst() {
    int captured = new Random(1).nextInt();
    Object capturing =
        new Object() {
          @Override
          public String toString() {
            return "" + captured;
          }
        };

    assertEquals(List.of("x", "y"), names(Point.class));
    assertEquals(List.of("inherited", "own"), names(Derived.class));
    assertEquals(List.of(), names(Inner.class));
    assertEquals(List.of("val$captured"), names(capturing.getClass()));
    assertEquals(List.of("total"), names(Listed.class));
    assertEquals(List.of("total"), names(Mapped.class));
    assertEquals(List.of("message", "cause", "code"), names(Refusal.class));
  }

  @Test
  void givesNoneWhereSomeStateCannotBeRead() {
    enum Colour {
      RED
    }
    Supplier<Integer> lambda = () -> 1;
    Object proxy =
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Runnable.class}, (p, m, a) -> null);

    for (Class<?> type :
        List.of(
            Object.class,
            String.class,
            Worker.class,
            Colour.class,
            Point[].class,
            Model.class,
            lambda.getClass(),
            proxy.getClass())) {
      assertNull(names(type), type::getName);
    }
  }

  @Test
  void aModuleThatIsNotOpenShowsOnlyItsPublicRecords() {
    FreshClasses closed = new FreshClasses(MembersTest.class).inClosedModule();

    assertNull(Members.of(closed.copyOf(Derived.class)));
    assertNull(Members.of(closed.copyOf(Stateless.class)));
    assertNull(Members.of(closed.copyOf(Point.class)));
    assertEquals(
        List.of("name"),
        Members.of(closed.copyOf(Published.class)).stream().map(m -> m.step().name()).toList());
  }
}
