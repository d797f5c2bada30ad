package org.charmest.internal.json;

import static org.junit.jupiter.api.Assertions.*;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JsonTextTest {
  private final Random random = new Random(8259);

  @Test
  void readsWhatWasWritten() {
    for (int round = 0; round < 1_000; round++) {
      StringBuilder text = new StringBuilder();
      Object value = write(3, text);
      assertEquals(value, JsonText.read(text.toString()), text::toString);
    }
  }

  @Test
  void refusesWhatIsNotJson() {
    for (String text :
        List.of(
            "",
            "{",
            "[1,]",
            "{\"a\":1,}",
            "{a:1}",
            "01",
            "1.",
            "+1",
            "[1] 2",
            "\"\n\"",
            "\"\\x\"",
            "\"\\u12\"",
            "nul",
            "{\"a\":1,\"a\":1}",
            "1e99999999999",
            "[".repeat(5_000))) {
      assertThrows(IllegalArgumentException.class, () -> JsonText.read(text), text);
    }
  }

  private Object write(int depth, StringBuilder text) {
    text.append(" \n\t".substring(random.nextInt(4)));
    int kind = random.nextInt(depth == 0 ? 3 : 5);
    if (kind == 0) {
      Object word = Arrays.asList(true, false, null).get(random.nextInt(3));
      text.append(word);
      return word;
    } else if (kind == 1) {
      BigDecimal number = BigDecimal.valueOf(random.nextInt(), random.nextInt(30) - 10);
      text.append(number);
      return number;
    } else if (kind == 2) {
      char c = (char) random.nextInt(0x3000);
      text.append(String.format("\"é\\u%04x\\n\\\"\\/\"", (int) c));
      return "é" + c + "\n\"/";
    }
    Map<String, Object> members = new LinkedHashMap<>();
    text.append(kind == 3 ? "[" : "{");
    for (int i = random.nextInt(4); i > 0; i--) {
      text.append(kind == 3 ? "" : "\"k" + i + "\" :");
      members.put("k" + i, write(depth - 1, text));
      text.append(i > 1 ? "," : "");
    }
    text.append(kind == 3 ? "]" : "}");
    return kind == 3 ? new ArrayList<>(members.values()) : members;
  }
}
