package org.charmest.benchmarks.peers;

import java.util.List;
import java.util.Map;

/** The measured assertions, each as the users of one library would write it. */
interface Checks {
  void is(Integer actual, Integer expected);

  void containsString(String actual, String part);

  void between(Integer actual, Integer low, Integer high);

  void hasSize(List<Integer> actual, int size);

  void hasName(Person actual, String name);

  void sameProperties(Person actual, Person expected);

  void containsInAnyOrder(List<Integer> actual, Integer[] expected);

  void containsInOrder(List<Integer> actual, Integer[] expected);

  void everyItemAbove(List<Integer> actual, Integer bound);

  void hasItems(List<Integer> actual, Integer[] expected);

  void equalArrays(int[] actual, int[] expected);

  void hasEntry(Map<String, Integer> actual, String key, Integer value);

  void equalLists(List<Integer> actual, List<Integer> expected);
}
