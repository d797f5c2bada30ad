package shop;

import static org.hamcrest.Matchers.either;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;
import static org.junit.Assert.assertTrue;

import org.hamcrest.Matcher;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.ErrorCollector;

public class BasketTest {
  @Rule public final ErrorCollector errors = new ErrorCollector();

  @Test
  public void charmestIsNotShadowed() {
    String jar = Matcher.class.getProtectionDomain().getCodeSource().getLocation().toString();
    assertTrue(jar, jar.contains("charmest-core"));
  }

  @Test
  public void junitGetsTheCorrectedVerdict() {
    String coupon = null;
    errors.checkThat(coupon, either(equalTo("SALE")).or(nullValue()));
  }
}
