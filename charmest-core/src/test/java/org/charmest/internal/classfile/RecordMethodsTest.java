package org.charmest.internal.classfile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.List;
import org.charmest.MoreMatchers;
import org.charmest.internal.print.Values;
import org.junit.jupiter.api.Test;

class RecordMethodsTest {
  private record Plain(long count) {
    double withWideConstants() {
      return count * 1_234_567_890_123L * 0.25;
    }
  }

  private record Entity(int id, String note) {
    @Override
    public final boolean equals(Object other) {
      return sameId(this, other);
    }

    // Has the descriptor of the compiler's call.
    private static boolean sameId(Entity entity, Object other) {
      return other instanceof Entity that && entity.id == that.id;
    }

    @Override
    public final int hashCode() {
      return id;
    }
  }

  private record Secret(String password) {
    @Override
    public final String toString() {
      return "a secret";
    }
  }

  @Test
  void eachMethodIsJudgedByItself() throws Exception {
    assertEquals(List.of(true, true), generated(Plain.class));
    assertEquals(List.of(false, true), generated(Entity.class));
    assertEquals(List.of(true, false), generated(Secret.class));
  }

  @Test
  void aFinalEqualsDecidesWhatIsADuplicate() {
    List<Entity> sameIds = List.of(new Entity(1, "a"), new Entity(1, "b"));
    List<Entity> otherIds = List.of(new Entity(1, "a"), new Entity(2, "a"));
    assertFalse(MoreMatchers.hasNoDuplicates().matches(sameIds));
    assertTrue(MoreMatchers.hasNoDuplicates().matches(otherIds));
  }

  @Test
  void aFinalToStringIsWhatAFailurePrints() {
    String shown = Values.brief(List.of(new Secret("hunter2")));
    assertTrue(shown.contains("a secret"), shown);
    assertFalse(shown.contains("hunter2"), shown);
  }

  @Test
  void withNoReadableClassFileNothingIsTakenForGenerated() throws Exception {
    assertEquals(List.of(true, true), generated(plainServing(bytesOfPlain())));
    assertEquals(List.of(false, false), generated(plainServing(null)));
    assertEquals(List.of(false, false), generated(plainServing(new byte[] {1, 2, 3, 4})));
  }

  @Test
  void thePoolEndsWhereTheClassIsNamed() throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytesOfPlain()));
    ConstantPool pool = ConstantPool.read(in);
    in.skipNBytes(2);
    assertEquals(Plain.class.getName(), pool.className(in.readUnsignedShort()));
    assertEquals(Record.class.getName(), pool.className(in.readUnsignedShort()));
    assertEquals("", pool.className(0));
    assertTrue(pool.texts().contains("withWideConstants"));
  }

  private static List<Boolean> generated(Class<?> type) throws NoSuchMethodException {
    Method equals = type.getMethod("equals", Object.class);
    Method toString = type.getMethod("toString");
    return List.of(RecordMethods.isGenerated(equals), RecordMethods.isGenerated(toString));
  }

  private static Class<?> plainServing(byte[] served) throws IOException {
    byte[] bytes = bytesOfPlain();
    return new ClassLoader() {
      final Class<?> copy = defineClass(null, bytes, 0, bytes.length);

      @Override
      public InputStream getResourceAsStream(String name) {
        return served == null ? null : new ByteArrayInputStream(served);
      }
    }.copy;
  }

  private static byte[] bytesOfPlain() throws IOException {
    try (InputStream in = Plain.class.getResourceAsStream("RecordMethodsTest$Plain.class")) {
      return in.readAllBytes();
    }
  }
}
