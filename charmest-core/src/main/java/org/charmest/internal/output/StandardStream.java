package org.charmest.internal.output;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@code System.out} or {@code System.err}, with the captures that are open on it. */
@SuppressWarnings("ImmutableEnumChecker") // The streams themselves are global and mutable.
public enum StandardStream {
  OUT,
  ERR;

  /** An open capture, and the capture of the test that started it, if any. */
  private static final class Open {
    final StreamCapture capture;
    final @Nullable StreamCapture ofTest;

    Open(StreamCapture capture, @Nullable StreamCapture ofTest) {
      this.capture = capture;
      this.ofTest = ofTest;
    }
  }

  /** Newest first. */
  private final List<Open> open = new CopyOnWriteArrayList<>();

  /** One entry for each open capture. Captures that overlap share a stream. */
  private final List<CapturingPrintStream> inUse = new ArrayList<>();

  /** The stream as it would be if nothing were captured. */
  public synchronized PrintStream underlying() {
    PrintStream stream = get();
    return stream instanceof CapturingPrintStream ours && ours.stream() == this
        ? ours.target()
        : stream;
  }

  /** Sets the stream, keeping in front of it the one that open captures need. */
  public synchronized void replaceUnderlying(PrintStream stream) {
    CapturingPrintStream inFront = inFrontOf(stream);
    set(inFront == null ? stream : inFront);
  }

  CapturingPrintStream startCapture(StreamCapture capture, Predicate<PrintStream> alsoCaptures) {
    Open started = new Open(capture, captureOfTest());
    synchronized (this) {
      PrintStream target = underlying();
      CapturingPrintStream replacement = inFrontOf(target);
      if (replacement == null) {
        replacement = new CapturingPrintStream(this, target, alsoCaptures.test(target));
      }
      open.add(0, started);
      inUse.add(replacement);
      set(replacement);
      return replacement;
    }
  }

  synchronized void endCapture(StreamCapture capture, CapturingPrintStream replacement) {
    open.removeIf(each -> each.capture == capture);
    inUse.remove(replacement);
    if (replacement.equals(get())) {
      replaceUnderlying(replacement.target());
    }
  }

  /**
   * The newest capture that owns the calling thread, unless a newer one takes other threads. That
   * one never takes the output of another test that is captured.
   */
  @Nullable StreamCapture captureOfThread() {
    StreamCapture ofTest = captureOfTest();
    StreamCapture borrower = null;
    for (Open each : open) {
      if (each.capture == ofTest) {
        break;
      }
      if (each.capture.takesOtherThreads()) {
        if (each.capture.ownsCurrentThread()) {
          return each.capture;
        }
        if (borrower == null && (ofTest == null || each.ofTest == ofTest)) {
          borrower = each.capture;
        }
      }
    }
    return borrower == null ? ofTest : borrower;
  }

  private @Nullable StreamCapture captureOfTest() {
    for (Open each : open) {
      if (!each.capture.takesOtherThreads() && each.capture.ownsCurrentThread()) {
        return each.capture;
      }
    }
    return null;
  }

  private @Nullable CapturingPrintStream inFrontOf(PrintStream target) {
    return inUse.stream().filter(ours -> ours.target().equals(target)).findAny().orElse(null);
  }

  PrintStream get() {
    return this == OUT ? System.out : System.err;
  }

  private void set(PrintStream stream) {
    if (this == OUT) {
      System.setOut(stream);
    } else {
      System.setErr(stream);
    }
  }
}
