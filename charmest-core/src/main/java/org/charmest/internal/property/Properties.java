package org.charmest.internal.property;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.charmest.internal.jdk.ClassCache;
import org.charmest.internal.jdk.Jdk;
import org.jspecify.annotations.Nullable;

/** The properties of a class: those of JavaBeans, {@code Boolean isX()}, and record components. */
public final class Properties {
  // Holds JDK types only, so an entry on a long-lived class cannot pin this library's loader.
  private static final ClassCache<Map<String, @Nullable Method>> GETTERS =
      new ClassCache<>() {
        @Override
        protected Map<String, @Nullable Method> computeValue(Class<?> type) {
          return Getters.byName(type);
        }
      };

  private Properties() {}

  /** All properties but {@code class}, sorted by name. */
  public static List<Property> of(Class<?> type) {
    Map<String, @Nullable Method> getters = GETTERS.get(type);
    List<Property> properties = new ArrayList<>(getters.size());
    for (Map.Entry<String, @Nullable Method> entry : getters.entrySet()) {
      if (!entry.getKey().equals("class")) {
        properties.add(new Property(entry.getKey(), entry.getValue()));
      }
    }
    return properties;
  }

  /** The property of that name, which may be {@code class}, or null. */
  public static @Nullable Property find(Class<?> type, String name) {
    Map<String, @Nullable Method> getters = GETTERS.get(type);
    Method getter = getters.get(name);
    return getter != null || getters.containsKey(name) ? new Property(name, getter) : null;
  }

  /** A record's components in their declared order; none for another class. */
  public static List<Property> components(Class<?> type) {
    List<Property> components = new ArrayList<>();
    for (Method accessor : Jdk.recordAccessors(type)) {
      components.add(new Property(accessor.getName(), Getters.callable(accessor, type)));
    }
    return components;
  }
}
