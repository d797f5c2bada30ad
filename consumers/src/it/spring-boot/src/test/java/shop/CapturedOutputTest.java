package shop;

import static org.charmest.test.Testing.*;

import org.charmest.test.junit.Charmest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Spring's capture sees the output once, whichever extension comes first. */
class CapturedOutputTest {
  abstract static class Prints {
    @Test
    void isCapturedByBoth(CapturedOutput output) {
      expectOutput("secret");
      System.out.print("secret");
      expectValue(output.getOut(), "secret");
    }
  }

  @Nested
  @ExtendWith(OutputCaptureExtension.class)
  @Charmest(output = Charmest.Output.DISCARD)
  class SpringFirst extends Prints {}

  @Nested
  @Charmest(output = Charmest.Output.DISCARD)
  @ExtendWith(OutputCaptureExtension.class)
  class CharmestFirst extends Prints {}

  @Nested
  @Charmest
  @ExtendWith(OutputCaptureExtension.class)
  class FromTheBody extends Prints {}

  @Nested
  @ExtendWith(OutputCaptureExtension.class)
  class WithoutTheAnnotation {
    @Test
    void isCapturedByBoth(CapturedOutput output) {
      test(testCase("Case").expectOutput("secret"), "prints", () -> System.out.print("secret"));
      expectValue(output.getOut(), "secret");
    }
  }
}
