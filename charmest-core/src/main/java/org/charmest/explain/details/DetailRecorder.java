package org.charmest.explain.details;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.charmest.explain.Fact;
import org.charmest.explain.details.FailureDetails.Attachment;
import org.jspecify.annotations.Nullable;

/**
 * Takes from matchers what a fact has no room for, while one failure is being explained.
 *
 * <p>A recorder is open only where a page will show the failure. Otherwise the static methods that
 * matchers call do nothing, and never call their suppliers.
 */
public final class DetailRecorder implements AutoCloseable {
  /** Turns details on or off. Where it is not set, they are on once there is an HTML reporter. */
  public static final String PROPERTY = "charmest.page.details";

  private static final int MAX_PLOTS = 20;

  /** Once a failure's attachments have this many characters, its later facts get none. */
  private static final long MAX_ATTACHED = 4_000_000;

  private static final long CHARACTERS_OF_POINT = 80;

  // The code that makes a fact, such as the text diff, has no description to pass this in.
  private static final ThreadLocal<DetailRecorder> OPEN = new ThreadLocal<>();
  private static volatile boolean wanted;

  // Matchers explain more than they show, so only the facts that are left get their attachments.
  private final IdentityHashMap<Fact, Supplier<Attachment>> offered = new IdentityHashMap<>();
  private final @Nullable Object value;
  private @Nullable Supplier<ValuePair> documents;

  private DetailRecorder(@Nullable Object value) {
    this.value = value;
  }

  /** Says that a page will show the failures of this JVM. */
  public static void wantDetails() {
    wanted = true;
  }

  /** Starts on a value's failure, unless no page wants it or it is part of another failure. */
  public static @Nullable DetailRecorder open(@Nullable Object value) {
    String setting = System.getProperty(PROPERTY);
    if (!(setting == null ? wanted : Boolean.parseBoolean(setting)) || OPEN.get() != null) {
      return null;
    }
    DetailRecorder recorder = new DetailRecorder(value);
    OPEN.set(recorder);
    return recorder;
  }

  /**
   * Offers the two texts that some facts are about. The first fact with a part of them gets both.
   */
  public static void attachTexts(List<Fact> facts, String expected, String actual) {
    DetailRecorder recorder = OPEN.get();
    for (int i = 0; recorder != null && i < facts.size(); i++) {
      Fact fact = facts.get(i);
      if (fact instanceof Fact.Diff
          || fact instanceof Fact.Difference
          || fact instanceof Fact.Group) {
        recorder.offered.put(fact, () -> new Attachment(ValuePair.of(expected, actual), List.of()));
        return;
      }
    }
  }

  /** Offers the series or matrices that a fact, such as a table of cells, is about. */
  public static void attachNumbers(Fact fact, Supplier<List<ComparedNumbers>> numbers) {
    DetailRecorder recorder = OPEN.get();
    if (recorder != null) {
      recorder.offered.put(fact, () -> new Attachment(null, plotsOf(numbers.get())));
    }
  }

  /** Offers the documents that a matcher compared, having read one of them from {@code actual}. */
  public static void attachDocuments(@Nullable Object actual, Supplier<ValuePair> documents) {
    DetailRecorder recorder = OPEN.get();
    if (recorder != null && recorder.value == actual) {
      recorder.documents = documents;
    }
  }

  /** The details of a failure that compared two values. */
  public FailureDetails ofUnequal(
      FailureDetails.@Nullable Wording wording,
      List<Fact> facts,
      @Nullable Object expected,
      @Nullable Object actual) {
    ComparedNumbers arrays = EqualArrays.of(expected, actual);
    List<NumberPlot> plots = plotsOf(arrays == null ? List.of() : List.of(arrays));
    return new FailureDetails(
        wording, ValuePair.of(expected, actual), plots, facts, attachmentsOf(facts));
  }

  /** The details of any other failure. */
  public FailureDetails ofMismatch(FailureDetails.Wording wording, List<Fact> facts) {
    ValuePair compared = documents == null ? null : documents.get();
    return new FailureDetails(wording, compared, List.of(), facts, attachmentsOf(facts));
  }

  @Override
  public void close() {
    OPEN.remove();
  }

  private IdentityHashMap<Fact, Attachment> attachmentsOf(List<Fact> facts) {
    IdentityHashMap<Fact, Attachment> found = new IdentityHashMap<>();
    List<Fact> waiting = new ArrayList<>(facts);
    long size = 0;
    for (int i = 0; i < waiting.size() && size < MAX_ATTACHED; i++) {
      Fact fact = waiting.get(i);
      Supplier<Attachment> offer = offered.get(fact);
      if (offer != null) {
        Attachment attachment = offer.get();
        found.put(fact, attachment);
        size += sizeOf(attachment);
      } else if (fact instanceof Fact.At at) {
        waiting.addAll(at.facts());
      } else if (fact instanceof Fact.Group group) {
        waiting.addAll(group.facts());
      }
    }
    return found;
  }

  private static long sizeOf(Attachment attachment) {
    ValuePair texts = attachment.texts();
    long size = texts == null ? 0 : texts.expected().length() + texts.actual().length();
    for (NumberPlot plot : attachment.plots()) {
      size += CHARACTERS_OF_POINT * plot.points().size();
    }
    return size;
  }

  private static List<NumberPlot> plotsOf(List<ComparedNumbers> all) {
    List<NumberPlot> plots = new ArrayList<>();
    for (int i = 0; i < all.size() && plots.size() < MAX_PLOTS; i++) {
      NumberPlot plot = PlotThinning.plot(all.get(i));
      if (plot != null) {
        plots.add(plot);
      }
    }
    return plots;
  }
}
