package shop;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static shop.Item.cheaperThan;

import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

class ItemTest {
  private final Item tea = new Item("tea", 250);

  @Test
  void runsOnTheModulePath() {
    assertEquals("shop", Item.class.getModule().getName());
    assertEquals("org.hamcrest", Matcher.class.getModule().getName());
  }

  @Test
  void readsTheRecordsOfAnotherModule() {
    assertThat(tea, cheaperThan(300));
    assertThrows(AssertionError.class, () -> assertThat(tea, cheaperThan(200)));
  }

  @Test
  void anEqualityFailureCarriesBothValues() {
    AssertionFailedError failure =
        assertThrows(AssertionFailedError.class, () -> assertThat(tea.name(), equalTo("coffee")));
    assertEquals("coffee", failure.getExpected().getStringRepresentation());
    assertEquals("tea", failure.getActual().getStringRepresentation());
  }
}
