package org.charmest.internal.state;

import java.lang.reflect.Field;
import java.lang.reflect.Type;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/**
 * One piece of an object's state.
 *
 * @param step a {@link Step.Field}, or {@link Step.Content} for the only value in a wrapper
 * @param type the declared type
 * @param field the field that holds it, or null if a method gives it
 */
public record Member(Step step, Type type, @Nullable Field field, Reader reader) {

  /** Gets a member's value from an object. */
  public interface Reader {
    /** The value. */
    @Nullable Object from(Object owner) throws ReflectiveOperationException;
  }

  static Member named(String name, Reader reader) {
    return new Member(new Step.Field(name), Object.class, null, reader);
  }

  static Member content(Reader reader) {
    return new Member(new Step.Content(), Object.class, null, reader);
  }

  /** The name, which is empty for a wrapper's content. */
  public String name() {
    return step instanceof Step.Field named ? named.name() : "";
  }

  /** Whether this is an extra, such as {@code <unknown fields>}, of which an object has none. */
  public boolean isUnusedExtra(@Nullable Object value) {
    return value == null && name().startsWith("<");
  }

  /** The member's value in an object, or an {@link Unreadable}. */
  public @Nullable Object read(Object owner) {
    try {
      return reader.from(owner);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return Unreadable.because(e);
    }
  }
}
