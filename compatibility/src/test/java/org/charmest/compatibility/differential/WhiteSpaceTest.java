package org.charmest.compatibility.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.charmest.compatibility.RealHamcrest;
import org.hamcrest.text.IsEqualCompressingWhiteSpace;
import org.junit.jupiter.api.Test;

/** No code point above U+FFFF is white space. */
class WhiteSpaceTest {
  private static final Pattern DOCUMENTED =
      Pattern.compile("[\\p{Z}\\p{javaWhitespace}\\x{85}\\x{180E}\\x{200B}\\x{FEFF}]");

  private final List<Integer> ours =
      compressedBy(Reference.OURS.behaviourOf(new IsEqualCompressingWhiteSpace("a b")));

  @Test
  void theDocumentedCharactersAreCompressedAndNoOthers() {
    assertEquals(
        characters()
            .filter(c -> DOCUMENTED.matcher(Character.toString(c)).matches())
            .boxed()
            .toList(),
        ours);
  }

  @Test
  void hamcrestCompressesEachOfThemToo() throws ReflectiveOperationException {
    Object real =
        RealHamcrest.V3
            .twinOf(IsEqualCompressingWhiteSpace.class)
            .getConstructor(String.class)
            .newInstance("a b");
    List<Integer> theirs = compressedBy(Reference.REAL.behaviourOf(real));

    assertEquals(List.of(), ours.stream().filter(c -> !theirs.contains(c)).toList());
  }

  private static List<Integer> compressedBy(Behaviour matcher) {
    return characters().filter(c -> matcher.matches("a" + (char) c + "b")).boxed().toList();
  }

  private static IntStream characters() {
    return IntStream.rangeClosed(0, Character.MAX_VALUE);
  }
}
