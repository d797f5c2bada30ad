package org.charmest.matchers.component;

import static org.charmest.MoreMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import org.charmest.explain.Verdict;
import org.charmest.explain.judge.Answer;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class HasComponentTest {
  private static JPanel panel(Component... children) {
    JPanel panel = new JPanel();
    Stream.of(children).forEach(panel::add);
    return panel;
  }

  private static JPanel form() {
    JButton save = new JButton("Save");
    save.setName("save");
    save.setEnabled(false);
    JMenu file = new JMenu("File");
    file.add(new JMenuItem("Quit"));
    return panel(file, panel(new JLabel("Name"), new JPasswordField("secret")), save);
  }

  /** The answers of the matcher and of its negation. */
  private static String answers(Object value, Matcher<?> inner) {
    Matcher<Component> matcher = HasComponent.of(inner);
    return Answer.of(matcher, value) + " " + Answer.of(not(matcher), value);
  }

  private static <T> String message(T value, Matcher<? super T> matcher) {
    return Verdict.of(value, matcher)
            .toError("")
            .getMessage()
            .replace(System.lineSeparator(), "\n")
            .strip()
        + "\n";
  }

  @Test
  void looksAtAnyDepthAndIntoMenusButNotAtTheContainer() {
    assertEquals("MATCH MISMATCH", answers(form(), hasText("Name")));
    assertEquals("MATCH MISMATCH", answers(form(), hasText("Quit")));
    assertEquals("MISMATCH MATCH", answers(new JButton("Save"), hasText("Save")));
    assertFalse(HasComponent.of(JLabel.class, hasText("Save")).matches(form()));
  }

  @Test
  void passesOverComponentsThatTheMatcherIsNotMeantFor() {
    assertEquals("MISMATCH MATCH", answers(form(), hasText("Error")));
    assertEquals("MISMATCH MATCH", answers(form(), hasProperty("text", is("Error"))));
    assertEquals("MISMATCH MATCH", answers(form(), hasName(startsWith("error"))));
    assertEquals(
        "MISMATCH MATCH",
        answers(panel(new JLabel((String) null)), hasText(containsString("Error"))));
    assertEquals("MISMATCH MATCH", answers(form(), allOf(hasText("Save"), enabled())));
    assertEquals("MISMATCH MATCH", answers(form(), matcher("on", (JButton it) -> it.isEnabled())));
  }

  @Test
  void whatCannotBeJudgedFailsEitherWay() {
    JLabel broken =
        new JLabel() {
          @Override
          public String getToolTipText() {
            throw new IllegalStateException("broken");
          }
        };
    for (String answers :
        List.of(
            answers(null, anything()),
            answers("text", anything()),
            answers(
                form(), matcher("named", (JButton it) -> ((Integer) (Object) it.getName()) > 0)),
            answers(form(), not(hasPropertyPath("txet", "Name"))),
            answers(form(), hasProperty("txet", is("Save"))),
            answers(form(), hasProperty("text", is(greaterThan(1)))),
            answers(form(), allOf(instanceOf(JLabel.class), hasPropertyPath("txet", "Name"))),
            answers(form(), anyOf(hasText("Error"), hasPropertyPath("txet", "Name"))),
            answers(panel(new JLabel(), broken), hasPropertyPath("toolTipText", "tip")))) {
      assertEquals("UNDECIDED UNDECIDED", answers);
    }
  }

  @Test
  void aFailureShowsTheTreeButNoPassword() {
    assertEquals(
        """
        Expected: a container with a JButton that is an object with text "OK"
             but: none of 1 matched

          components
            JPanel
              JMenu "File"
                JMenuItem "Quit"
              JPanel
                JLabel "Name"
                JPasswordField
              JButton "Save" name="save" disabled
        """,
        message(form(), HasComponent.of(JButton.class, hasText("OK"))));
  }

  @Test
  void aFailedNegationMarksTheMatch() {
    String message = message(form(), not(HasComponent.of(hasText("Name"))));
    assertTrue(message.contains("JLabel \"Name\"  <- matches\n"), message);
  }

  @Test
  void aMistypedPropertyIsNamed() {
    String message = message(form(), not(HasComponent.of(hasPropertyPath("txet", "Save"))));
    assertTrue(
        message.contains("at JMenu \"File\", the JMenu had no getter for \"txet\""), message);
  }

  @Test
  void aLargeTreeIsCutButKeepsItsMatches() {
    JPanel large = panel();
    IntStream.range(0, 500)
        .forEach(i -> large.add(panel(new JLabel(i % 200 == 199 ? "Twin" : "Row " + i))));
    String message =
        new ComponentSearch(large, JLabel.class, hasText("Twin"))
            .notExactlyOne()
            .toError("")
            .getMessage();
    assertEquals(2, message.lines().filter(line -> line.endsWith("\"Twin\"  <- matches")).count());
    assertTrue(
        message.contains("but: 2 of 500 matched") && message.contains("… 475 more"), message);
  }

  @Test
  void findsWhatAPlainWalkFindsInRandomTrees() {
    Random random = new Random(17);
    for (int round = 0; round < 100; round++) {
      List<JPanel> panels = new ArrayList<>(List.of(panel(new JLabel("other"))));
      List<JLabel> wanted = new ArrayList<>();
      for (int i = random.nextInt(20); i > 0; i--) {
        JPanel parent = panels.get(random.nextInt(panels.size()));
        if (random.nextInt(8) == 0) {
          wanted.add((JLabel) parent.add(new JLabel("wanted")));
        } else {
          panels.add((JPanel) parent.add(panel()));
        }
      }
      assertEquals(
          wanted.isEmpty() ? "MISMATCH MATCH" : "MATCH MISMATCH",
          answers(panels.get(0), hasText("wanted")));
      assertSame(
          wanted.size() == 1 ? wanted.get(0) : null,
          new ComponentSearch(panels.get(0), Component.class, hasText("wanted")).onlyMatch());
    }
  }
}
