package org.charmest.internal.equality;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.charmest.internal.classfile.RecordMethods;
import org.charmest.internal.jdk.ClassCache;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.property.Properties;
import org.charmest.internal.property.Property;
import org.jspecify.annotations.Nullable;

/** The lists, maps, optionals and records whose {@code equals} is known to compare their parts. */
final class StandardEquals {
  private static final ClassCache<Boolean> IS_STANDARD =
      new ClassCache<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            Method equals = type.getMethod("equals", Object.class);
            return Jdk.isRecord(type)
                ? RecordMethods.isGenerated(equals)
                : equals.getDeclaringClass().getName().startsWith("java.util.");
          } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(impossible);
          }
        }
      };

  private static final ClassCache<List<Property>> COMPONENTS =
      new ClassCache<>() {
        @Override
        protected List<Property> computeValue(Class<?> type) {
          return Properties.components(type);
        }
      };

  private StandardEquals() {}

  static boolean isUsedBy(Object value) {
    return (Jdk.isRecord(value.getClass())
            || value instanceof List<?>
            || value instanceof Map<?, ?>
            || value instanceof Optional<?>)
        && !(value instanceof IdentityHashMap<?, ?>)
        && IS_STANDARD.get(value.getClass());
  }

  static List<@Nullable Object> componentsOf(Object record) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Property component : COMPONENTS.get(record.getClass())) {
      try {
        values.add(component.read(record));
      } catch (ReflectiveOperationException unreadable) {
        throw new IllegalStateException(
            "Could not compare " + component.getter(), Property.reasonFor(unreadable));
      }
    }
    return values;
  }
}
