package org.charmest.data.internal.json;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.charmest.data.internal.value.NumberAdapter;
import org.charmest.data.internal.value.NumberClass;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Shows a part of a JSON tree to a user's matcher as maps, lists and Java's usual numbers. */
public final class JsonViews {

  /** An object or array, which a nested {@code equalToJson} takes as it was read. */
  interface View {
    Object tree();
  }

  private final NumberAdapter numbers;

  /** Makes views for this matcher. */
  public JsonViews(Matcher<?> matcher) {
    this.numbers = new NumberAdapter(matcher);
  }

  /** The value that the matcher gets for a node. */
  public @Nullable Object of(@Nullable Object node) {
    if (node instanceof BigDecimal number) {
      return numbers.adapt(NumberClass.of(number).convert(number));
    }
    if (node instanceof Map<?, ?> members) {
      return new ObjectView(members);
    }
    return node instanceof List<?> items ? new ArrayView(items) : node;
  }

  private final class ObjectView extends AbstractMap<String, @Nullable Object> implements View {
    private final Map<?, ?> tree;

    ObjectView(Map<?, ?> tree) {
      this.tree = tree;
    }

    @Override
    public Object tree() {
      return tree;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return tree.containsKey(key);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
      return JsonViews.this.of(tree.get(key));
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      tree.forEach((key, node) -> members.put((String) key, JsonViews.this.of(node)));
      return Collections.unmodifiableMap(members).entrySet();
    }
  }

  private final class ArrayView extends AbstractList<@Nullable Object> implements View {
    private final List<?> tree;

    ArrayView(List<?> tree) {
      this.tree = tree;
    }

    @Override
    public Object tree() {
      return tree;
    }

    @Override
    public @Nullable Object get(int index) {
      return JsonViews.this.of(tree.get(index));
    }

    @Override
    public int size() {
      return tree.size();
    }
  }
}
