package org.charmest.data.internal.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.charmest.data.internal.binding.Placeholders;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.input.SizeLimit;
import org.charmest.data.internal.value.Decimals;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * Parses JSON text into {@link JsonObject}s, array lists, strings, decimals, booleans and nulls.
 */
final class JsonReader {

  static final int MAX_DEPTH = 1_000;

  /** Keeps the sum and difference of any two exponents within an int. */
  private static final int MAX_EXPONENT = 999_999_999;

  private static final int DIGITS_THAT_FIT_A_LONG = 18;

  // The limits are checked here and by SizeLimit, in words of our own.
  private static final JsonFactory STRICT =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private static final JsonFactory LENIENT =
      STRICT
          .rebuild()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();

  private final String source;
  private final JsonParser parser;
  private final Function<String, Object> strings;
  private long values;

  private JsonReader(String source, JsonParser parser, Function<String, Object> strings) {
    this.source = source;
    this.parser = parser;
    this.strings = strings;
  }

  /**
   * Parses one value, or JSON Lines as an array.
   *
   * @param finder null for actual text; expected text may have placeholders, single quotes and
   *     comments
   */
  static @Nullable Object parse(
      String source, String text, boolean lines, Placeholders.@Nullable Finder finder) {
    try (JsonParser parser =
        (finder == null ? STRICT : LENIENT).createParser(ObjectReadContext.empty(), text)) {
      JsonReader reader =
          new JsonReader(source, parser, finder == null ? string -> string : finder);
      try {
        return lines ? reader.lines(finder == null) : reader.document();
      } catch (JacksonException e) {
        TokenStreamLocation at =
            e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        throw new BadInputException(source, at.getLineNr(), at.getColumnNr(), withoutAdvice(e));
      }
    }
  }

  private @Nullable Object document() {
    if (parser.nextToken() == null) {
      throw new BadInputException(source, "there is no value");
    }
    Object value = value(0);
    int lastLine = parser.currentTokenLocation().getLineNr();
    if (parser.nextToken() != null) {
      boolean onNewLine = parser.currentTokenLocation().getLineNr() > lastLine;
      throw errorAtToken(
          "a second value follows the first"
              + (onNewLine ? "; equalToJsonLines reads JSON Lines" : ""));
    }
    return value;
  }

  private List<@Nullable Object> lines(boolean strict) {
    List<@Nullable Object> lines = new ArrayList<>();
    int lastLine = 0;
    while (parser.nextToken() != null) {
      int line = parser.currentTokenLocation().getLineNr();
      lines.add(value(1));
      if (strict && (line == lastLine || parser.currentTokenLocation().getLineNr() != line)) {
        throw new BadInputException(source, line, "JSON Lines has one whole value on each line");
      }
      lastLine = line;
    }
    return lines;
  }

  /** Jackson names features of its own to turn on, and a source that it keeps secret. */
  private static String withoutAdvice(JacksonException e) {
    return String.valueOf(e.getOriginalMessage())
        .replaceFirst(
            "(?s)( \\((start marker|for \\w+ starting|not recognized|consider)|: enable).*", "");
  }

  private @Nullable Object value(int depth) {
    SizeLimit.JSON_VALUES.check(source, ++values);
    JsonToken token = parser.currentToken();
    if (token.isStructStart() && depth == MAX_DEPTH) {
      throw errorAtToken("nesting is past the limit of " + Counts.of(MAX_DEPTH, "level"));
    }
    return switch (token) {
      case START_OBJECT -> object(depth + 1);
      case START_ARRAY -> array(depth + 1);
      case VALUE_STRING -> strings.apply(parser.getString());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      default -> null;
    };
  }

  private JsonObject object(int depth) {
    JsonObject members = new JsonObject();
    for (String key = parser.nextName(); key != null; key = parser.nextName()) {
      if (members.indexOf(key) >= 0) {
        throw errorAtToken("the key " + Values.brief(key) + " is repeated");
      }
      parser.nextToken();
      members.add(key, value(depth));
    }
    return members;
  }

  private List<@Nullable Object> array(int depth) {
    List<@Nullable Object> items = new ArrayList<>(4);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth));
    }
    return items;
  }

  private BigDecimal number() {
    int length = parser.getStringLength();
    if (length <= DIGITS_THAT_FIT_A_LONG && parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
      return BigDecimal.valueOf(parser.getLongValue());
    }
    if (length > Decimals.MAX_LENGTH) {
      throw errorAtToken(
          "a number is past the limit of " + Counts.of(Decimals.MAX_LENGTH, "character"));
    }
    char[] text = parser.getStringCharacters();
    int start = parser.getStringOffset();
    for (int i = start; i < start + length; i++) {
      if ((text[i] == 'e' || text[i] == 'E')
          && Math.abs(Double.parseDouble(new String(text, i + 1, start + length - i - 1)))
              > MAX_EXPONENT) {
        throw errorAtToken("an exponent is past the limit of " + Counts.of(MAX_EXPONENT));
      }
    }
    return new BigDecimal(text, start, length);
  }

  private BadInputException errorAtToken(String problem) {
    TokenStreamLocation at = parser.currentTokenLocation();
    return new BadInputException(source, at.getLineNr(), at.getColumnNr(), problem);
  }
}
