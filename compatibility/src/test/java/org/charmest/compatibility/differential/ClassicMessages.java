package org.charmest.compatibility.differential;

/** For a JVM with classic messages: prints where a failure is not exactly Hamcrest's. */
public final class ClassicMessages {
  private ClassicMessages() {}

  public static void main(String[] arguments) {
    Comparison comparison =
        new Comparison(
                (real, ours) ->
                    ours.getClass() == AssertionError.class
                        && ours.getMessage().equals(real.getMessage()))
            .run(2, 2);
    System.out.print(comparison.disagreements());
    System.out.print(comparison.failuresCompared > 2_000 ? "compared" : "too few failures");
  }
}
