package org.charmest.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what a class extends or implements by name, for libraries that the core cannot import. */
public final class Supertypes {

  private Supertypes() {}

  /** A class and all that it extends or implements, nearest first. */
  public static List<Class<?>> of(Class<?> type) {
    List<Class<?>> all = new ArrayList<>(List.of(type));
    for (int i = 0; i < all.size(); i++) {
      List<Class<?>> direct = new ArrayList<>(Arrays.asList(all.get(i).getInterfaces()));
      direct.add(0, all.get(i).getSuperclass());
      for (Class<?> supertype : direct) {
        if (supertype != null && !all.contains(supertype)) {
          all.add(supertype);
        }
      }
    }
    return all;
  }

  /** The supertype of this name, or null. */
  public static @Nullable Class<?> find(Class<?> type, String name) {
    for (Class<?> supertype : of(type)) {
      if (supertype.getName().equals(name)) {
        return supertype;
      }
    }
    return null;
  }

  /** Whether a class has a supertype of this name. */
  public static boolean include(Class<?> type, String name) {
    return find(type, name) != null;
  }
}
