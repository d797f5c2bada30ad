package org.charmest.compatibility.differential;

import java.beans.PropertyChangeEvent;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.EventObject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.namespace.NamespaceContext;
import org.charmest.compatibility.Jars;
import org.charmest.internal.xml.SafeXml;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The values that matchers are built from and tried on: few, so that they often match. */
public final class Values {
  private Values() {}

  public record Point(int x, String name) {}

  public static class Bean {
    public final String name;
    public final Object next;

    Bean(String name, Object next) {
      this.name = name;
      this.next = next;
    }

    public String getName() {
      return name;
    }

    public Object getNext() {
      return next;
    }

    @Override
    public String toString() {
      return "Bean " + name;
    }
  }

  public static final class WiderBean extends Bean {
    WiderBean() {
      super("a", 1);
    }

    public int getX() {
      return 1;
    }
  }

  public static final class WriteOnlyBean {
    public void setSecret(String unused) {}
  }

  public static final class BrokenBean {
    private final String name;

    BrokenBean(String name) {
      this.name = name;
    }

    public String getName() {
      return Objects.requireNonNull(name, "no name yet");
    }
  }

  private static final class Unprintable {
    @Override
    public String toString() {
      throw new IllegalStateException("no text yet");
    }
  }

  /** Equal objects with different hash codes, which a hash table would not find. */
  @SuppressWarnings("checkstyle:EqualsHashCode")
  private static final class WithoutHashCode {
    @Override
    public boolean equals(Object other) {
      return other instanceof WithoutHashCode;
    }
  }

  static final List<Object> COMMON = Arrays.asList(null, 0, 1, 1, 2, "a", "a", "b");

  /** None holds the letter i, whose case depends on the locale. */
  static final List<String> STRINGS =
      List.of(
          "",
          " ",
          "a",
          "A",
          "b",
          "ab",
          "a b",
          " a \t b\r\n",
          "a\u00a0b",
          "\u2003",
          "\"q\\",
          "ß",
          "SS",
          "ΟΔΟΣ",
          "οδοσ",
          "ς",
          "\u001b[0m",
          "\ud83d",
          "😀",
          "1",
          "null");

  static final List<Double> DOUBLES =
      List.of(0.0, -0.0, 0.5, 1.0, 1.1, -1.0, Double.NaN, Double.POSITIVE_INFINITY);

  static final List<BigDecimal> DECIMALS =
      Stream.of("0", "1", "1.0", "0.5", "-2", "1E+3", "1." + "0".repeat(39) + "1")
          .map(BigDecimal::new)
          .toList();

  static final List<Object> COMPARABLES =
      List.of(0, 1, 1, 2, 1L, 1.0, Double.NaN, "a", "b", new BigDecimal("1.0"), TimeUnit.DAYS);

  static final List<Class<?>> CLASSES =
      List.of(
          Object.class,
          String.class,
          Number.class,
          int.class,
          List.class,
          int[].class,
          Bean.class,
          EventObject.class,
          PropertyChangeEvent.class);

  static final List<Object> BEANS =
      List.of(
          new Bean("a", 1),
          new Bean("a", 1),
          new Bean("b", null),
          new Bean(null, new int[] {1}),
          new Bean("a", new Bean("b", 2)),
          new WiderBean(),
          new BrokenBean("a"),
          new BrokenBean(null),
          new Point(1, "a"),
          new Point(2, "a"));

  /** Dates and timestamps disagree on whether they are equal. */
  static final List<Object> AWKWARD =
      List.of(new Date(0), new Timestamp(0), new WithoutHashCode(), new WithoutHashCode(), 1L);

  static final List<List<Object>> LISTS =
      List.of(
          List.of(),
          List.of(1),
          List.of("a"),
          Collections.singletonList(null),
          List.of(1, 1),
          List.of(1, 2),
          List.of(2, 1),
          List.of("a", 1),
          Arrays.asList("a", null),
          List.of(0, 1, 2),
          List.of(2, "b", 1, "a", 0),
          List.of(List.of(1), List.of()),
          List.of(new int[] {1}),
          List.of(BEANS.get(0), BEANS.get(8)),
          AWKWARD,
          List.<Object>copyOf(IntStream.range(0, 70).boxed().toList()));

  /** Binds every prefix to one namespace. */
  static final NamespaceContext NAMESPACES =
      new NamespaceContext() {
        @Override
        public String getNamespaceURI(String prefix) {
          return "urn:shop";
        }

        @Override
        public String getPrefix(String uri) {
          return "s";
        }

        @Override
        public Iterator<String> getPrefixes(String uri) {
          return List.of("s").iterator();
        }
      };

  static final List<Object> ALL =
      Stream.of(
              COMMON.stream().distinct().toList(),
              STRINGS,
              DOUBLES,
              DECIMALS,
              CLASSES.subList(0, 4),
              BEANS,
              AWKWARD,
              LISTS,
              LISTS.stream().map(List::toArray).toList(),
              containers(),
              others())
          .<Object>flatMap(List::stream)
          .toList();

  private static List<Object> containers() {
    Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.put("A", 1);
    Set<String> anyCaseSet = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    anyCaseSet.add("A");
    Map<Object, Object> withNulls = new HashMap<>();
    withNulls.put(null, 1);
    withNulls.put("a", null);
    withNulls.put(AWKWARD.get(2), "a");
    Iterable<Integer> bare = List.of(1, 2)::iterator;
    return List.of(
        Map.of(),
        Map.of("a", 1),
        new HashMap<>(Map.of(1, "a", 2, List.of(1))),
        new ConcurrentHashMap<>(Map.of("b", 2)),
        new IdentityHashMap<>(Map.of(new String("a"), 1)),
        anyCase,
        withNulls,
        Set.of(1),
        anyCaseSet,
        new HashSet<>(Arrays.asList(1, "a", null)),
        new ArrayList<>(List.of(1, 2)),
        new LinkedList<>(List.of(1, 2)),
        new ArrayDeque<>(List.of(1)),
        bare,
        new int[] {1},
        new long[] {1},
        new byte[] {1, -1},
        new char[] {'a'},
        new double[] {Double.NaN, -0.0},
        new String[] {"a"},
        new int[][] {{1}});
  }

  private static List<Object> others() {
    return List.of(
        'a',
        '\n',
        1f,
        (short) 1,
        (byte) 1,
        true,
        TimeUnit.DAYS,
        Optional.of(1),
        new WriteOnlyBean(),
        new Unprintable(),
        new StringBuilder("a"),
        new EventObject("a"),
        new PropertyChangeEvent(1, "name", "a", "b"),
        Jars.HAMCREST_3.toFile(),
        Jars.TESTS.toFile(),
        new File("a"),
        Path.of("a"),
        xml("<r n='1'><e>a</e><e>b</e></r>"),
        xml("<r/>"),
        xml("<r xmlns='urn:shop'>a</r>"));
  }

  public static Node xml(String text) {
    try {
      return SafeXml.parse(new InputSource(new StringReader(text)));
    } catch (IOException | SAXException e) {
      throw new IllegalStateException(e);
    }
  }
}
