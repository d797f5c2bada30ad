package org.charmest.builtin.inspect;

import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.charmest.explain.judge.Untyped;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsEqual;
import org.junit.jupiter.api.Test;

class BuiltInKindTest {

  @Test
  void everyKindIsFoundByItsFactories() {
    Map<BuiltInKind, List<Matcher<?>>> table = new EnumMap<>(BuiltInKind.class);
    table.put(
        BuiltInKind.WRAPPER,
        List.of(is(1), both(is(1)).and(is(1)), describedAs("a", is(1)), Untyped.of(is(1))));
    table.put(
        BuiltInKind.ALL_OF,
        List.of(allOf(is(1), is(1)), hasItems(1, 2), allOf(greaterThan(1), lessThan(3))));
    table.put(BuiltInKind.ANY_OF, List.of(anyOf(is(1), is(1))));
    table.put(BuiltInKind.NOT, List.of(not(1)));
    table.put(BuiltInKind.ANYTHING, List.of(anything()));
    table.put(BuiltInKind.EQUAL_TO, List.of(equalTo(1)));
    table.put(BuiltInKind.INSTANCE_OF, List.of(instanceOf(String.class)));
    table.put(BuiltInKind.ORDERING, List.of(lessThan(1)));
    table.put(BuiltInKind.SUBSTRING, List.of(containsString("a")));
    table.put(BuiltInKind.START_OR_END, List.of(startsWith("a"), endsWith("a")));
    table.put(BuiltInKind.HAS_ITEM, List.of(hasItem(1)));
    table.put(BuiltInKind.HAS_ITEM_IN_ARRAY, List.of(hasItemInArray(1)));
    table.put(BuiltInKind.HAS_ENTRY, List.of(hasKey(1)));
    table.put(BuiltInKind.HAS_PROPERTY, List.of(hasProperty("a"), hasProperty("a", is(1))));
    table.put(
        BuiltInKind.SIZE,
        List.of(hasSize(1), iterableWithSize(1), arrayWithSize(1), aMapWithSize(1), hasLength(1)));
    table.put(BuiltInKind.OTHER, List.of(nullValue(), new IsEqual<>(1) {}));

    assertEquals(EnumSet.allOf(BuiltInKind.class), table.keySet());
    table.forEach(
        (kind, matchers) ->
            matchers.forEach(
                matcher -> assertEquals(kind, BuiltInKind.of(matcher), matcher::toString)));
  }
}
