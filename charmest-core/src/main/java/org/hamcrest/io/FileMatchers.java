package org.hamcrest.io;

import java.io.File;
import java.io.IOException;
import java.util.function.Function;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.explain.Facts;
import org.hamcrest.Description;
import org.hamcrest.FeatureMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.hamcrest.core.IsEqual;

/** The factories of the {@link File} matchers. */
public final class FileMatchers {
  /** Whether the file can be written to. */
  public static final FileStatus CAN_WRITE = File::canWrite;

  /** Whether the file can be read. */
  public static final FileStatus CAN_READ = File::canRead;

  /** Whether it is an ordinary file. */
  public static final FileStatus IS_FILE = File::isFile;

  /** Whether it is a directory. */
  public static final FileStatus IS_DIRECTORY = File::isDirectory;

  /** Whether it exists. */
  public static final FileStatus EXISTS = File::exists;

  /** A question about a file. */
  public interface FileStatus {
    /** The answer for this file. */
    boolean check(File actual);
  }

  /** There is no need for an instance. */
  public FileMatchers() {}

  /** Matches a directory that exists. */
  public static Matcher<File> anExistingDirectory() {
    return new HasStatus(IS_DIRECTORY, "an existing directory", "is not a directory");
  }

  /** Matches a file or directory that exists. */
  public static Matcher<File> anExistingFileOrDirectory() {
    return new HasStatus(EXISTS, "an existing file or directory", "does not exist");
  }

  /** Matches an ordinary file that exists. */
  public static Matcher<File> anExistingFile() {
    return new HasStatus(IS_FILE, "an existing File", "is not a file");
  }

  /** Matches a file that this program may read. */
  public static Matcher<File> aReadableFile() {
    return new HasStatus(CAN_READ, "a readable File", "cannot be read");
  }

  /** Matches a file that this program may write to. */
  public static Matcher<File> aWritableFile() {
    return new HasStatus(CAN_WRITE, "a writable File", "cannot be written to");
  }

  /** Matches a file that exists and has this many bytes. */
  public static Matcher<File> aFileWithSize(long size) {
    return aFileWithSize(new IsEqual<>(size));
  }

  /** Matches a file that exists, by its number of bytes. */
  public static Matcher<File> aFileWithSize(Matcher<Long> expected) {
    return new HasSize(expected);
  }

  /** Matches a file, which need not exist, by its name. */
  public static Matcher<File> aFileNamed(Matcher<String> expected) {
    return new HasText(expected, "A file with name", "name", File::getName);
  }

  /** Matches a file, which need not exist, by its canonical path. */
  public static Matcher<File> aFileWithCanonicalPath(Matcher<String> expected) {
    return new HasText(expected, "A file with canonical path", "path", FileMatchers::canonicalPath);
  }

  /** Matches a file, which need not exist, by its absolute path. */
  public static Matcher<File> aFileWithAbsolutePath(Matcher<String> expected) {
    return new HasText(expected, "A file with absolute path", "path", File::getAbsolutePath);
  }

  private static String canonicalPath(File file) {
    try {
      return file.getCanonicalPath();
    } catch (IOException unresolvable) {
      return "Exception: " + unresolvable.getMessage();
    }
  }

  private static final class HasStatus extends TypeSafeDiagnosingMatcher<File> {
    private final FileStatus status;
    private final String wanted;
    private final String otherwise;

    HasStatus(FileStatus status, String wanted, String otherwise) {
      super(File.class);
      this.status = status;
      this.wanted = wanted;
      this.otherwise = otherwise;
    }

    @Override
    protected boolean matchesSafely(File actual, Description mismatch) {
      boolean matched = status.check(actual);
      if (!matched && MatcherArguments.wantText(mismatch)) {
        mismatch.appendText("'" + actual + "' " + otherwise);
        if (!actual.isAbsolute()) {
          Facts.of(mismatch).detail("resolved to", actual.getAbsolutePath());
        }
      }
      return matched;
    }

    @Override
    public void describeTo(Description description) {
      description.appendText(wanted);
    }
  }

  private static final class HasSize extends FeatureMatcher<File, Long> {
    HasSize(Matcher<Long> expected) {
      super(expected, "A file with size", "size");
    }

    @Override
    protected Long featureValueOf(File actual) {
      return actual.length();
    }

    @Override
    protected boolean matchesSafely(File actual, Description mismatch) {
      boolean sizeMatches = super.matchesSafely(actual, mismatch);
      if (actual.exists()) {
        return sizeMatches;
      }
      String absence = "'" + actual + "' does not exist";
      if (sizeMatches) {
        mismatch.appendText(absence);
      } else {
        Facts.of(mismatch).note(absence);
      }
      return false;
    }
  }

  private static final class HasText extends FeatureMatcher<File, String> {
    private final Function<File, String> text;

    HasText(
        Matcher<String> expected, String description, String name, Function<File, String> text) {
      super(expected, description, name);
      this.text = text;
    }

    @Override
    protected String featureValueOf(File actual) {
      return text.apply(actual);
    }
  }
}
