package org.charmest.runner.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files under a root that Ant patterns choose, as in Maven and Gradle. Hidden files count too.
 *
 * @param root a folder, or a single file
 * @param includes a file must match one of these, if there are any
 * @param excludes a file must match none of these
 */
public record FileSet(Path root, List<String> includes, List<String> excludes) {
  /** What version control, IDEs and editors leave in a project. */
  private static final Pattern LITTER =
      Pattern.compile(
          "\\.(git|svn|hg|idea|gradle|kotlin|DS_Store|#.*|.*\\.sw[a-px])|.*~|#.*#|.*___jb_(tmp|old)___");

  /** A file, or everything in a folder. */
  public static FileSet of(Path root, String... includes) {
    return new FileSet(root, List.of(includes), List.of());
  }

  /** The same without the files that match more patterns. */
  public FileSet without(List<String> patterns) {
    return new FileSet(
        root, includes, Stream.concat(excludes.stream(), patterns.stream()).toList());
  }

  /** Each file, with a text that changes whenever the file does. */
  public SortedMap<Path, String> stamps() throws IOException {
    Predicate<String> included = includes.isEmpty() ? name -> true : matcherOf(includes);
    Predicate<String> wanted = included.and(matcherOf(excludes).negate());
    SortedMap<Path, String> stamps = new TreeMap<>();
    for (Path start : startingPoints()) {
      stamps.putAll(
          FileTrees.stamps(
              start,
              Integer.MAX_VALUE,
              path -> LITTER.matcher(String.valueOf(path.getFileName())).matches(),
              file ->
                  wanted.test(root.relativize(file).toString().replace(File.separatorChar, '/'))));
    }
    return stamps;
  }

  /** Builds often take one file from a large folder, so the walk starts at the first wildcard. */
  private Set<Path> startingPoints() {
    Set<Path> starts = new HashSet<>();
    for (String include : includes) {
      starts.add(root.resolve(tidy(include).replaceFirst("[^/]*[*?%].*", "")));
    }
    return starts.isEmpty() || starts.contains(root) ? Set.of(root) : starts;
  }

  private static Predicate<String> matcherOf(List<String> patterns) {
    return patterns.isEmpty()
        ? name -> false
        : Pattern.compile(patterns.stream().map(FileSet::regexOf).collect(Collectors.joining("|")))
            .asMatchPredicate();
  }

  /** The regular expression for an Ant pattern, or for Maven's {@code %regex[...]}. */
  public static String regexOf(String pattern) {
    if (pattern.startsWith("%regex[") && pattern.endsWith("]")) {
      return "(?:" + pattern.substring("%regex[".length(), pattern.length() - 1) + ")";
    }
    StringBuilder regex = new StringBuilder();
    String[] steps = tidy(pattern).split("/", -1);
    for (int i = 0; i < steps.length; i++) {
      boolean last = i == steps.length - 1;
      if (steps[i].equals("**") || (last && steps[i].isEmpty())) {
        regex.append(last ? ".*" : "(?:.*/)?");
      } else {
        regex.append(
            Pattern.quote(steps[i]).replace("*", "\\E[^/]*\\Q").replace("?", "\\E[^/]\\Q"));
        regex.append(last ? "" : "/");
      }
    }
    return regex.toString();
  }

  private static String tidy(String pattern) {
    return pattern.strip().replace('\\', '/').replaceFirst("^\\.?/+", "");
  }
}
