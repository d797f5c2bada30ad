package org.charmest.matchers.code;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import org.charmest.Code;
import org.charmest.explain.Verdict;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class ExceptionPartsTest {
  private final IOException disk = new IOException("disk");
  private final Exception error = new IllegalStateException("save", new UncheckedIOException(disk));
  private final Code failing =
      () -> {
        throw error;
      };

  @Test
  void theRootCauseIsTheLastOne() {
    passes(error, hasRootCause(sameInstance(disk)));
    mismatches(error, hasRootCause(instanceOf(UncheckedIOException.class)));
    failsElsewhere(error, hasRootCause(hasMessage("net")), "root cause message was \"disk\"");
    failsElsewhere(disk, hasRootCause(anything()), "<java.io.IOException: disk> had no cause");
  }

  @Test
  void suppressedExceptions() {
    failsElsewhere(
        disk, hasSuppressed(anything()), "<java.io.IOException: disk> suppressed nothing");
    error.addSuppressed(new Error("first"));
    error.addSuppressed(disk);
    passes(error, hasSuppressed(hasMessage("disk")));
    failsElsewhere(
        error,
        hasSuppressed(hasMessage("net")),
        "among its suppressed exceptions, mismatches were: [message was \"first\", message was \"disk\"]");
  }

  @Test
  void aTypedMatcherGetsTheException() {
    Matcher<Code> atStart =
        throwingException(URISyntaxException.class, matcher("at 0", e -> e.getIndex() == 0));
    passes(() -> new URI(":"), atStart);
    mismatches(() -> new URI("a b"), atStart);
    mismatches(failing, atStart);
    assertSame(error, Verdict.of(failing, atStart).cause());
  }

  @Test
  void aMatcherOfTheExceptionInTheMessagesPlaceIsUndecided() {
    List<Matcher<Object>> meantForTheException =
        List.of(
            sameInstance(error),
            equalToObject(error),
            deepEqualTo(error),
            hasToString(containsString("IllegalState")),
            hasSimpleClassName("IllegalStateException"),
            ofType(IllegalStateException.class, anything()));
    for (Matcher<Object> matcher : meantForTheException) {
      undecided(failing, throwing(Exception.class, not(matcher)));
      undecided(failing, not(throwing(Exception.class, matcher)));
    }
    passes(failing, throwing(Exception.class, ofType(String.class, is("save"))));
  }
}
