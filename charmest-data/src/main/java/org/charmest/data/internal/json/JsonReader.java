package org.charmest.data.internal.json;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.input.SizeLimit;
import org.charmest.data.internal.input.TextDecoder;
import org.charmest.data.internal.value.NumberSpelling;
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
import tools.jackson.databind.JsonNode;

/** Reads strict JSON into maps, lists, strings, decimals, booleans and nulls. */
public final class JsonReader {

  private static final int MAX_DEPTH = 1_000;

  /** Keeps the sum and difference of any two exponents within an int. */
  private static final int MAX_EXPONENT = 999_999_999;

  // The limits are checked here and by SizeLimit, in words of our own.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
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

  /** Reads an actual value. */
  public static @Nullable Object read(@Nullable Object json) {
    return json instanceof JsonViews.View view
        ? view.tree()
        : read(json, "JSON text", text -> text);
  }

  /**
   * Reads text, a file or a Jackson tree.
   *
   * @param label what errors call the input, unless it is a file
   * @param strings makes the node for each string value
   */
  public static @Nullable Object read(
      @Nullable Object json, String label, Function<String, Object> strings) {
    String source = json instanceof Path ? json.toString() : label;
    try (JsonParser parser =
        FACTORY.createParser(ObjectReadContext.empty(), textOf(json, source))) {
      return new JsonReader(source, parser, strings).document();
    }
  }

  /** Whether the value is of a kind that can be read. */
  public static boolean accepts(@Nullable Object json) {
    return json instanceof CharSequence
        || json instanceof Path
        || json instanceof JsonViews.View
        || json instanceof JsonNode;
  }

  private static String textOf(@Nullable Object json, String source) {
    if (json instanceof Path file) {
      return new TextDecoder(source, SizeLimit.DOCUMENT_TEXT.read(file), "save the file as UTF-8")
          .unicode();
    }
    if (json instanceof JsonNode node) {
      try {
        return node.toString();
      } catch (JacksonException e) {
        throw new BadInputException(
            source, "the tree cannot be written: " + e.getOriginalMessage());
      }
    }
    String text = String.valueOf(json);
    SizeLimit.DOCUMENT_TEXT.check(source, text.length());
    return TextDecoder.withoutByteOrderMark(text);
  }

  private @Nullable Object document() {
    try {
      if (parser.nextToken() == null) {
        throw new BadInputException(source, "there is no value");
      }
      Object value = value(0);
      if (parser.nextToken() != null) {
        throw errorAtToken("a second value follows the first");
      }
      return value;
    } catch (JacksonException e) {
      TokenStreamLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      throw new BadInputException(source, at.getLineNr(), at.getColumnNr(), withoutAdvice(e));
    }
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

  private Map<String, @Nullable Object> object(int depth) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>(4);
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      if (members.containsKey(key)) {
        throw errorAtToken("the key " + Values.brief(key) + " is repeated");
      }
      parser.nextToken();
      members.put(key, value(depth));
    }
    return members;
  }

  private List<@Nullable Object> array(int depth) {
    List<@Nullable Object> items = new ArrayList<>(0);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth));
    }
    return items;
  }

  private BigDecimal number() {
    if (parser.getStringLength() > NumberSpelling.MAX_LENGTH) {
      throw errorAtToken(
          "a number is past the limit of " + Counts.of(NumberSpelling.MAX_LENGTH, "character"));
    }
    String text = parser.getString();
    int exponentAt = Math.max(text.indexOf('e'), text.indexOf('E')) + 1;
    if (exponentAt > 0 && Math.abs(Double.parseDouble(text.substring(exponentAt))) > MAX_EXPONENT) {
      throw errorAtToken("an exponent is past the limit of " + Counts.of(MAX_EXPONENT));
    }
    return new BigDecimal(text);
  }

  private BadInputException errorAtToken(String problem) {
    TokenStreamLocation at = parser.currentTokenLocation();
    return new BadInputException(source, at.getLineNr(), at.getColumnNr(), problem);
  }
}
