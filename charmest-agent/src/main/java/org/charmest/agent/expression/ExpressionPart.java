package org.charmest.agent.expression;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * A part of a tested expression whose value is recorded.
 *
 * @param label its text
 * @param place where its value is recorded
 * @param type its static type
 * @param parent the place of the nearest part that it is a receiver of, or -1
 * @param classMatters whether it is the operand of {@code instanceof}
 */
public record ExpressionPart(String label, int place, Type type, int parent, boolean classMatters) {
  /** The recorded value, as the boolean or char that the JVM held as an int. */
  public @Nullable Object restore(@Nullable Object recorded) {
    if (recorded instanceof Integer number && type.getSort() == Type.BOOLEAN) {
      return number != 0;
    }
    return recorded instanceof Integer number && type.getSort() == Type.CHAR
        ? (Object) (char) number.intValue()
        : recorded;
  }
}
