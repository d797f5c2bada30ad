package org.charmest.test;

import static org.charmest.MoreMatchers.*;
import static org.charmest.test.Scripts.*;
import static org.charmest.test.Testing.*;
import static org.junit.jupiter.api.Assertions.*;

import java.awt.EventQueue;
import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.charmest.Code;
import org.junit.jupiter.api.Test;

/** None of this needs a display. The manual's example opens real windows. */
class EventThreadTest {
  private final JPanel form = new JPanel();
  private final JButton save = (JButton) form.add(new JButton("Save"));

  @Test
  void findsTheOneComponentOnTheEventThread() {
    form.add(new JLabel("Save"));
    assertSame(save, find(form, JButton.class, hasText("Save")));
    assertSame(
        save,
        find(form, JButton.class, matcher("read there", it -> EventQueue.isDispatchThread())));
    assertSame(save, fromEventThread(() -> find(form, JButton.class, enabled())));
  }

  @Test
  void withNoneOrSeveralItShowsTheTreeAndTheCallersLine() {
    form.add(new JButton("Save"));
    var several =
        assertThrows(AssertionError.class, () -> find(form, JButton.class, hasText("Save")));
    assertEquals(
        """
        Expected: exactly one JButton that is an object with text "Save"
             but: 2 of 2 matched

          components
            JPanel
              JButton "Save"  <- matches
              JButton "Save"  <- matches
        """,
        messageOf(several));
    assertEquals("EventThreadTest.java", several.getStackTrace()[0].getFileName());
    var none = assertThrows(AssertionError.class, () -> find(form, JLabel.class, enabled()));
    assertTrue(none.getMessage().contains("but: there was no JLabel"), none.getMessage());
  }

  @Test
  void waitsForWhatTheActionPostedAndWhatThatPosted() {
    List<Integer> steps = new CopyOnWriteArrayList<>();
    onEventThread(() -> postChain(steps, 500));
    assertEquals(500, steps.size());
  }

  private static void postChain(List<Integer> steps, int left) {
    steps.add(left);
    if (left > 1) {
      EventQueue.invokeLater(() -> postChain(steps, left - 1));
    }
  }

  @Test
  void returnsThoughEventsNeverStop() {
    AtomicBoolean animated = new AtomicBoolean(true);
    onEventThread(() -> animate(animated));
    assertTrue(animated.getAndSet(false));
  }

  private static void animate(AtomicBoolean animated) {
    if (animated.get()) {
      EventQueue.invokeLater(() -> animate(animated));
    }
  }

  @Test
  void throwsWhatTheActionOrItsEventsThrow() {
    IOException gone = new IOException("gone");
    assertSame(gone, thrownBy(() -> onEventThread(() -> raise(gone))));
    Runnable broken = () -> Integer.parseInt("x");
    assertThrows(
        NumberFormatException.class, () -> onEventThread(() -> EventQueue.invokeLater(broken)));
    assertThrows(AssertionError.class, () -> onEventThread(() -> expectValue(1, 2)));
    String trace =
        traceOf(() -> test("A", "t", () -> onEventThread(() -> EventQueue.invokeLater(broken))));
    assertTrue(trace.endsWith("FAILED A > t\n"), trace);
  }

  @Test
  void returnsWhileAModalLoopRunsAndLosesNothingThatFollowsIt() {
    SecondaryLoop modal = Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
    Code body =
        () -> {
          onEventThread(
              () -> {
                modal.enter();
                throw new IOException("after the dialog");
              });
          expectValue(fromEventThread(modal::exit), true);
        };
    String trace = traceOf(() -> test("A", "t", body));
    assertTrue(trace.contains("IOException: after the dialog") && trace.contains("SUCCESS"), trace);

    assertThrows(IllegalStateException.class, () -> fromEventThread(modal::enter));
    onEventThread(modal::exit);
  }
}
