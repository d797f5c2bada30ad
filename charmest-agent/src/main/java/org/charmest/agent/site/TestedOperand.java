package org.charmest.agent.site;

import org.objectweb.asm.Type;

/**
 * The instructions that compute one tested value.
 *
 * @param start the position of the first
 * @param end the position after the last
 * @param type the type of the value, as the assertion takes it
 * @param argument which argument of the call it is, from 0
 */
public record TestedOperand(int start, int end, Type type, int argument) {
  /** Whether the value is an object, which may have more to show than the message does. */
  public boolean isObject() {
    return type.getSort() >= Type.ARRAY;
  }
}
