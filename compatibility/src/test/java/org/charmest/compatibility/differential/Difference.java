package org.charmest.compatibility.differential;

import static javax.xml.xpath.XPathConstants.NODE;
import static org.charmest.compatibility.differential.Reference.REAL;

import java.io.File;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.charmest.compatibility.differential.Values.BrokenBean;
import org.charmest.compatibility.differential.Values.Point;
import org.w3c.dom.Node;

/**
 * The deliberate differences of docs/migrating.md that random expressions can reach. None is a free
 * pass: each names its factories and works out the right verdict by itself, the slow and plain way.
 */
enum Difference {
  GREEDY_PAIRING(
      "containsInAnyOrder",
      "arrayContainingInAnyOrder",
      "IsIterableContainingInAnyOrder",
      "IsArrayContainingInAnyOrder") {
    @Override
    Boolean rightVerdict(Reference matcher, Object value) {
      List<Object> items = itemsFor(matcher, value);
      List<Behaviour> parts =
          matcher.argument(0) instanceof Object[] values
              ? Stream.of(values).map(REAL::equalTo).map(REAL::behaviourOf).toList()
              : matcher.parts();
      return items != null && items.size() == parts.size() && pairs(items, parts) ? true : null;
    }
  },

  NULL_IN_COMBINATOR("and", "or", "CombinableMatcher") {
    @Override
    Boolean rightVerdict(Reference matcher, Object value) {
      if (value != null) {
        return null;
      }
      return matcher.name().equals("or")
          ? matcher.parts().stream().anyMatch(part -> part.matches(null))
          : matcher.parts().stream().allMatch(part -> part.matches(null));
    }
  },

  RECORD_PROPERTY("hasProperty", "HasProperty", "HasPropertyWithValue", "hasPropertyAtPath") {
    @Override
    boolean changesMismatch() {
      return true;
    }

    @Override
    Boolean rightVerdict(Reference matcher, Object value) {
      Object name = matcher.argument(0);
      if (!(value instanceof Point point) || !("x".equals(name) || "name".equals(name))) {
        return null;
      }
      Object component = name.equals("x") ? point.x() : point.name();
      return matcher.parts().stream().allMatch(part -> part.matches(component));
    }
  },

  RECORD_VALUES("samePropertyValuesAs", "SamePropertyValuesAs", "HasEqualValues") {
    @Override
    boolean changesDescription(Reference matcher) {
      return matcher.argument(0) instanceof Point;
    }

    @Override
    Boolean rightVerdict(Reference matcher, Object value) {
      if (!(matcher.argument(0) instanceof Point expected) || !(value instanceof Point actual)) {
        return null;
      }
      List<Object> ignored =
          matcher.name().equals("HasEqualValues") ? List.of() : items(matcher.argument(1));
      return (ignored.contains("x") || actual.x() == expected.x())
          && (ignored.contains("name") || actual.name().equals(expected.name()));
    }
  },

  THROWING_GETTER("samePropertyValuesAs", "SamePropertyValuesAs") {
    @Override
    Boolean rightVerdict(Reference matcher, Object value) {
      return value instanceof BrokenBean bean
              && Outcome.of(bean::getName).threw()
              && !items(matcher.argument(1)).contains("name")
          ? false
          : null;
    }
  },

  ABSENT_FILE("aFileWithSize") {
    @Override
    Boolean rightVerdict(Reference matcher, Object value) {
      return value instanceof File file && !file.exists() ? false : null;
    }
  },

  ABSENT_NODE("hasXPath", "HasXPath") {
    @Override
    Boolean rightVerdict(Reference matcher, Object value) {
      if (!(value instanceof Node node)) {
        return null;
      }
      try {
        XPath xpath = XPathFactory.newInstance().newXPath();
        if (matcher.call().arguments().contains(Values.NAMESPACES)) {
          xpath.setNamespaceContext(Values.NAMESPACES);
        }
        String element = ((String) matcher.argument(0)).replace("/text()", "");
        boolean absent = xpath.evaluate(element, node, NODE) == null;
        return absent ? false : null;
      } catch (XPathExpressionException notANodeSet) {
        return null;
      }
    }
  },

  NULL_CONTENT_MATCHER("hasXPath", "HasXPath") {
    @Override
    Boolean rightVerdict(Reference matcher, Object value) {
      return value instanceof Node && matcher.call().arguments().contains(Call.NULL_MATCHER)
          ? false
          : null;
    }
  },

  NOT_WHITE_SPACE(
      "equalToCompressingWhiteSpace", "equalToIgnoringWhiteSpace", "IsEqualCompressingWhiteSpace") {
    @Override
    Boolean rightVerdict(Reference matcher, Object value) {
      Pattern spaces = Pattern.compile("[\\s\\p{Z}]+");
      return value instanceof String actual
              && matcher.argument(0) instanceof String expected
              && !spaces
                  .matcher(actual)
                  .replaceAll("")
                  .equals(spaces.matcher(expected).replaceAll(""))
          ? false
          : null;
    }
  },

  ROUNDING("closeTo", "BigDecimalCloseTo") {
    @Override
    Boolean rightVerdict(Reference matcher, Object value) {
      return value instanceof BigDecimal actual
              && matcher.argument(0) instanceof BigDecimal expected
              && matcher.argument(1) instanceof BigDecimal error
          ? actual.subtract(expected).abs().compareTo(error) <= 0
          : null;
    }
  },

  NOTHING_EXPECTED(
      "contains",
      "arrayContaining",
      "containsInRelativeOrder",
      "IsIterableContainingInOrder",
      "IsArrayContainingInOrder",
      "IsIterableContainingInRelativeOrder") {
    @Override
    Boolean rightVerdict(Reference matcher, Object value) {
      Object expected = matcher.argument(0);
      boolean nothing =
          expected instanceof Object[] array ? array.length == 0 : matcher.parts().isEmpty();
      List<Object> items = itemsFor(matcher, value);
      return nothing && items != null
          ? items.isEmpty() || matcher.name().endsWith("RelativeOrder")
          : null;
    }
  },

  NOT_COMPARABLE(
      "comparesEqualTo", "greaterThan", "greaterThanOrEqualTo", "lessThan", "lessThanOrEqualTo") {
    @Override
    Boolean rightVerdict(Reference matcher, Object value) {
      Object bound = matcher.argument(0);
      return Outcome.of(() -> compare(value, bound)).threw()
              && Outcome.of(() -> matcher.uncorrected().mismatch(value)).threw()
          ? false
          : null;
    }
  },

  COLLECTION_REFUSES_VALUE("in", "isIn", "IsIn") {
    @Override
    Boolean rightVerdict(Reference matcher, Object value) {
      return matcher.argument(0) instanceof Collection<?> collection
              && Outcome.of(() -> collection.contains(value)).threw()
          ? false
          : null;
    }
  },

  PERCENT_IN_DESCRIPTION("describedAs", "DescribedAs") {
    @Override
    boolean changesDescription(Reference matcher) {
      return Outcome.of(matcher.uncorrected()::description).threw();
    }
  };

  private final Set<String> factories;

  Difference(String... factories) {
    this.factories = Set.of(factories);
  }

  /** The verdict that Charmest must give, or null where this difference has no say. */
  Boolean rightVerdict(Reference matcher, Object value) {
    return null;
  }

  boolean changesDescription(Reference matcher) {
    return false;
  }

  /** Whether the mismatch is worded anew even where Hamcrest's verdict happens to be right. */
  boolean changesMismatch() {
    return false;
  }

  static List<Difference> concerning(String factory) {
    return Stream.of(values())
        .filter(difference -> difference.factories.contains(factory))
        .toList();
  }

  private static boolean pairs(List<Object> items, List<Behaviour> parts) {
    for (int i = 0; i < parts.size(); i++) {
      List<Behaviour> others = new ArrayList<>(parts);
      if (others.remove(i).matches(items.get(0)) && pairs(items.subList(1, items.size()), others)) {
        return true;
      }
    }
    return parts.isEmpty();
  }

  /** The items, if the value is the kind of container that the matcher is for. */
  private static List<Object> itemsFor(Reference matcher, Object value) {
    boolean forArrays = matcher.name().contains("rray");
    return (forArrays ? value instanceof Object[] : value instanceof Iterable)
        ? items(value)
        : null;
  }

  private static List<Object> items(Object container) {
    if (container instanceof Object[] array) {
      return Arrays.asList(array);
    }
    List<Object> items = new ArrayList<>();
    ((Iterable<?>) container).forEach(items::add);
    return items;
  }

  @SuppressWarnings("unchecked")
  private static int compare(Object value, Object bound) {
    return ((Comparable<Object>) value).compareTo(bound);
  }
}
