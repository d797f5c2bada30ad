package org.charmest.agent.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.BaseStream;
import java.util.stream.Collector;
import org.charmest.agent.expression.ExpressionPart;
import org.charmest.agent.expression.TestedExpression;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.difference.FieldPrinter;
import org.charmest.internal.print.Values;
import org.jspecify.annotations.Nullable;

/** Prints the recorded values of one failure, leaving out those that would say nothing new. */
final class ExpressionFacts {
  /** A value that is repeated inside another is left out there if it is longer than this. */
  private static final int WORTH_REPEATING = 20;

  /** This much of a value must stand in a message for the value to count as shown. */
  private static final int RECOGNISABLE = 40;

  private final Recording recording;
  private final @Nullable String message;
  private final Set<Fact.Detail> seen = new HashSet<>();
  private final Map<Integer, String> printedAt = new HashMap<>();

  /** The message is that of another library's error. The core's own always shows the value. */
  ExpressionFacts(Recording recording, @Nullable String message) {
    this.recording = recording;
    this.message = message;
  }

  /** The facts of the actual value, and then those of the expected one, if there is one. */
  List<Fact> of(List<TestedExpression> expressions) {
    List<Fact> facts = new ArrayList<>();
    for (TestedExpression expression : expressions) {
      if (expression.text().isEmpty()) {
        continue;
      }
      List<Fact.Detail> parts = parts(expression);
      if (!parts.isEmpty()) {
        facts.add(new Fact.ValueOf(expression.text(), parts));
      } else if (facts.isEmpty()) {
        facts.add(new Fact.Detail("value of", expression.text()));
      }
    }
    return facts;
  }

  private List<Fact.Detail> parts(TestedExpression expression) {
    List<Fact.Detail> details = new ArrayList<>();
    if (recording.has(expression.place()) && !isInMessage(recording.get(expression.place()))) {
      add(expression.text(), print(recording.get(expression.place())), details);
    }
    for (ExpressionPart part : expression.parts()) {
      if (recording.has(part.place()) && isWorthShowing(part)) {
        Object value = part.restore(recording.get(part.place()));
        String printed = print(value);
        printedAt.put(part.place(), printed);
        String type = part.classMatters() && value != null ? Values.typeName(value) : "";
        String text = withoutRepeat(printed, printedAt.getOrDefault(part.parent(), ""));
        add(part.label(), text.startsWith(type) ? text : text + " (" + type + ")", details);
      }
    }
    return details;
  }

  private void add(String label, String printed, List<Fact.Detail> details) {
    boolean isEnumConstant = label.equals(printed) || label.endsWith("." + printed);
    Fact.Detail detail = new Fact.Detail(label, printed);
    if (!isEnumConstant && seen.add(detail)) {
      details.add(detail);
    }
  }

  private boolean isWorthShowing(ExpressionPart part) {
    Object value = recording.get(part.place());
    if (value == null
        || part.classMatters()
        || value instanceof Number
        || value instanceof String) {
      return true;
    }
    // A builder's calls all return the builder.
    boolean returnedItself = recording.has(part.parent()) && recording.get(part.parent()) == value;
    return !isMachinery(value) && !(returnedItself && printedAt.containsKey(part.parent()));
  }

  private static boolean isMachinery(Object value) {
    return value instanceof BaseStream<?, ?>
        || value instanceof Collector<?, ?, ?>
        || value.getClass().isHidden();
  }

  private boolean isInMessage(@Nullable Object value) {
    if (message == null
        || value == null
        || value instanceof Boolean
        || value instanceof Number
        || value instanceof CharSequence
        || isMachinery(value)) {
      return true;
    }
    Object legible = FieldPrinter.of(value);
    String text = Values.abridged(legible == null ? value : legible, RECOGNISABLE);
    int cut = text.indexOf('…');
    return message.contains(cut < 0 ? text : text.substring(0, cut));
  }

  /** Turns {@code Order[lines=[a, b]]} into {@code Order[lines=[…]]} beneath {@code [a, b]}. */
  private static String withoutRepeat(String printed, String above) {
    if (above.length() <= WORTH_REPEATING || printed.length() <= above.length() + 2) {
      return printed;
    }
    boolean bracketed = "[{\"".indexOf(above.charAt(0)) >= 0;
    String mark = bracketed ? above.charAt(0) + "…" + above.charAt(above.length() - 1) : "…";
    return printed.replace("=" + above, "=" + mark);
  }

  private static String print(@Nullable Object value) {
    return Values.brief(FieldPrinter.of(value));
  }
}
