package shop;

import static org.charmest.MoreMatchers.*;
import static org.hamcrest.CoreMatchers.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.samePropertyValuesAs;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import org.charmest.HamcrestSwap;
import org.charmest.explain.Fact;
import org.junit.Test;

public class BasketTest {
  public static final class Tea {
    private final int grams;

    Tea(int grams) {
      this.grams = grams;
    }

    public int getGrams() {
      return grams;
    }
  }

  @Test
  public void theSwapTookOnTheWantedJava() {
    HamcrestSwap.verify();
    assertEquals(
        System.getProperty("wanted.java"), System.getProperty("java.specification.version"));
  }

  @Test
  public void matchersGiveTheirVerdicts() {
    assertThat(new Tea(100), allOf(hasProperty("grams", is(100)), deepEqualTo(new Tea(100))));
    assertThat("<tea>Assam</tea>", anyNodeAt("/tea", "Assam"));
    assertThat(() -> Integer.parseInt("tea"), throwing(NumberFormatException.class));
    assertThrows(AssertionError.class, () -> assertThat("<tea>", not(anyNodeAt("/tea", "Assam"))));
  }

  @Test
  public void aFailureIsExplained() {
    AssertionError failure =
        assertThrows(AssertionError.class, () -> assertThat(new Tea(250), equalTo(new Tea(100))));
    assertTrue(failure.getMessage(), failure.getMessage().contains("grams"));
  }

  @Test
  public void factsStillBehaveAsRecords() {
    assertEquals(new Fact.Hint("a"), new Fact.Hint("a"));
    assertEquals(new Fact.Hint("a").hashCode(), new Fact.Hint("a").hashCode());
    assertNotEquals(new Fact.Hint("a"), new Fact.Note("a"));
    assertEquals("Hint[text=a]", new Fact.Hint("a").toString());
    assertThat(new Fact.Hint("a"), not(samePropertyValuesAs(new Fact.Hint("b"))));
  }
}
