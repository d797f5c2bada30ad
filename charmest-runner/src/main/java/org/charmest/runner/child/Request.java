package org.charmest.runner.child;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What the runner asks of a child JVM.
 *
 * @param classes the classes that may hold tests, and how the build narrows them down
 * @param batches those of the classes to run now. A batch is run before the next is even searched
 * @param filters texts of which a test's name must hold one, if there are any
 * @param shard the part of the tests to run
 * @param failed the keys of the tests that failed last time, which go first in their class
 * @param chosen the keys of the only tests and classes to run, or none for all
 * @param finished the keys of what an earlier JVM dealt with before it died
 * @param failFast whether to stop at the first failure
 * @param passingOutcomes whether expectations that held are to be sent too
 */
public record Request(
    Classes classes,
    List<List<String>> batches,
    List<String> filters,
    Shard shard,
    Set<String> failed,
    Set<String> chosen,
    Set<String> finished,
    boolean failFast,
    boolean passingOutcomes) {

  /**
   * The test classes of one module.
   *
   * @param all their binary names
   * @param scripts those whose {@code main} is to run
   * @param named those that the user named, to which the build's filter does not apply
   * @param filter the build's filter
   */
  public record Classes(
      List<String> all, List<String> scripts, Set<String> named, BuildFilter filter) {}

  /** Runs all the tests of a class. */
  static Request of(String className) {
    List<String> names = List.of(className);
    return new Request(
        new Classes(names, List.of(), Set.of(), BuildFilter.NONE),
        List.of(names),
        List.of(),
        Shard.WHOLE,
        Set.of(),
        Set.of(),
        Set.of(),
        false,
        false);
  }

  /** The same request for the JVM that takes over from one that died. */
  public Request after(Set<String> dealtWith) {
    return new Request(
        classes,
        batches,
        filters,
        shard,
        failed,
        chosen,
        Set.copyOf(dealtWith),
        failFast,
        passingOutcomes);
  }

  /** Whether a test was chosen, given its own key and those of the classes around it. */
  boolean choosesAny(List<String> keys) {
    return chosen.isEmpty() || keys.stream().anyMatch(chosen::contains);
  }

  /** Whether the filters let a test with these names run. In a filter, {@code *} is any text. */
  boolean allowsAny(Collection<String> names) {
    return filters.isEmpty()
        || filters.stream()
            .anyMatch(filter -> names.stream().anyMatch(name -> holds(name, filter)));
  }

  private static boolean holds(String name, String filter) {
    String text = normalise(name);
    int from = 0;
    for (String part : normalise(filter).split("\\*", -1)) {
      from = text.indexOf(part, from);
      if (from < 0) {
        return false;
      }
      from += part.length();
    }
    return true;
  }

  private static String normalise(String text) {
    return text.toLowerCase(Locale.ROOT).replace('#', '.').replace('$', '.');
  }

  /** Writes it for {@link #readFrom}. */
  public void writeTo(DataOutput out) throws IOException {
    Message.writeTexts(classes.all(), out);
    Message.writeTexts(classes.scripts(), out);
    Message.writeTexts(classes.named(), out);
    classes.filter().writeTo(out);
    out.writeInt(batches.size());
    for (List<String> batch : batches) {
      Message.writeTexts(batch, out);
    }
    Message.writeTexts(filters, out);
    out.writeInt(shard.index());
    out.writeInt(shard.count());
    Message.writeTexts(failed, out);
    Message.writeTexts(chosen, out);
    Message.writeTexts(finished, out);
    out.writeBoolean(failFast);
    out.writeBoolean(passingOutcomes);
  }

  static Request readFrom(DataInput in) throws IOException {
    Classes classes =
        new Classes(
            Message.readTexts(in),
            Message.readTexts(in),
            Set.copyOf(Message.readTexts(in)),
            BuildFilter.readFrom(in));
    List<List<String>> batches = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      batches.add(Message.readTexts(in));
    }
    return new Request(
        classes,
        batches,
        Message.readTexts(in),
        new Shard(in.readInt(), in.readInt()),
        Set.copyOf(Message.readTexts(in)),
        Set.copyOf(Message.readTexts(in)),
        Set.copyOf(Message.readTexts(in)),
        in.readBoolean(),
        in.readBoolean());
  }
}
