package shop;

import static org.charmest.test.Testing.*;

import org.charmest.test.junit.Charmest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@Charmest
@ParameterizedClass
@ValueSource(strings = {"tea", "coffee"})
class Since513Test {
  @Parameter String item;

  @BeforeParameterizedClassInvocation
  static void choose(String item) {
    expectValue(System.setProperty("shop.item", item), null);
  }

  @Test
  void seesItsItem() {
    expectValue(System.getProperty("shop.item"), item);
  }
}
