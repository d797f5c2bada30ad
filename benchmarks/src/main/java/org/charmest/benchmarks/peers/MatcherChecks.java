package org.charmest.benchmarks.peers;

import static org.hamcrest.MatcherAssert.assertThat;

import java.util.List;
import java.util.Map;
import org.hamcrest.Matchers;

/** Serves both Charmest and Hamcrest: only the class path differs. */
final class MatcherChecks implements Checks {
  @Override
  public void is(Integer actual, Integer expected) {
    assertThat(actual, Matchers.is(expected));
  }

  @Override
  public void containsString(String actual, String part) {
    assertThat(actual, Matchers.containsString(part));
  }

  @Override
  public void between(Integer actual, Integer low, Integer high) {
    assertThat(actual, Matchers.allOf(Matchers.greaterThan(low), Matchers.lessThan(high)));
  }

  @Override
  public void hasSize(List<Integer> actual, int size) {
    assertThat(actual, Matchers.hasSize(size));
  }

  @Override
  public void hasName(Person actual, String name) {
    assertThat(actual, Matchers.hasProperty("name", Matchers.equalTo(name)));
  }

  @Override
  public void sameProperties(Person actual, Person expected) {
    // The overload without varargs is one of Hamcrest 1.3, which the 3.0 jar lacks.
    assertThat(actual, Matchers.samePropertyValuesAs(expected, new String[0]));
  }

  @Override
  public void containsInAnyOrder(List<Integer> actual, Integer[] expected) {
    assertThat(actual, Matchers.containsInAnyOrder(expected));
  }

  @Override
  public void containsInOrder(List<Integer> actual, Integer[] expected) {
    assertThat(actual, Matchers.contains(expected));
  }

  @Override
  public void everyItemAbove(List<Integer> actual, Integer bound) {
    assertThat(actual, Matchers.everyItem(Matchers.greaterThan(bound)));
  }

  @Override
  public void hasItems(List<Integer> actual, Integer[] expected) {
    assertThat(actual, Matchers.hasItems(expected));
  }

  @Override
  public void equalArrays(int[] actual, int[] expected) {
    assertThat(actual, Matchers.equalTo(expected));
  }

  @Override
  public void hasEntry(Map<String, Integer> actual, String key, Integer value) {
    assertThat(actual, Matchers.hasEntry(key, value));
  }

  @Override
  public void equalLists(List<Integer> actual, List<Integer> expected) {
    assertThat(actual, Matchers.equalTo(expected));
  }
}
