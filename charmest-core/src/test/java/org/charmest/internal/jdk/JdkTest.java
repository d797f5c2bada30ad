package org.charmest.internal.jdk;

import static org.junit.jupiter.api.Assertions.*;

import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hamcrest.testing.FreshClasses;
import org.junit.jupiter.api.Test;

class JdkTest {
  record Point(int y, int x) {}

  @Test
  void listsKeepNullAndCannotBeChanged() {
    List<String> list = Jdk.toList(Stream.of("a", null));
    assertEquals(Arrays.asList("a", null), list);
    assertThrows(UnsupportedOperationException.class, () -> list.set(0, "b"));
  }

  @Test
  void findsRecordComponentsInDeclaredOrder() {
    assertTrue(Jdk.isRecord(Point.class));
    assertEquals(
        List.of("y", "x"), Jdk.recordAccessors(Point.class).stream().map(Method::getName).toList());
    for (Class<?> other : List.of(Record.class, Object.class, int.class, List.class, int[].class)) {
      assertFalse(Jdk.isRecord(other), other.getName());
      assertEquals(List.of(), Jdk.recordAccessors(other));
    }
  }

  @Test
  void tellsWhereClassesComeFrom() throws Exception {
    Runnable lambda = () -> {};
    assertTrue(Jdk.isHidden(lambda.getClass()));
    assertFalse(Jdk.isHidden(Point.class));
    assertTrue(Jdk.isPlatformClass(String.class));
    assertTrue(Jdk.isPlatformClass(java.sql.Date.class));
    assertFalse(Jdk.isPlatformClass(Point.class));
    assertTrue(Jdk.trySetAccessible(Point.class.getDeclaredField("x")));
    assertFalse(Jdk.trySetAccessible(String.class.getDeclaredField("value")));
  }

  @Test
  void findsTheCaller() {
    Jdk.Frame frame = Jdk.findFrame(each -> each.type() == JdkTest.class);
    assertEquals("findsTheCaller", frame.element().getMethodName());
    assertEquals("()V", frame.descriptor());
    assertNull(Jdk.findFrame(each -> false));
  }

  @Test
  void aCacheComputesOnceAndPinsNoLoader() {
    List<String> computed = new ArrayList<>();
    ClassCache<Class<?>> cache =
        new ClassCache<>() {
          @Override
          protected Class<?> computeValue(Class<?> type) {
            computed.add(type.getName());
            return type;
          }
        };
    Class<?> copy = new FreshClasses(JdkTest.class).copyOf(Point.class);
    assertSame(copy, cache.get(copy));
    assertSame(copy, cache.get(copy));
    assertEquals(List.of(Point.class.getName()), computed);

    WeakReference<ClassLoader> loader = new WeakReference<>(copy.getClassLoader());
    copy = null;
    for (int tries = 0; tries < 10 && loader.get() != null; tries++) {
      System.gc();
    }
    assertNull(loader.get());
    assertSame(String.class, cache.get(String.class));
  }
}
