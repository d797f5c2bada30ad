package org.charmest.explain.internal.difference;

import static org.charmest.explain.internal.difference.Samples.differ;
import static org.charmest.explain.internal.difference.Samples.with;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which fields {@code equalTo} lists, and in what order. */
class FieldDiffTest {
  static final class Parent {
    String name = "order";
    final List<Child> children = new ArrayList<>();

    @Override
    public boolean equals(Object other) {
      return other instanceof Parent parent && name.equals(parent.name);
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  static final class Child {
    final Parent parent = new Parent();
    Collection<String> tags = List.of();
    int hash;
    String cachedText;
    int qty;

    Child(int qty) {
      this.qty = qty;
      parent.children.add(this);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Child child && qty == child.qty && parent.equals(child.parent);
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @Test
  void ownFieldsComeFirstWithoutCachesOrTheParent() {
    Child actual = new Child(2);
    actual.parent.name = "other";
    actual.tags = List.of("a");
    actual.hash = 7;
    actual.cachedText = "2";

    differ(
        new Child(1),
        actual,
        """
        2 differences
        at qty
          expected: 1
          but was : 2
        at tags[0]
          unexpected: "a"
        """);
  }

  @Test
  void theParentIsListedIfNothingElseDiffers() {
    differ(
        new Child(1),
        with(new Child(1), child -> child.parent.name = "other"),
        """
        at parent.name
          expected: "order"
          but was : "other"
        """);
  }

  @Test
  void anUnreadableFieldHidesNothing() {
    Collection<String> closed =
        new AbstractList<>() {
          @Override
          public String get(int index) {
            throw new IllegalStateException("closed");
          }

          @Override
          public int size() {
            throw new IllegalStateException("closed");
          }

          @Override
          public String toString() {
            return "lazy list";
          }
        };

    differ(
        with(new Child(1), child -> child.tags = List.of("a")),
        with(new Child(2), child -> child.tags = closed),
        """
        2 differences
        at qty
          expected: 1
          but was : 2
        at tags
          expected: ["a"]
          but was : lazy list
          comparing the values threw java.lang.IllegalStateException: closed
        """);
  }

  @Test
  void aBufferGetsWhatAnArrayGets() {
    ByteBuffer actual = ByteBuffer.wrap(new byte[] {9, 1, -1}, 1, 2);

    differ(
        ByteBuffer.wrap(new byte[] {1, 2}),
        actual,
        """
        1 difference in 2 bytes
        first difference at offset 1 (0x1)
        expected: 01 [02]
        but was : 01 [ff]
        """);
    assertEquals(1, actual.position());
    differ(
        ByteBuffer.wrap(new byte[] {1}),
        ByteBuffer.allocate(1).put((byte) 1),
        """
        0 bytes, expected 1
        first difference at offset 0 (0x0)
        expected: [01]
        but was : [end]
        hint: only the bytes after a buffer's position count; flip() the actual one
        """);
  }

  @Test
  void similarityIsTheShareOfEqualParts() {
    assertEquals(1, Differences.similarity(List.of(1), List.of(1)));
    assertEquals(
        0.75, Differences.similarity(List.of(1, List.of(2, 3)), List.of(1, List.of(2, 4))));
    assertEquals(0.5, Differences.similarity(Map.of("a", 1), Map.of("a", 1, "b", 2)));
    assertEquals(0.98, Differences.similarity("a".repeat(50), "a".repeat(49) + "b"));
    assertEquals(0, Differences.similarity("a", null));
    assertEquals(0, Differences.similarity(new Samples.Hostile(), new Samples.Hostile()));
  }
}
