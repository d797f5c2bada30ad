package org.charmest.compatibility.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.charmest.MoreMatchers;
import org.charmest.compatibility.Jars;
import org.charmest.compatibility.RealHamcrest;
import org.hamcrest.Matchers;
import org.junit.jupiter.api.Test;

/** Source that compiles on Hamcrest 3.0 compiles on the classes as the Maven build leaves them. */
class SourceCompatibilityTest {
  private static final List<String> PACKAGES =
      RealHamcrest.V3.api().stream().map(Class::getPackageName).distinct().toList();

  @Test
  void aProgramThatUsesAllOfHamcrest3Compiles() {
    Api hamcrest = new Api(PACKAGES, List.of(Jars.HAMCREST_3), List.of());
    Api ours = new Api(PACKAGES, List.of(Jars.CHARMEST), List.of());
    assertEquals(RealHamcrest.V3.api().size(), hamcrest.exportedTypes().size());

    assertEquals("", String.join("\n", BreakingChanges.inCompiling(hamcrest, ours)));
  }

  /** Other matcher libraries have these names, and users import them beside {@code Matchers}. */
  @Test
  void hamcrestsUnreleasedNamesAreNotTaken() {
    List<String> names = Stream.of(Matchers.class.getMethods()).map(Method::getName).toList();

    for (String name : List.of("emptyOptional", "optionalWithValue", "throwsException")) {
      assertFalse(names.contains(name), name);
    }
  }

  @Test
  void onlyCharmestsOwnClassesTellKotlinAboutNull() throws IOException {
    List<String> classes = new ArrayList<>();
    RealHamcrest.V3.api().forEach(type -> classes.add(type.getName()));
    PACKAGES.forEach(name -> classes.add(name + ".package-info"));

    for (String name : classes) {
      assertFalse(mentionsJSpecify(name), name);
    }
    assertTrue(mentionsJSpecify(MoreMatchers.class.getName()));
    assertTrue(mentionsJSpecify("org.charmest.package-info"));
  }

  private static boolean mentionsJSpecify(String name) throws IOException {
    String file = "/" + name.replace('.', '/') + ".class";
    try (InputStream in = Matchers.class.getResourceAsStream(file)) {
      return new String(in.readAllBytes(), ISO_8859_1).contains("org/jspecify");
    }
  }
}
