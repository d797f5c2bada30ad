package org.hamcrest.beans;

import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.anything;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.samePropertyValuesAs;
import static org.hamcrest.testing.Failures.assertFacts;
import static org.hamcrest.testing.Failures.assertMessage;
import static org.hamcrest.testing.Failures.assertText;
import static org.hamcrest.testing.Failures.failureOf;
import static org.hamcrest.testing.Trial.trial;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.beans.PropertyDescriptor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hamcrest.object.HasEqualValues;
import org.hamcrest.testing.Failures;
import org.hamcrest.testing.Samples.Line;
import org.hamcrest.testing.Samples.Point;
import org.junit.jupiter.api.Test;

class BeanMatchersTest {
  @Test
  void aPropertyExists() {
    trial(hasProperty("name"), "hasProperty(\"name\")")
        .accepts(new Lamp("a", true))
        .rejects("text", "no \"name\" in \"text\"")
        .rejects(null, "was null");
    trial(hasProperty("secret"), "hasProperty(\"secret\")").accepts(new Lamp("a", true));
    trial(hasProperty("x"), "hasProperty(\"x\")")
        .accepts(new Point(1, 2))
        .rejectsNullAndWrongType();
  }

  @Test
  void aPropertyMatches() {
    trial(hasProperty("name", equalTo("a")), "hasProperty(\"name\", \"a\")")
        .accepts(new Lamp("a", true))
        .rejects(new Lamp("b", true), " property 'name' was \"b\"")
        .rejects("text", "No property \"name\"")
        .rejectsNullAndWrongType();
    trial(hasProperty("secret", anything()), "hasProperty(\"secret\", ANYTHING)")
        .rejects(new Lamp("a", true), "property \"secret\" is not readable");
    trial(hasProperty("fuse", anything()), "hasProperty(\"fuse\", ANYTHING)")
        .rejects(
            new Blown(),
            "Calling 'public int org.hamcrest.beans.BeanMatchersTest$Blown.getFuse()': \"blown\"");
    trial(
            HasPropertyWithValue.hasPropertyAtPath("to.x", equalTo(3)),
            "hasProperty(\"to\", hasProperty(\"x\", <3>))")
        .accepts(new Line(new Point(1, 2), new Point(3, 4)))
        .rejects(new Line(new Point(3, 2), new Point(1, 4)), "to.x.was <1>")
        .rejects(new Line(null, null), "to.was null");
  }

  @Test
  void recordsBoxedBooleansAndHiddenClassesHaveProperties() {
    trial(hasProperty("x", equalTo(1)), "hasProperty(\"x\", <1>)")
        .accepts(new Point(1, 2))
        .rejects(new Point(2, 1), " property 'x' was <2>");
    trial(hasProperty("on", equalTo(true)), "hasProperty(\"on\", <true>)")
        .accepts(new Lamp("a", true))
        .rejects(new Lamp("a", false), " property 'on' was <false>");
    trial(hasProperty("absolute", equalTo(true)), "hasProperty(\"absolute\", <true>)")
        .accepts(Path.of("a").toAbsolutePath())
        .rejects(Path.of("a"), " property 'absolute' was <false>");
    trial(hasProperty("key", equalTo(1)), "hasProperty(\"key\", <1>)").accepts(Map.entry(1, 2));
  }

  @Test
  void sameProperties() {
    trial(
            samePropertyValuesAs(new Lamp("a", true)),
            "same property values as Lamp [name: \"a\", on: <true>]")
        .accepts(new Lamp("a", true))
        .accepts(new Lamp("a", true) {})
        .rejects(new Lamp("b", false), "name was \"b\"")
        .rejects(new Lamp("a", false), "on was <false>")
        .rejects(new Dimmer(), "has extra properties called [level]")
        .rejects("text", "is incompatible type: String")
        .rejects(null, "was null");
    trial(
            samePropertyValuesAs(new Lamp("a", true), "on", "level"),
            "same property values as Lamp [name: \"a\"] ignoring [\"on\", \"level\"]")
        .accepts(new Lamp("a", false))
        .accepts(new Dimmer())
        .rejects(new Lamp("b", true), "name was \"b\"");
    trial(samePropertyValuesAs(new Point(8, 9)), "same property values as Point [x: <8>, y: <9>]")
        .accepts(new Point(8, 9))
        .rejects(new Point(1, 2), "x was <1>");
  }

  @Test
  void everyDifferingPropertyIsListed() {
    assertMessage(
        new Point(1, 2),
        samePropertyValuesAs(new Point(8, 9)),
"""
Expected: same property values as Point [x: <8>, y: <9>]
     but: x was <1>

  at x
    expected: 8
    but was : 1
  at y
    expected: 9
    but was : 2
""");
    assertMessage(
        new Point(1, 2),
        new HasEqualValues<>(new Point(8, 9)),
"""
Expected: Point has values [x: <8>, y: <9>]
     but: 'x' was <1>

  at x
    expected: 8
    but was : 1
  at y
    expected: 9
    but was : 2
""");
  }

  @Test
  void whatAGetterThrowsIsShownAndKept() {
    assertFacts(
        new Blown(),
        hasProperty("fuse", anything()),
"""
at fuse: the getter threw java.lang.IllegalStateException: blown
""");
    assertSame(Blown.FAULT, failureOf(new Blown(), hasProperty("fuse", anything())).getCause());
    assertSame(
        Blown.FAULT,
        failureOf(List.of(new Blown()), hasItem(hasProperty("fuse", anything()))).getCause());
    assertSame(
        Blown.FAULT,
        failureOf(new Blown(), anyOf(nullValue(), hasProperty("fuse", anything()))).getCause());
    assertSame(
        Blown.FAULT,
        failureOf(new Blown(), allOf(nullValue(), hasProperty("fuse", anything()))).getCause());
    assertMessage(
        new Blown(),
        samePropertyValuesAs(new Socket()),
"""
Expected: same property values as Socket [fuse: <13>]
     but: Could not invoke public int org.hamcrest.beans.BeanMatchersTest$Socket.getFuse() on socket

  at fuse: the getter threw java.lang.IllegalStateException: blown
""");
    assertSame(Blown.FAULT, failureOf(new Blown(), samePropertyValuesAs(new Socket())).getCause());
    assertText(
        "Could not invoke public int org.hamcrest.beans.BeanMatchersTest$Blown.getFuse() on socket",
        assertThrows(IllegalArgumentException.class, () -> samePropertyValuesAs(new Blown()))
            .getMessage());
  }

  @Test
  void aMissingPropertySuggestsANameOrListsThem() {
    assertFacts(
        new Lamp("a", true),
        hasProperty("nmae", anything()),
"""
hint: did you mean "name"?
""");
    assertTrue(
        Failures.factsOf(new Lamp("a", true), hasProperty("colour"))
            .startsWith("properties of Lamp: name, on, secret\n"));
    assertFacts(new Object(), hasProperty("colour", anything()), "");
    assertFacts(
        new Wide(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
        hasProperty("colour"),
"""
properties of Wide: a, b, c, d, e, f, g, h, i, j, … 2 more
""");
  }

  @Test
  void publicFieldsAreCompared() {
    trial(new HasEqualValues<>(new Size(1, 2)), "Size has values [width: <1>, height: <2>]")
        .accepts(new Size(1, 2))
        .rejects(new Size(1, 3), "'height' was <3>")
        .rejects(new Size(0, 0), "'width' was <0>")
        .rejectsNullAndWrongType();
  }

  @Test
  void descriptorsIncludeRecordComponents() throws ReflectiveOperationException {
    Point point = new Point(1, 2);
    assertEquals(2, PropertyUtil.getPropertyDescriptor("y", point).getReadMethod().invoke(point));
    assertNull(PropertyUtil.getPropertyDescriptor("z", point));
    assertEquals(
        List.of("name", "on", "secret"),
        Stream.of(PropertyUtil.propertyDescriptorsFor(new Lamp("a", true), Object.class))
            .map(PropertyDescriptor::getName)
            .toList());
  }

  private record Wide(
      int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k, int l) {}

  public static class Lamp {
    private final String name;
    private final Boolean on;

    Lamp(String name, Boolean on) {
      this.name = name;
      this.on = on;
    }

    public String getName() {
      return name;
    }

    public Boolean isOn() {
      return on;
    }

    public void setSecret(String secret) {}
  }

  public static class Dimmer extends Lamp {
    Dimmer() {
      super("a", true);
    }

    public int getLevel() {
      return 1;
    }
  }

  public static class Socket {
    public int getFuse() {
      return 13;
    }

    @Override
    public String toString() {
      return "socket";
    }
  }

  public static class Blown extends Socket {
    static final RuntimeException FAULT = new IllegalStateException("blown");

    @Override
    public int getFuse() {
      throw FAULT;
    }
  }

  public static class Size {
    public final int width;
    public final int height;

    Size(int width, int height) {
      this.width = width;
      this.height = height;
    }
  }
}
