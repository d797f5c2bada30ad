package org.charmest.agent.explain;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.charmest.agent.site.DebugLog;
import org.charmest.explain.Fact;

/** Copies facts from the agent's relocated core into the core that a test uses. */
final class FactCopier {
  private FactCopier() {}

  /** The same facts, as records nested in {@code factType}. None if it lacks one of their kinds. */
  static List<?> copy(List<Fact> facts, Class<?> factType) {
    try {
      return copyAll(facts, factType);
    } catch (ReflectiveOperationException | RuntimeException otherVersion) {
      DebugLog.leftAlone("a failure", "the core is of another version: " + otherVersion);
      return List.of();
    }
  }

  private static List<Object> copyAll(List<?> items, Class<?> factType)
      throws ReflectiveOperationException {
    List<Object> copies = new ArrayList<>();
    for (Object item : items) {
      copies.add(copyOne(item, factType));
    }
    return copies;
  }

  private static Object copyOne(Object value, Class<?> factType)
      throws ReflectiveOperationException {
    if (value instanceof List<?> items) {
      return copyAll(items, factType);
    } else if (value instanceof Enum<?> constant) {
      return twin(constant.getDeclaringClass(), factType).getField(constant.name()).get(null);
    } else if (!(value instanceof Record)) {
      return value;
    }
    RecordComponent[] components = value.getClass().getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Object[] values = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      types[i] = twin(components[i].getType(), factType);
      values[i] = copyOne(components[i].getAccessor().invoke(value), factType);
    }
    return twin(value.getClass(), factType).getConstructor(types).newInstance(values);
  }

  private static Class<?> twin(Class<?> type, Class<?> factType) throws ClassNotFoundException {
    String ours = Fact.class.getName();
    if (!type.getName().startsWith(ours)) {
      return type;
    }
    String name = factType.getName() + type.getName().substring(ours.length());
    return Class.forName(name, false, factType.getClassLoader());
  }
}
