package org.charmest.compatibility.differential;

import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.charmest.compatibility.Jars;

/** Makes random matcher expressions, choosing each argument by its parameter's type. */
final class RandomCalls {
  private static final List<String> PROPERTIES = List.of("name", "next", "x", "secret", "absent");
  private static final List<String> PATHS = List.of("name", "x", "next.name", "next.absent", "");
  private static final List<String> XPATHS =
      List.of("/r", "//e", "/r/@n", "count(//e)", "/x", "[", "/s:r", "/r/text()");
  private static final List<String> REGEXES = List.of("a", "a.*", "(?s).*b\\s*", "", "(");
  private static final List<String> TEMPLATES = List.of("plain", "%0", "%1 of %0", "100%", "a%20b");

  /**
   * Most inner matchers are drawn from these, which match often enough to exercise their parent.
   */
  private static final List<Executable> LIKELY =
      named("equalTo", "anything", "not", "greaterThan", "instanceOf", "invertedIsEqual");

  private final Random random;

  RandomCalls(long seed) {
    random = new Random(seed);
  }

  private static List<Executable> named(String... names) {
    return Factories.ALL.stream().filter(each -> Set.of(names).contains(each.getName())).toList();
  }

  /** A call of this factory, with matchers nested at most about {@code depth} deep. */
  Call of(Executable factory, int depth) {
    Call receiver =
        Factories.needsReceiver(factory)
            ? of(pick(Factories.producing(factory.getDeclaringClass())), depth - 1)
            : null;
    List<Object> arguments = new ArrayList<>();
    for (Parameter parameter : factory.getParameters()) {
      arguments.add(argument(factory, parameter, depth - 1));
    }
    if (Factories.name(factory).equals("ArrayAsIterableMatcher")) {
      arguments.set(0, of(pick(named("org.hamcrest.core.Every")), depth - 1));
    } else if (Factories.name(factory).equals("HasPropertyWithValue") && arguments.size() == 3) {
      arguments.set(2, "at %s: ");
    }
    return new Call(factory, receiver, arguments);
  }

  private Call matcher(Executable parent, int depth) {
    boolean takesNull = parent.getDeclaringClass().getName().startsWith("org.hamcrest.");
    if (takesNull && random.nextInt(Factories.name(parent).endsWith("XPath") ? 5 : 30) == 0) {
      return Call.NULL_MATCHER;
    }
    return of(pick(depth > 0 && random.nextInt(3) == 0 ? Factories.ALL : LIKELY), depth);
  }

  private Object argument(Executable factory, Parameter parameter, int depth) {
    String owner = factory.getDeclaringClass().getSimpleName() + "." + Factories.name(factory);
    String type = parameter.getParameterizedType().getTypeName();
    if (Factories.MATCHER.isAssignableFrom(parameter.getType())) {
      return matcher(factory, depth);
    }
    if (type.contains("org.hamcrest.Matcher")) {
      return new Call.Parts(several(() -> matcher(factory, depth)));
    }
    return switch (parameter.getType().getSimpleName()) {
      case "Object" -> owner.matches(".*(PropertyValues|EqualValues).*") ? bean() : value();
      case "Object[]" -> items().toArray();
      case "Collection" -> collection();
      case "String" -> random.nextInt(40) == 0 ? null : string(owner);
      case "String[]" -> several(() -> string(owner)).toArray(String[]::new);
      case "List", "Iterable" -> several(() -> string(owner));
      case "Comparable" -> pick(Values.COMPARABLES);
      case "Comparator" -> pick(List.<Comparator<?>>of(Collections.reverseOrder(), (a, b) -> 0));
      case "Class" -> pick(Values.CLASSES);
      case "Pattern" -> Pattern.compile(pick(REGEXES.subList(0, 4)));
      case "BigDecimal" -> pick(Values.DECIMALS);
      case "NamespaceContext" -> random.nextBoolean() ? null : Values.NAMESPACES;
      case "boolean" -> random.nextBoolean();
      case "int" -> random.nextInt(3);
      case "long" -> pick(List.of(0L, Jars.HAMCREST_3.toFile().length()));
      case "double" -> pick(Values.DOUBLES);
      default -> throw new AssertionError("No values for " + parameter + " of " + factory);
    };
  }

  private String string(String owner) {
    if (owner.contains("AtPath")) {
      return pick(PATHS);
    } else if (owner.contains("Property")) {
      return pick(PROPERTIES);
    } else if (owner.contains("XPath")) {
      return pick(XPATHS);
    } else if (owner.contains("matches")) {
      return pick(REGEXES);
    }
    return pick(owner.contains("escribedAs") ? TEMPLATES : Values.STRINGS);
  }

  private Object bean() {
    return pick(random.nextInt(10) == 0 ? Values.COMMON : Values.BEANS);
  }

  private Object value() {
    return pick(random.nextInt(3) == 0 ? Values.ALL : Values.COMMON);
  }

  /** Often a whole list of the values, perhaps shuffled: long ones reach the fast paths. */
  private List<Object> items() {
    if (random.nextBoolean()) {
      return several(this::value);
    }
    List<Object> items = new ArrayList<>(pick(Values.LISTS));
    if (random.nextBoolean()) {
      Collections.shuffle(items, random);
    }
    return items;
  }

  private Object collection() {
    return switch (random.nextInt(3)) {
      case 0 -> pick(Values.LISTS);
      case 1 -> new HashSet<>(items());
      default -> pick(Values.ALL.stream().filter(value -> value instanceof Set).toList());
    };
  }

  private <T> List<T> several(Supplier<T> item) {
    return new ArrayList<>(Stream.generate(item).limit(pick(List.of(0, 1, 1, 2, 2, 3))).toList());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
