package org.charmest.data.internal.json;

import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Step;

/**
 * Steps down a JSON tree, and knows which options hold where it is. Without paths in the options
 * every step returns this same walker, so that a comparison allocates nothing for it.
 */
final class JsonWalker {

  private final JsonRules rules;
  private final Place place;
  private final boolean followsPaths;

  JsonWalker(JsonRules rules, Place place) {
    this.rules = rules;
    this.place = place;
    this.followsPaths = rules.hasPaths();
  }

  JsonWalker member(Object key) {
    return followsPaths ? after(new Step.Field((String) key)) : this;
  }

  JsonWalker item(int index, boolean ordered) {
    return followsPaths ? after(new Step.Item(index, ordered)) : this;
  }

  boolean isIgnored() {
    return followsPaths && rules.ignores(place);
  }

  boolean isOrdered() {
    return rules.isOrdered(place);
  }

  private JsonWalker after(Step step) {
    return new JsonWalker(rules, place.child(step, null, null));
  }
}
