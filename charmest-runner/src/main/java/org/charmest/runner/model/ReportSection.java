package org.charmest.runner.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One section of the report that the Maven probe or the Gradle init script wrote.
 *
 * @param name its heading
 * @param lines its keys and values, in order. A key may repeat
 */
record ReportSection(String name, List<Map.Entry<String, String>> lines) {

  static List<ReportSection> parse(String report) {
    List<ReportSection> sections = new ArrayList<>();
    for (String line : report.lines().toList()) {
      int equals = line.indexOf('=');
      if (line.startsWith("[")) {
        sections.add(new ReportSection(line.substring(1, line.length() - 1), new ArrayList<>()));
      } else if (equals > 0 && !sections.isEmpty()) {
        sections
            .get(sections.size() - 1)
            .lines()
            .add(
                Map.entry(
                    URLDecoder.decode(line.substring(0, equals), UTF_8),
                    URLDecoder.decode(line.substring(equals + 1), UTF_8)));
      }
    }
    return sections;
  }

  /** The values of a key, with those nested under it, as in {@code excludes/exclude}. */
  List<String> all(String key) {
    String nested = key + "/";
    return lines.stream()
        .filter(line -> line.getKey().equals(key) || line.getKey().startsWith(nested))
        .map(Map.Entry::getValue)
        .filter(value -> !value.isBlank())
        .toList();
  }

  /** The values of a key, where each may be several with commas between. */
  List<String> split(String key) {
    return all(key).stream()
        .flatMap(value -> Stream.of(value.split(",")))
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .toList();
  }

  /** The first value of the first of some keys that has one. */
  Optional<String> first(String... keys) {
    return Stream.of(keys).flatMap(key -> all(key).stream()).findFirst();
  }

  String text(String key) {
    return first(key).orElse("");
  }

  boolean isTrue(String key) {
    return text(key).equalsIgnoreCase("true");
  }

  boolean isFalse(String key) {
    return text(key).equalsIgnoreCase("false");
  }

  /** The names and values nested under a key. */
  Map<String, String> map(String key) {
    Map<String, String> map = new LinkedHashMap<>();
    lines.stream()
        .filter(line -> line.getKey().startsWith(key + "/"))
        .forEach(line -> map.put(line.getKey().substring(key.length() + 1), line.getValue()));
    return map;
  }

  /** The folder of the module that the section is about. */
  Path module() {
    return Path.of(text("@module")).normalize();
  }

  /** The values of a key as paths, which may be relative to the module. */
  List<Path> paths(String key) {
    Path module = module();
    return all(key).stream().map(value -> module.resolve(value).normalize()).distinct().toList();
  }

  Optional<Path> path(String key) {
    return paths(key).stream().findFirst();
  }
}
