package org.charmest.internal.structure;

import org.jspecify.annotations.Nullable;

/** How a part is reached from the value that holds it. */
public sealed interface Step {

  /** A named part, written {@code .name}. */
  record Field(String name) implements Step {}

  /** The value of a map's key. */
  record Key(@Nullable Object key) implements Step {}

  /**
   * An item. The index is that in the actual value, unless the item is missing there.
   *
   * @param ordered false if the index only tells where the item happened to be
   */
  record Item(int index, boolean ordered) implements Step {}

  /** The content of a wrapper such as {@code Optional}, which paths do not mention. */
  record Content() implements Step {}
}
