package org.charmest.matchers.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.charmest.explain.Facts;
import org.charmest.matchers.custom.DerivedMatcher;
import org.charmest.matchers.custom.Mismatches;
import org.charmest.matchers.custom.Reading;
import org.hamcrest.Matcher;

/** Matchers of what a file holds. */
public final class FileContents {

  private static final long MAX_BYTES = 1L << 30;

  private interface Loader {
    Reading load(Path file) throws IOException;
  }

  private FileContents() {}

  public static Matcher<Path> text(Charset charset, Object expected) {
    requireNonNull(charset, "charset");
    return contents("text", file -> loadText(file, charset), expected);
  }

  public static Matcher<Path> bytes(Object expected) {
    return contents(
        "bytes",
        file -> Reading.of(Files.readAllBytes(file)),
        expected instanceof byte[] bytes ? bytes.clone() : expected);
  }

  private static Reading loadText(Path file, Charset charset) throws IOException {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
      return Reading.of(charset.newDecoder().decode(bytes).toString());
    } catch (CharacterCodingException e) {
      return Reading.unreadable(
          mismatch -> {
            mismatch.appendValue(file.toString()).appendText(" was not valid " + charset.name());
            Facts.of(mismatch).hint("name its encoding with aFileWithText(charset, matcher)");
          });
    }
  }

  private static Matcher<Path> contents(String name, Loader loader, Object expected) {
    return DerivedMatcher.ofForm(
        Path.class,
        "a file with " + name + " ",
        "the content ",
        file -> read(file, loader),
        requireNonNull(expected, "expected"));
  }

  private static Reading read(Path file, Loader loader) {
    // Reading a pipe or a device might never end.
    if (!Files.isRegularFile(file)) {
      return Reading.unreadable(mismatch -> PathKind.describeKind(file, mismatch));
    }
    try {
      if (Files.size(file) > MAX_BYTES) {
        return Reading.unreadable(
            mismatch ->
                mismatch
                    .appendValue(file.toString())
                    .appendText(" was over 1 GiB, too large to be read into memory"));
      }
      return loader.load(file);
    } catch (IOException e) {
      return Reading.unreadable(
          mismatch -> Mismatches.threw(e, mismatch.appendText("reading it ")));
    }
  }
}
