package org.charmest.benchmarks.peers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Plain Java that knows the types and explains next to nothing: the limit for any library. */
public final class HandwrittenChecks implements Checks {
  @Override
  public void is(Integer actual, Integer expected) {
    check(actual.equals(expected));
  }

  @Override
  public void containsString(String actual, String part) {
    check(actual.contains(part));
  }

  @Override
  public void between(Integer actual, Integer low, Integer high) {
    check(actual > low && actual < high);
  }

  @Override
  public void hasSize(List<Integer> actual, int size) {
    check(actual.size() == size);
  }

  @Override
  public void hasName(Person actual, String name) {
    check(actual.getName().equals(name));
  }

  @Override
  public void sameProperties(Person actual, Person expected) {
    check(
        actual.getName().equals(expected.getName())
            && actual.getCity().equals(expected.getCity())
            && actual.getAge() == expected.getAge()
            && actual.isActive() == expected.isActive());
  }

  @Override
  public void containsInAnyOrder(List<Integer> actual, Integer[] expected) {
    check(actual.size() == expected.length);
    Map<Integer, Integer> counts = new HashMap<>(2 * expected.length);
    for (Integer item : expected) {
      counts.merge(item, 1, Integer::sum);
    }
    for (Integer item : actual) {
      check(counts.merge(item, -1, Integer::sum) >= 0);
    }
  }

  @Override
  public void containsInOrder(List<Integer> actual, Integer[] expected) {
    check(actual.size() == expected.length);
    for (int i = 0; i < expected.length; i++) {
      check(actual.get(i).equals(expected[i]));
    }
  }

  @Override
  public void everyItemAbove(List<Integer> actual, Integer bound) {
    for (Integer item : actual) {
      check(item > bound);
    }
  }

  @Override
  public void hasItems(List<Integer> actual, Integer[] expected) {
    Set<Integer> missing = new HashSet<>(Arrays.asList(expected));
    for (Integer item : actual) {
      missing.remove(item);
    }
    check(missing.isEmpty());
  }

  @Override
  public void equalArrays(int[] actual, int[] expected) {
    check(Arrays.equals(actual, expected));
  }

  @Override
  public void hasEntry(Map<String, Integer> actual, String key, Integer value) {
    check(value.equals(actual.get(key)));
  }

  @Override
  public void equalLists(List<Integer> actual, List<Integer> expected) {
    check(actual.size() == expected.size());
    for (int i = 0; i < expected.size(); i++) {
      if (!actual.get(i).equals(expected.get(i))) {
        throw new AssertionError("at " + i + ": " + actual.get(i) + ", not " + expected.get(i));
      }
    }
  }

  private static void check(boolean holds) {
    if (!holds) {
      throw new AssertionError("check failed");
    }
  }
}
