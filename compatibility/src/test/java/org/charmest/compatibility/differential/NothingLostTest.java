package org.charmest.compatibility.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.charmest.internal.print.Escapes;
import org.charmest.internal.print.Texts;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.junit.jupiter.api.Test;

/**
 * Unless a fact locates the fault, a message holds all of Hamcrest's text that fits. Hamcrest's
 * text is taken from a plain description, which {@link DifferentialTest} holds to the real jar's.
 */
class NothingLostTest {
  private static final int BUDGET = 4_000;
  private static final int END = 80;
  private static final Pattern LOCATING_FACT =
      Pattern.compile("(?m)^  +(but was *:|missing|unexpected|diff \\(|looked at .*the closest)");

  private final Random random = new Random(15);
  private final List<String> losses = new ArrayList<>();
  private int whole;
  private int cut;

  @Test
  void onRandomMatcherTreesAndLargeValues() {
    RandomCalls calls = new RandomCalls(15);
    for (Executable factory : Factories.ALL) {
      Call call = calls.of(factory, 2);
      if (Outcome.of(call::ours).value() instanceof Matcher<?> matcher) {
        for (int i = 0; i < 8; i++) {
          check(call, matcher, largeValue(i));
        }
      }
    }
    assertEquals(List.of(), losses.stream().limit(3).toList());
    assertTrue(whole > 300 && cut > 300, whole + " whole, " + cut + " cut");
  }

  private Object largeValue(int kind) {
    List<Integer> numbers =
        random.ints(random.nextBoolean() ? 100 : 1_500, 0, 1_000_000).boxed().toList();
    String lines = numbers.stream().map(n -> "at " + n).collect(Collectors.joining("\n"));
    return switch (kind) {
      case 0 -> numbers;
      case 1 -> numbers.toArray();
      case 2 -> lines;
      case 3 -> numbers.toString();
      case 4 -> numbers.stream().collect(Collectors.toMap(n -> "k" + n, n -> n, (a, b) -> a));
      case 5 -> List.of("a", lines);
      case 6 -> Map.of("a", lines);
      default -> new Values.Bean(lines, numbers);
    };
  }

  private void check(Call call, Matcher<?> matcher, Object value) {
    Outcome hamcrests =
        Outcome.of(() -> matcher.matches(value) ? null : hamcrestsText(matcher, value));
    if (!(hamcrests.value() instanceof String theirs) || theirs.contains("\u001B")) {
      return;
    }
    String ours =
        Reference.OURS.failureOf(value, matcher).getMessage().replaceFirst("^the reason", "");
    int facts = ours.lastIndexOf(System.lineSeparator().repeat(2));
    if (ours.length() <= BUDGET
        && facts >= 0
        && LOCATING_FACT.matcher(ours.substring(facts)).find()) {
      return;
    }
    boolean kept;
    if (plain(theirs).length() <= BUDGET * 3 / 4) {
      kept = plain(ours).startsWith(plain(theirs));
      whole++;
    } else {
      String text = plain(theirs);
      kept =
          plain(ours).startsWith(text)
              || (ours.length() > BUDGET * 4 / 5
                  && ours.endsWith("-Dcharmest.messages=full shows what was left out")
                  && plain(ours).startsWith(text.substring(0, END))
                  && plain(ours).contains(text.substring(text.length() - END)));
      cut++;
    }
    if (!kept || ours.length() > BUDGET) {
      losses.add(
          Texts.clip(call.toString(), 300)
              + ours
              + "\nbut Hamcrest's ends with "
              + theirs.substring(Math.max(0, theirs.length() - END)));
    }
  }

  private static String hamcrestsText(Matcher<?> matcher, Object value) {
    Description text =
        new StringDescription()
            .appendText("\nExpected: ")
            .appendDescriptionOf(matcher)
            .appendText("\n     but: ");
    matcher.describeMismatch(value, text);
    return Escapes.terminalCodes(text.toString());
  }

  /** A text that is cut shows its line ends as such, not as escapes. */
  private static String plain(String text) {
    return text.replace("\\r\\n", "\n").replace("\\n", "\n").replace("\r\n", "\n");
  }
}
