package org.charmest.benchmarks.peers;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Range;
import java.util.List;
import java.util.Map;

/** The assertions in Truth, which has none for properties. */
final class TruthChecks implements Checks {
  @Override
  public void is(Integer actual, Integer expected) {
    assertThat(actual).isEqualTo(expected);
  }

  @Override
  public void containsString(String actual, String part) {
    assertThat(actual).contains(part);
  }

  @Override
  public void between(Integer actual, Integer low, Integer high) {
    assertThat(actual).isIn(Range.open(low, high));
  }

  @Override
  public void hasSize(List<Integer> actual, int size) {
    assertThat(actual).hasSize(size);
  }

  @Override
  public void hasName(Person actual, String name) {
    throw new UnsupportedOperationException("Truth does not read properties");
  }

  @Override
  public void sameProperties(Person actual, Person expected) {
    throw new UnsupportedOperationException("Truth does not read properties");
  }

  @Override
  public void containsInAnyOrder(List<Integer> actual, Integer[] expected) {
    assertThat(actual).containsExactlyElementsIn(expected);
  }

  @Override
  public void containsInOrder(List<Integer> actual, Integer[] expected) {
    assertThat(actual).containsExactlyElementsIn(expected).inOrder();
  }

  @Override
  public void everyItemAbove(List<Integer> actual, Integer bound) {
    for (Integer item : actual) {
      assertThat(item).isGreaterThan(bound);
    }
  }

  @Override
  public void hasItems(List<Integer> actual, Integer[] expected) {
    assertThat(actual).containsAtLeastElementsIn(expected);
  }

  @Override
  public void equalArrays(int[] actual, int[] expected) {
    assertThat(actual).isEqualTo(expected);
  }

  @Override
  public void hasEntry(Map<String, Integer> actual, String key, Integer value) {
    assertThat(actual).containsEntry(key, value);
  }

  @Override
  public void equalLists(List<Integer> actual, List<Integer> expected) {
    assertThat(actual).isEqualTo(expected);
  }
}
