package org.charmest.runner.child;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/**
 * Which tests a build runs, as far as that is only known once JUnit has found them.
 *
 * @param tags JUnit's tag expressions. JUnit 4's categories count as tags
 * @param engines the ids of JUnit's engines
 * @param names regular expressions for names such as {@code shop/CartTest.class#adds}
 */
public record BuildFilter(Choice tags, Choice engines, Choice names) {
  /** Leaves nothing out. */
  public static final BuildFilter NONE = new BuildFilter(Choice.ANY, Choice.ANY, Choice.ANY);

  /**
   * What to run and what to leave out.
   *
   * @param included a test must match one of these, if there are any
   * @param excluded a test must match none of these
   */
  public record Choice(List<String> included, List<String> excluded) {
    static final Choice ANY = new Choice(List.of(), List.of());

    boolean allows(Predicate<String> matches) {
      return (included.isEmpty() || included.stream().anyMatch(matches))
          && excluded.stream().noneMatch(matches);
    }

    private static Choice readFrom(DataInput in) throws IOException {
      return new Choice(Message.readTexts(in), Message.readTexts(in));
    }
  }

  void writeTo(DataOutput out) throws IOException {
    for (Choice choice : List.of(tags, engines, names)) {
      Message.writeTexts(choice.included(), out);
      Message.writeTexts(choice.excluded(), out);
    }
  }

  static BuildFilter readFrom(DataInput in) throws IOException {
    return new BuildFilter(Choice.readFrom(in), Choice.readFrom(in), Choice.readFrom(in));
  }
}
