package org.charmest.builtin.inspect;

import org.hamcrest.Matcher;

/**
 * Which of Hamcrest's matchers a matcher is. A subclass may decide by other rules, so it is none.
 */
public enum BuiltInKind {
  /** Gives the answer of its one part, such as {@code is}. */
  WRAPPER,
  ALL_OF,
  ANY_OF,
  NOT,
  ANYTHING,
  EQUAL_TO,
  INSTANCE_OF,
  /** {@code greaterThan} and its kin. */
  ORDERING,
  SUBSTRING,
  START_OR_END,
  HAS_ITEM,
  HAS_ITEM_IN_ARRAY,
  HAS_ENTRY,
  HAS_PROPERTY,
  /** Hands a size or a length to its one part. */
  SIZE,
  OTHER;

  /** Goes by name, as some of the classes are not public and none needs to be loaded. */
  public static BuiltInKind of(Matcher<?> matcher) {
    return switch (matcher.getClass().getName()) {
      case "org.hamcrest.core.Is",
          "org.hamcrest.core.CombinableMatcher",
          "org.hamcrest.core.DescribedAs",
          "org.charmest.explain.judge.Untyped" ->
          WRAPPER;
      case "org.hamcrest.core.AllOf", "org.hamcrest.core.HasAllValues", "org.hamcrest.core.Range" ->
          ALL_OF;
      case "org.hamcrest.core.AnyOf" -> ANY_OF;
      case "org.hamcrest.core.IsNot" -> NOT;
      case "org.hamcrest.core.IsAnything" -> ANYTHING;
      case "org.hamcrest.core.IsEqual" -> EQUAL_TO;
      case "org.hamcrest.core.IsInstanceOf" -> INSTANCE_OF;
      case "org.hamcrest.comparator.ComparatorMatcher" -> ORDERING;
      case "org.hamcrest.core.StringContains" -> SUBSTRING;
      case "org.hamcrest.core.IsIterableContaining", "org.hamcrest.core.IsCollectionContaining" ->
          HAS_ITEM;
      case "org.hamcrest.collection.HasItemInArray" -> HAS_ITEM_IN_ARRAY;
      case "org.hamcrest.collection.IsMapContaining" -> HAS_ENTRY;
      case "org.hamcrest.collection.IsCollectionWithSize",
          "org.hamcrest.collection.IsIterableWithSize",
          "org.hamcrest.collection.IsArrayWithSize",
          "org.hamcrest.collection.IsMapWithSize",
          "org.hamcrest.text.CharSequenceLength" ->
          SIZE;
      case "org.hamcrest.beans.HasProperty", "org.hamcrest.beans.HasPropertyWithValue" ->
          HAS_PROPERTY;
      case "org.hamcrest.core.StringStartsWith", "org.hamcrest.core.StringEndsWith" -> START_OR_END;
      default -> OTHER;
    };
  }
}
