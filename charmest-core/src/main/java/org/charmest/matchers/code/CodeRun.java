package org.charmest.matchers.code;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.charmest.Code;
import org.charmest.explain.judge.AssertionState;
import org.charmest.matchers.custom.Mismatches;
import org.hamcrest.Description;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/** What one run of the code did. It has the output only of the channels that were captured. */
record CodeRun(Code code, @Nullable Throwable thrown, Duration elapsed, Map<Channel, String> output)
    implements SelfDescribing {

  static CodeRun of(Code code, Set<Channel> channels) {
    Map<Channel, Channel.Capture> captures = new EnumMap<>(Channel.class);
    Map<Channel, String> output = new EnumMap<>(Channel.class);
    try {
      channels.forEach(channel -> captures.put(channel, channel.capture()));
      long start = System.nanoTime();
      Throwable thrown = AssertionState.hiddenFrom(() -> thrownBy(code));
      long end = System.nanoTime();
      return new CodeRun(code, thrown, Duration.ofNanos(end - start), output);
    } finally {
      captures.forEach((channel, capture) -> output.put(channel, capture.stop()));
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("code that ");
    output.forEach(
        (channel, text) ->
            description
                .appendText("wrote ")
                .appendValue(text)
                .appendText(" to " + channel.title() + " and "));
    describeEnding(description);
  }

  void describeEnding(Description description) {
    if (thrown == null) {
      description.appendText("threw nothing");
    } else {
      Mismatches.threw(thrown, description);
    }
  }

  private static @Nullable Throwable thrownBy(Code code) {
    try {
      code.run();
      return null;
    } catch (Throwable thrown) {
      return thrown;
    }
  }
}
