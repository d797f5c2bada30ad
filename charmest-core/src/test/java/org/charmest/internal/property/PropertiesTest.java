package org.charmest.internal.property;

import static org.hamcrest.testing.Failures.assertText;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.File;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropertiesTest {
  @Test
  void agreesWithJavaBeans() throws IntrospectionException {
    for (Class<?> type :
        List.of(
            Odd.class,
            Narrowed.class,
            Thread.class,
            File.class,
            java.util.Date.class,
            java.util.GregorianCalendar.class,
            Locale.class,
            java.net.URI.class,
            java.time.Duration.class,
            java.util.zip.ZipEntry.class)) {
      Map<String, Boolean> theirs = new TreeMap<>();
      for (PropertyDescriptor descriptor :
          Introspector.getBeanInfo(type, Object.class).getPropertyDescriptors()) {
        theirs.put(descriptor.getName(), descriptor.getReadMethod() != null);
      }
      assertEquals(
          theirs.entrySet().stream().toList(),
          Properties.of(type).stream()
              .map(property -> Map.entry(property.name(), property.isReadable()))
              .toList(),
          type.getName());
      // Properties may have answered from its cache.
      Map<String, Boolean> ours = new TreeMap<>();
      Getters.byName(type).forEach((name, getter) -> ours.put(name, getter != null));
      ours.remove("class");
      assertEquals(theirs, ours, type.getName());
    }
  }

  @Test
  void theBestGetterIsChosen() {
    assertEquals("isOpen", Getters.byName(Odd.class).get("open").getName());
    assertEquals("getLit", Getters.byName(Odd.class).get("lit").getName());
    assertEquals(String.class, Getters.byName(Narrowed.class).get("value").getReturnType());
    interface Switch {
      Boolean isOn();
    }
    assertEquals("isOn", Getters.byName(Switch.class).get("on").getName());
    assertEquals("getClass", Properties.find(Odd.class, "class").getter().getName());
    assertNull(Properties.find(Odd.class, "shared"));
    assertText(
        "property \"secret\" is not readable",
        assertThrows(IllegalStateException.class, Properties.find(Odd.class, "secret")::getter)
            .getMessage());
  }

  @Test
  void aGetterOfAHiddenClassIsCalledThroughItsSupertype() throws ReflectiveOperationException {
    for (Object hidden :
        List.of(
            List.of(),
            Collections.emptyList(),
            new HashMap<>().keySet(),
            Collections.unmodifiableSortedSet(new TreeSet<>()))) {
      assertEquals(true, Properties.find(hidden.getClass(), "empty").read(hidden));
      assertEquals(true, Getters.byName(hidden.getClass()).get("empty").invoke(hidden));
    }
  }

  @Test
  void componentsKeepTheirOrder() {
    record Pair(int second, int first) {}
    assertEquals(
        List.of("second", "first"),
        Properties.components(Pair.class).stream().map(Property::name).toList());
    assertEquals(List.of(), Properties.components(String.class));
  }

  @ParameterizedTest
  @CsvSource({
    "nmae,name",
    "NAME,name",
    "zip,zipCode",
    "fullName,name",
    "adres,address",
    "ix,id",
    "colour,",
    "x,",
    "zi,",
    "nose,"
  })
  void theNearestNameIsSuggested(String name, String nearest) {
    assertEquals(nearest, Names.nearest(name, List.of("address", "id", "name", "zipCode")));
  }

  @Test
  void theFirstOfTwoEquallyNearNamesWinsAndLongNamesAreNotCompared() {
    assertEquals("cat", Names.nearest("hat", List.of("cat", "bat")));
    String longest = "a".repeat(200);
    assertEquals(longest, Names.nearest(longest, List.of(longest)));
    assertNull(Names.nearest(longest + "a", List.of(longest)));
    assertNull(Names.nearest(longest, List.of(longest + "a")));
  }

  public abstract static class Odd {
    public static int getShared() {
      return 0;
    }

    public abstract int get();

    public abstract int getX();

    public abstract int getURL();

    public abstract int getaB();

    public abstract void getNothing();

    public abstract int getItem(int index);

    public abstract int getNamed(String name);

    public abstract int getCell(int row, int column);

    public abstract boolean getOpen();

    public abstract boolean isOpen();

    public abstract Boolean getLit();

    public abstract Boolean isLit();

    public abstract int isCounted();

    public abstract boolean isNear(int distance);

    public abstract void setSecret(String secret);

    public abstract void setSlot(int index, String value);

    public abstract void setPair(String key, String value);

    public abstract void setUp();

    public abstract Odd setFluent(String value);

    public abstract Object getValue();
  }

  public abstract static class Narrowed extends Odd {
    @Override
    public String getValue() {
      return "";
    }
  }
}
