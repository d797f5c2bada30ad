package org.charmest.compatibility.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.io.File;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.URI;
import java.sql.Timestamp;
import java.text.DecimalFormat;
import java.time.ZonedDateTime;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.Stream;
import org.charmest.internal.property.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hamcrest asks {@code java.beans} for properties. Charmest must find the same without it. */
class PropertiesTest {
  public interface Source<T> {
    T getValue();
  }

  public static class Parent implements Source<String> {
    @Override
    public String getValue() {
      return "a";
    }

    public Number getSize() {
      return 1;
    }

    public boolean getOpen() {
      return false;
    }
  }

  public static final class Oddities extends Parent {
    @Override
    public Integer getSize() {
      return 2;
    }

    public boolean isOpen() {
      return true;
    }

    public String getURL() {
      return "u";
    }

    public String getaB() {
      return "b";
    }

    public String getter() {
      return "t";
    }

    public String get() {
      return "unnamed";
    }

    public String getItem(int index) {
      return "indexed";
    }

    public String getEntry(String key) {
      return "keyed";
    }

    public boolean isFlag(int index) {
      return true;
    }

    public int isCount() {
      return 1;
    }

    public void getNothing() {}

    public static String getShared() {
      return "static";
    }

    public Oddities setFluent(String unused) {
      return this;
    }

    public void setSize(String otherType) {}

    public void setSlot(int index, String unused) {}

    public void setPair(String first, String second) {}
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Oddities.class,
        BigDecimal.class,
        Class.class,
        DecimalFormat.class,
        File.class,
        GregorianCalendar.class,
        Locale.class,
        Exception.class,
        String.class,
        StringBuilder.class,
        Thread.class,
        Timestamp.class,
        URI.class,
        ZonedDateTime.class,
        AtomicIntegerArray.class,
        int[].class
      })
  void namesAndGettersAreThoseOfTheIntrospector(Class<?> type) throws IntrospectionException {
    assertEquals(
        Stream.of(Introspector.getBeanInfo(type).getPropertyDescriptors())
            .filter(each -> !each.getName().equals("class"))
            .map(each -> show(each.getName(), each.getReadMethod()))
            .toList(),
        Properties.of(type).stream()
            .map(each -> show(each.name(), each.isReadable() ? each.getter() : null))
            .toList());
  }

  private static String show(String name, Method getter) {
    return name + (getter == null ? " unreadable" : " by " + getter.getName());
  }
}
