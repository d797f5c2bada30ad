package org.charmest.test.internal.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.charmest.test.internal.report.ProjectSources.Listing;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Source;

/**
 * Sends the page the source around each failure and each of its frames, and no line twice.
 *
 * <p>So a report needs no server, an old result keeps the source that it had, and the server needs
 * no route that takes a file's name.
 */
final class SourceFeed {
  static final int CHARACTERS_OF_RUN = 10_000_000;

  private static final Pattern FRAME =
      Pattern.compile("(?m)^\\t+at (?:\\S*/)?([^\\s(/]+)\\.[^.(\\n]+\\(([^():\\n]+):(\\d{1,9})\\)");

  private final ProjectSources sources;
  private final int reach;
  private final Consumer<String> lines;
  private final Map<String, Path> pathOfKey = new HashMap<>();
  private final Map<Path, BitSet> sent = new HashMap<>();
  private long characters;

  /** Sends {@code reach} lines on either side of each place. */
  SourceFeed(List<Path> roots, int reach, Consumer<String> lines) {
    this.sources = new ProjectSources(roots);
    this.reach = reach;
    this.lines = lines;
  }

  /** Sends what a failure needs, and returns the key of the file that its own source is in. */
  Optional<String> send(Outcome outcome) {
    Source source = outcome.source().orElse(new Source("", 0, ""));
    Listing own = null;
    Matcher frame = FRAME.matcher(outcome.thrown().map(it -> it.stackTrace()).orElse(""));
    while (frame.find()) {
      String folder = frame.group(1).substring(0, frame.group(1).lastIndexOf('.') + 1);
      String key = folder.replace('.', '/') + frame.group(2);
      int line = Integer.parseInt(frame.group(3));
      Listing file =
          only(sources.named(frame.group(2)).stream().filter(it -> it.key().equals(key)))
              .orElse(null);
      boolean isOwn = frame.group(2).equals(source.file()) && line == source.line();
      if (file != null && (!isOwn || holds(file, source)) && sendAround(file, line) && isOwn) {
        own = file;
      }
    }
    return Optional.ofNullable(own)
        .or(() -> fileOf(source, outcome.testCase()).filter(it -> sendAround(it, source.line())))
        .map(Listing::key);
  }

  /** A source has no package, so namesakes are told apart by their text and by the test's class. */
  private Optional<Listing> fileOf(Source source, String testCase) {
    List<Listing> files =
        sources.named(source.file()).stream()
            .filter(file -> !source.text().isEmpty() && holds(file, source))
            .toList();
    String folder = testCase.substring(0, testCase.lastIndexOf('.') + 1).replace('.', '/');
    return only(files.stream())
        .or(() -> only(files.stream().filter(it -> it.key().equals(folder + source.file()))));
  }

  /** False for a file that was saved since it was compiled, where the line has moved. */
  private static boolean holds(Listing file, Source source) {
    String first = source.text().lines().findFirst().orElse("").strip();
    return source.line() >= 1
        && source.line() <= file.lines().size()
        && file.lines().get(source.line() - 1).contains(first);
  }

  private static Optional<Listing> only(Stream<Listing> files) {
    List<Listing> all = files.limit(2).toList();
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }

  /** Returns whether the page now has the line. */
  private boolean sendAround(Listing file, int line) {
    // Two modules may each have a file of one package and name, and the page can hold only one.
    Path holder = pathOfKey.computeIfAbsent(file.key(), unused -> file.path());
    if (!holder.equals(file.path()) || line < 1 || line > file.lines().size()) {
      return false;
    }
    BitSet known = sent.computeIfAbsent(file.path(), unused -> new BitSet());
    int end = (int) Math.min(file.lines().size(), (long) line + reach);
    int from = known.nextClearBit(Math.max(0, line - 1 - reach));
    while (from < end && characters < CHARACTERS_OF_RUN) {
      int to = known.nextSetBit(from) < 0 ? end : Math.min(end, known.nextSetBit(from));
      Json json = EventCodec.kind("source").with("key", file.key());
      String text =
          (known.isEmpty() ? withPlace(json, file.path()) : json)
              .with("from", from + 1)
              .with("lines", file.lines().subList(from, to))
              .toString();
      characters += text.length();
      lines.accept(text);
      known.set(from, to);
      from = known.nextClearBit(to);
    }
    return known.get(line - 1);
  }

  /** VS Code wants a file's whole path, and IntelliJ the name of its project and a path in that. */
  private static Json withPlace(Json json, Path file) {
    Path project = projectOf(file);
    return json.with("name", String.valueOf(file.getFileName()))
        .with("path", withSlashes(file))
        .with("project", String.valueOf(project.getFileName()))
        .with("inProject", withSlashes(project.relativize(file)));
  }

  private static Path projectOf(Path file) {
    for (String sign :
        List.of(".idea", ".git", "settings.gradle.kts", "settings.gradle", "pom.xml")) {
      for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
        if (Files.exists(folder.resolve(sign))) {
          return folder;
        }
      }
    }
    return file.resolve("..").normalize();
  }

  private static String withSlashes(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }
}
