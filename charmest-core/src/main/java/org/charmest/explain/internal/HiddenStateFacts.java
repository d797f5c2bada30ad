package org.charmest.explain.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.difference.FieldPrinter;
import org.charmest.explain.judge.Items;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.print.Escapes;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.charmest.internal.state.ClassState;
import org.charmest.internal.state.Proxies;
import org.hamcrest.StringDescription;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a value's own text hides: the fields behind an address, an exception's causes, a
 * text's lines.
 */
final class HiddenStateFacts {

  private static final Pattern ADDRESS = Pattern.compile("@[0-9a-f]{1,8}\\b");
  private static final int MAX_OBJECTS = 2_000;
  private static final int MAX_ITEMS = 200;
  private static final int LEAST_LINES = 3;
  private static final int MAX_CAUSES = 20;
  private static final int MAX_EXCEPTIONS = 3;
  private static final int WIDTH = 400;

  private HiddenStateFacts() {}

  /**
   * The fields of each object, in or under these values, that the text shows only by its address.
   */
  static List<Fact> fieldsBehindAddresses(List<@Nullable Object> values, String text) {
    List<Fact> facts = new ArrayList<>();
    if (!ADDRESS.matcher(text).find()) {
      return facts;
    }
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<@Nullable Object> queue = new ArrayList<>(values);
    for (int i = 0; i < queue.size() && facts.size() < Limits.shown(); i++) {
      Object value = queue.get(i);
      if (value != null
          && !Equality.isPlain(value)
          && Proxies.unloaded(value) == null
          && seen.add(value)) {
        addFields(value, text, facts);
        if (queue.size() < MAX_OBJECTS) {
          queue.addAll(itemsOf(value));
          queue.addAll(fieldsOf(value));
        }
      }
    }
    return facts;
  }

  private static void addFields(Object value, String text, List<Fact> facts) {
    // The name is looked for first, as the hash code runs the user's code.
    if (!text.contains(value.getClass().getName() + "@")
        || !text.contains(Values.identity(value))) {
      return;
    }
    Object printer = FieldPrinter.of(value);
    String fields =
        printer instanceof FieldPrinter
            ? Values.brief(printer, Math.max(WIDTH, Limits.valueWidth()))
            : "{}";
    if (!fields.endsWith("{}")
        && !fields.equals(Values.identity(printer == null ? value : printer))
        && !text.contains(fields)) {
      String address = Values.identity(value);
      facts.add(
          new Fact.Detail(
              Values.typeName(value) + address.substring(address.lastIndexOf('@')), fields));
    }
  }

  /** A text of several lines as those lines, where the message so far has only their escapes. */
  static List<Fact> linesOf(@Nullable Object value, String text) {
    if (!(value instanceof String string) || string.length() > Limits.messageLength() / 3) {
      return List.of();
    }
    String[] lines = string.split("\r?\n", -1);
    if (lines.length < LEAST_LINES
        || text.contains(string)
        || !text.contains(new StringDescription().appendValue(string).toString())) {
      return List.of();
    }
    List<Fact> numbered = new ArrayList<>();
    for (int i = 0; i < lines.length - (string.endsWith("\n") ? 1 : 0); i++) {
      numbered.add(new Fact.Detail(Integer.toString(i + 1), Escapes.visible(lines[i])));
    }
    return List.of(new Fact.Group("its lines", numbered));
  }

  /** Where the value, or each exception among its items, was thrown, and what caused it. */
  static List<Fact> ofExceptions(@Nullable Object value, FactCollector collector, String text) {
    if (value instanceof Throwable thrown) {
      collector.causedBy(thrown);
      return chain(thrown, text);
    }
    List<Fact> facts = new ArrayList<>();
    for (Object item : value == null || Equality.isPlain(value) ? List.of() : itemsOf(value)) {
      if (item instanceof Throwable thrown && facts.size() < MAX_EXCEPTIONS) {
        collector.causedBy(thrown);
        List<Fact> chain = chain(thrown, text);
        facts.addAll(
            chain.isEmpty() ? List.of() : List.of(new Fact.Group(Values.brief(thrown), chain)));
      }
    }
    return facts;
  }

  private static List<Fact> chain(Throwable thrown, String text) {
    List<Fact> facts = new ArrayList<>();
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Throwable root = thrown;
    addPlace("thrown at", thrown, text, facts);
    seen.add(thrown);
    for (Throwable cause = thrown.getCause();
        cause != null && seen.add(cause);
        cause = cause.getCause()) {
      root = cause;
      if ((seen.size() <= MAX_CAUSES || cause.getCause() == null)
          && !text.contains("Caused by: " + Values.abridged(cause, WIDTH))) {
        facts.add(
            new Fact.Detail(
                "caused by", Values.brief(cause, Math.max(WIDTH, Limits.valueWidth()))));
      }
    }
    if (root != thrown) {
      addPlace("thrown at", root, text, facts);
    }
    return facts;
  }

  /** The first frame outside the JDK says more than the one inside it that threw. */
  private static void addPlace(String key, Throwable thrown, String text, List<Fact> facts) {
    StackTraceElement[] frames = thrown.getStackTrace();
    Arrays.stream(frames)
        .filter(frame -> !frame.getClassName().matches("(java|javax|jdk|sun|com\\.sun)\\..*"))
        .findFirst()
        .map(
            frame ->
                frame.getClassName()
                    + "."
                    + frame.getMethodName()
                    + "("
                    + frame.getFileName()
                    + ":"
                    + frame.getLineNumber()
                    + ")")
        .filter(place -> !text.contains(place))
        .ifPresent(place -> facts.add(new Fact.Detail(key, place)));
  }

  private static List<?> itemsOf(Object value) {
    if (value instanceof Map<?, ?> map) {
      List<@Nullable Object> both = new ArrayList<>(itemsOf(map.values()));
      both.addAll(itemsOf(map.keySet()));
      return Collections.unmodifiableList(both);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    } else if (value instanceof Optional<?> optional) {
      return optional.isPresent() ? List.of(optional.get()) : List.of();
    } else if (value instanceof AtomicReference<?> reference) {
      return Collections.singletonList(reference.get());
    } else if (value instanceof Object[] items) {
      return itemsOf(Arrays.asList(items));
    }
    try {
      return value instanceof Collection<?> items
          ? Items.sample(items, MAX_ITEMS).items()
          : List.of();
    } catch (RuntimeException unreadable) {
      return List.of();
    }
  }

  private static List<@Nullable Object> fieldsOf(Object value) {
    List<@Nullable Object> fields = new ArrayList<>();

    try {
      if (!(value instanceof Collection<?> || value instanceof Map<?, ?>)) {
        ClassState.of(value.getClass()).members().forEach(member -> fields.add(member.read(value)));
      }
      return fields;
    } catch (RuntimeException unreadable) {
      return fields;
    }
  }
}
