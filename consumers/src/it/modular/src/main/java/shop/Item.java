package shop;

import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.lessThan;

import org.hamcrest.Matcher;

/** Something for sale. */
public record Item(String name, int cents) {
  /** Matches an item that costs less than this. */
  public static Matcher<Item> cheaperThan(int cents) {
    return hasProperty("cents", lessThan(cents));
  }
}
