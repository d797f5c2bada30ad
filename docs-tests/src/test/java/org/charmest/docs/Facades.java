package org.charmest.docs;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.charmest.MoreMatchers;
import org.charmest.data.DataMatchers;
import org.hamcrest.Matchers;
import org.hamcrest.io.FileMatchers;

/** The classes of factories that users import with a star. */
final class Facades {

  static final List<Class<?>> ALL =
      List.of(Matchers.class, FileMatchers.class, MoreMatchers.class, DataMatchers.class);

  private Facades() {}

  static Set<String> factoryNames(Class<?> facade) {
    return Arrays.stream(facade.getMethods())
        .filter(method -> Modifier.isStatic(method.getModifiers()))
        .map(Method::getName)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  static Path source(Class<?> type) {
    String module =
        type.getPackageName().startsWith("org.charmest.data") ? "charmest-data" : "charmest-core";
    return Snippet.ROOT.resolve(
        module + "/src/main/java/" + type.getName().replace('.', '/') + ".java");
  }
}
