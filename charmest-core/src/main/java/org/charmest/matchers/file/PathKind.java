package org.charmest.matchers.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;

/** A path that leads to something, through any symbolic links. */
public final class PathKind extends TypedMatcher<Path> {

  private final String expectation;
  private final Predicate<Path> test;

  private PathKind(String expectation, Predicate<Path> test) {
    super(Path.class);
    this.expectation = expectation;
    this.test = test;
  }

  public static Matcher<Path> existing() {
    return new PathKind("an existing path", Files::exists);
  }

  public static Matcher<Path> directory() {
    return new PathKind("a directory", Files::isDirectory);
  }

  public static Matcher<Path> regularFile() {
    return new PathKind("a regular file", Files::isRegularFile);
  }

  @Override
  protected boolean matchesSafely(Path path) {
    // Behind a folder that may not be read, nothing can be said.
    return test.test(path)
        || (!Files.exists(path)
            && !Files.notExists(path)
            && !belowAFile(path)
            && cannotJudge(path));
  }

  private static boolean belowAFile(Path path) {
    Path parent = path.toAbsolutePath().getParent();
    return parent != null && (Files.isRegularFile(parent) || belowAFile(parent));
  }

  @Override
  protected void describeMismatchSafely(Path path, Description mismatch) {
    describeKind(path, mismatch);
  }

  /** Says what a path leads to. */
  static void describeKind(Path path, Description mismatch) {
    mismatch.appendValue(path.toString()).appendText(" " + kind(path));
    if (!path.isAbsolute()) {
      Facts.of(mismatch).detail("resolved to", path.toAbsolutePath().toString());
    }
  }

  private static String kind(Path path) {
    if (Files.isDirectory(path)) {
      return "was a directory";
    }
    if (Files.exists(path)) {
      return Files.isRegularFile(path) ? "was a regular file" : "was a special file";
    }
    if (Files.isSymbolicLink(path)) {
      return "was a broken symbolic link";
    }
    return Files.notExists(path) ? "did not exist" : "could not be reached";
  }

  @Override
  public void describeTo(Description description) {
    description.appendText(expectation);
  }
}
