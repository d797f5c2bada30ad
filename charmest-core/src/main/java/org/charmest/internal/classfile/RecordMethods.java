package org.charmest.internal.classfile;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;

/** Tells the methods that the compiler gave a record from those that its author wrote. */
public final class RecordMethods {
  private RecordMethods() {}

  /**
   * Whether the method is a dynamic call of its own name on the record, which source code cannot
   * express. False if the class file cannot be read: calling the method itself is never wrong.
   */
  public static boolean isGenerated(Method method) {
    Class<?> type = method.getDeclaringClass();
    String descriptor =
        MethodType.methodType(method.getReturnType(), type, method.getParameterTypes())
            .toMethodDescriptorString();
    String file = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getResourceAsStream(file)) {
      return in != null
          && ConstantPool.read(new DataInputStream(new BufferedInputStream(in)))
              .hasDynamicCall(method.getName(), descriptor);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
