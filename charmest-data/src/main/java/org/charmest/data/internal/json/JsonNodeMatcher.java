package org.charmest.data.internal.json;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.charmest.data.internal.binding.AdaptedMatcher;
import org.charmest.data.internal.binding.ValueAdapter;
import org.charmest.internal.structure.Place;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Shows a node of a JSON tree to a user's matcher as maps, lists, strings and Java's usual numbers.
 *
 * <p>That matcher may hold another JSON matcher, which must take the string {@code "5"} as a string
 * and not parse it. A {@code String} cannot carry a mark, and any matcher may stand between the
 * two. So while the user's matcher runs, the thread remembers which values came from the tree.
 */
public final class JsonNodeMatcher extends BaseMatcher<@Nullable Object> {

  private static final ThreadLocal<@Nullable IdentityHashMap<Object, Object>> SHOWN =
      new ThreadLocal<>();

  private interface View {
    Object node();
  }

  private final Matcher<?> matcher;

  /** Wraps a user's matcher. */
  public JsonNodeMatcher(Matcher<?> matcher) {
    this.matcher = AdaptedMatcher.of(matcher, JsonNodeMatcher::show);
  }

  /** The node that a value was made from, or {@link Place#ABSENT} if it is from no tree. */
  static @Nullable Object nodeOf(@Nullable Object value) {
    if (value instanceof View view) {
      return view.node();
    }
    IdentityHashMap<Object, Object> shown = SHOWN.get();
    if (shown == null) {
      return Place.ABSENT;
    }
    return value == null ? null : shown.getOrDefault(value, Place.ABSENT);
  }

  @Override
  public boolean matches(@Nullable Object node) {
    return remembering(() -> matcher.matches(node));
  }

  @Override
  public void describeMismatch(@Nullable Object node, Description mismatch) {
    remembering(
        () -> {
          matcher.describeMismatch(node, mismatch);
          return false;
        });
  }

  @Override
  public void describeTo(Description description) {
    description.appendDescriptionOf(matcher);
  }

  private static boolean remembering(BooleanSupplier step) {
    IdentityHashMap<Object, Object> outer = SHOWN.get();
    SHOWN.set(new IdentityHashMap<>(2));
    try {
      return step.getAsBoolean();
    } finally {
      SHOWN.set(outer);
    }
  }

  private static @Nullable Object show(@Nullable Object node, ValueAdapter adapter) {
    if (node instanceof JsonObject members) {
      return new ObjectView(members, adapter);
    }
    if (node instanceof List<?> items) {
      return new ArrayView(items, adapter);
    }
    Object value =
        node instanceof BigDecimal number ? adapter.adaptDecimal(number) : adapter.adapt(node);
    IdentityHashMap<Object, Object> shown = SHOWN.get();
    if (shown != null && value != null) {
      shown.put(value, node);
    }
    return value;
  }

  private static final class ObjectView extends AbstractMap<String, @Nullable Object>
      implements View {
    private final JsonObject node;
    private final ValueAdapter adapter;

    ObjectView(JsonObject node, ValueAdapter adapter) {
      this.node = node;
      this.adapter = adapter;
    }

    @Override
    public Object node() {
      return node;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return key instanceof String name && node.indexOf(name) >= 0;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
      int member = key instanceof String name ? node.indexOf(name) : -1;
      return member < 0 ? null : show(node.value(member), adapter);
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
      return Collections.unmodifiableMap(node.toMap(value -> show(value, adapter))).entrySet();
    }
  }

  private static final class ArrayView extends AbstractList<@Nullable Object> implements View {
    private final List<?> node;
    private final ValueAdapter adapter;

    ArrayView(List<?> node, ValueAdapter adapter) {
      this.node = node;
      this.adapter = adapter;
    }

    @Override
    public Object node() {
      return node;
    }

    @Override
    public @Nullable Object get(int index) {
      return show(node.get(index), adapter);
    }

    @Override
    public int size() {
      return node.size();
    }
  }
}
