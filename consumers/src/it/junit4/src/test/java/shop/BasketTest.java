package shop;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.ErrorCollector;
import org.junit.rules.ExpectedException;

public class BasketTest {
  @Rule public final ErrorCollector errors = new ErrorCollector();

  @SuppressWarnings("deprecation")
  @Rule
  public final ExpectedException thrown = ExpectedException.none();

  @Test
  public void bothJarsAreOnTheClassPath() throws Exception {
    ClassLoader loader = getClass().getClassLoader();
    assertEquals(2, Collections.list(loader.getResources("org/hamcrest/Matcher.class")).size());
  }

  @Test
  public void junitGetsTheCorrectedVerdict() {
    errors.checkThat(List.of(5, 1), containsInAnyOrder(greaterThan(0), greaterThan(3)));
  }

  @Test
  public void rulesCompiledAgainstHamcrest13Link() {
    thrown.expect(NumberFormatException.class);
    thrown.expectMessage("twelve");
    Integer.parseInt("twelve");
  }

  @Test
  public void aFailureIsExplainedWithoutOpentest4j() {
    AssertionError failure =
        assertThrows(AssertionError.class, () -> assertThat(7, equalToObject(7L)));
    assertEquals(AssertionError.class, failure.getClass());
    assertTrue(failure.getMessage(), failure.getMessage().contains("Long"));
  }
}
