package org.charmest.internal.property;

import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.TreeMap;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.jdk.NewerApi;
import org.jspecify.annotations.Nullable;

/** Honours a {@code BeanInfo} class, with which a bean's author hides or renames properties. */
final class BeanInfos {
  private BeanInfos() {}

  /** Each property's getter, as {@link Getters#byName} gives them, or null without a BeanInfo. */
  static @Nullable Map<String, @Nullable Method> getters(Class<?> type) {
    for (Class<?> owner = type;
        owner != null && !Jdk.isPlatformClass(owner);
        owner = owner.getSuperclass()) {
      try {
        Class.forName(owner.getName() + "BeanInfo", false, owner.getClassLoader());
        return Desktop.getters(type);
      } catch (ClassNotFoundException | NoClassDefFoundError noBeanInfoOrNoDesktop) {
        // A superclass may still have one.
      }
    }
    return null;
  }

  /** A class of its own, which fails to load where {@code java.desktop} is absent. */
  @NewerApi
  private static final class Desktop {
    static Map<String, @Nullable Method> getters(Class<?> type) {
      Map<String, @Nullable Method> getters = new TreeMap<>();
      try {
        for (PropertyDescriptor each : Introspector.getBeanInfo(type).getPropertyDescriptors()) {
          Method getter = each.getReadMethod();
          getters.put(each.getName(), getter == null ? null : Getters.callable(getter, type));
        }
      } catch (IntrospectionException cause) {
        throw new IllegalArgumentException("Could not get property descriptors for " + type, cause);
      }
      return getters;
    }
  }
}
