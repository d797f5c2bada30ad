package shop;

import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Collections;
import java.util.List;
import org.charmest.HamcrestSwap;
import org.junit.Test;

public class KettleTest {
  @Test
  public void testsSeeCharmestAndNoHamcrestJar() throws Exception {
    HamcrestSwap.verify();
    ClassLoader loader = getClass().getClassLoader();
    assertEquals(1, Collections.list(loader.getResources("org/hamcrest/Matchers.class")).size());
    assertEquals(1, Collections.list(loader.getResources("org/hamcrest/Matcher.class")).size());
  }

  @Test
  public void productionCodeKeepsHamcrest() {
    String path = System.getProperty("production.class.path");
    assertTrue(path, path.contains("hamcrest-2.1.jar"));
    assertFalse(path, path.contains("charmest-core"));
    assertEquals(100, Kettle.boil(() -> 100));
  }

  @Test
  public void hamcrestJunitStays() {
    org.hamcrest.junit.MatcherAssert.assertThat(
        List.of(5, 1), containsInAnyOrder(greaterThan(0), greaterThan(3)));
  }
}
