package org.hamcrest.beans;

import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.samePropertyValuesAs;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.beans.IntrospectionException;
import java.beans.PropertyDescriptor;
import java.beans.SimpleBeanInfo;
import org.hamcrest.testing.FreshClasses;
import org.junit.jupiter.api.Test;

public class BeanInfoTest {
  private final FreshClasses fresh = new FreshClasses(BeanInfoTest.class);

  public static class Box {
    private final int size;

    Box(int size) {
      this.size = size;
    }

    public int size() {
      return size;
    }

    public Object getLock() {
      return new Object();
    }
  }

  public static final class BoxBeanInfo extends SimpleBeanInfo {
    @Override
    public PropertyDescriptor[] getPropertyDescriptors() {
      try {
        return new PropertyDescriptor[] {new PropertyDescriptor("size", Box.class, "size", null)};
      } catch (IntrospectionException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  public static final class Crate extends Box {
    Crate() {
      super(3);
    }

    public String getLabel() {
      return "tea";
    }

    public void setSeal(String unused) {}
  }

  private Object box(int size) {
    return fresh.make(Box.class, size);
  }

  @Test
  void aBeanInfoNamesAndHidesProperties() {
    assertTrue(hasProperty("size", equalTo(1)).matches(box(1)));
    assertFalse(hasProperty("lock").matches(box(1)));
    assertTrue(samePropertyValuesAs(box(1)).matches(box(1)));
    assertFalse(samePropertyValuesAs(box(1)).matches(box(2)));
  }

  @Test
  void aSubclassAddsItsOwnProperties() {
    assertTrue(hasProperty("seal").matches(fresh.make(Crate.class)));
    assertEquals(
        "same property values as Crate [label: \"tea\", size: <3>]",
        samePropertyValuesAs(fresh.make(Crate.class)).toString());
  }
}
