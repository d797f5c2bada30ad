package org.hamcrest.beans;

import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.Map;
import java.util.TreeMap;
import org.charmest.internal.jdk.NewerApi;
import org.charmest.internal.property.Properties;
import org.charmest.internal.property.Property;
import org.jspecify.annotations.Nullable;

/** Describes properties in the terms of {@code java.beans}. Only this class needs that module. */
@NewerApi
public class PropertyUtil {
  /** The arguments of a getter. */
  @SuppressWarnings("MutablePublicArray")
  public static final Object[] NO_ARGUMENTS = {};

  /** There is no need for an instance. */
  public PropertyUtil() {}

  /** The object's property of that name, or null. */
  public static @Nullable PropertyDescriptor getPropertyDescriptor(
      String propertyName, Object fromObj) throws IllegalArgumentException {
    for (PropertyDescriptor descriptor : propertyDescriptorsFor(fromObj, null)) {
      if (descriptor.getName().equals(propertyName)) {
        return descriptor;
      }
    }
    return null;
  }

  /** The object's properties, record components among them, but for those of the stop class. */
  public static PropertyDescriptor[] propertyDescriptorsFor(
      Object fromObj, @Nullable Class<Object> stopClass) throws IllegalArgumentException {
    Map<String, PropertyDescriptor> byName = new TreeMap<>();
    try {
      for (PropertyDescriptor descriptor :
          Introspector.getBeanInfo(fromObj.getClass(), stopClass).getPropertyDescriptors()) {
        byName.put(descriptor.getName(), descriptor);
      }
      for (Property property : Properties.of(fromObj.getClass())) {
        if (property.isReadable() && !byName.containsKey(property.name())) {
          byName.put(
              property.name(), new PropertyDescriptor(property.name(), property.getter(), null));
        }
      }
    } catch (IntrospectionException cause) {
      throw new IllegalArgumentException(
          "Could not get property descriptors for " + fromObj.getClass(), cause);
    }
    return byName.values().toArray(new PropertyDescriptor[0]);
  }
}
