package shop;

import static org.hamcrest.CoreMatchers.is;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;

public class NamesTest {
  private final List<String> names = List.of("Ada", "Grace");

  @Test
  public void failsInJUnit() {
    assertTrue(names.get(1).isEmpty());
  }

  @Test
  public void failsInHamcrest() {
    assertThat(names.size(), is(3));
  }
}
