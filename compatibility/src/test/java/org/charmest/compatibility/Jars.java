package org.charmest.compatibility;

import java.net.URISyntaxException;
import java.nio.file.Path;
import org.hamcrest.Matcher;

/** Where the classes under comparison are. */
public final class Jars {
  /** A jar, or a folder of classes if the build stops before packaging. */
  public static final Path CHARMEST = locationOf(Matcher.class);

  public static final Path TESTS = locationOf(Jars.class);
  public static final Path HAMCREST_3 = TESTS.resolveSibling("hamcrest/hamcrest-3.0.jar");
  public static final Path CORE_1_3 = TESTS.resolveSibling("hamcrest/hamcrest-core-1.3.jar");
  public static final Path LIBRARY_1_3 = TESTS.resolveSibling("hamcrest/hamcrest-library-1.3.jar");

  private Jars() {}

  public static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
