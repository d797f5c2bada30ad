package org.charmest.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;

/** The assertions in AssertJ. */
final class AssertJChecks implements Checks {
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
    assertThat(actual).isStrictlyBetween(low, high);
  }

  @Override
  public void hasSize(List<Integer> actual, int size) {
    assertThat(actual).hasSize(size);
  }

  @Override
  public void hasName(Person actual, String name) {
    assertThat(actual).hasFieldOrPropertyWithValue("name", name);
  }

  @Override
  public void sameProperties(Person actual, Person expected) {
    assertThat(actual).usingRecursiveComparison().isEqualTo(expected);
  }

  @Override
  public void containsInAnyOrder(List<Integer> actual, Integer[] expected) {
    assertThat(actual).containsExactlyInAnyOrder(expected);
  }

  @Override
  public void containsInOrder(List<Integer> actual, Integer[] expected) {
    assertThat(actual).containsExactly(expected);
  }

  @Override
  public void everyItemAbove(List<Integer> actual, Integer bound) {
    assertThat(actual).allMatch(item -> item > bound);
  }

  @Override
  public void hasItems(List<Integer> actual, Integer[] expected) {
    assertThat(actual).contains(expected);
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
