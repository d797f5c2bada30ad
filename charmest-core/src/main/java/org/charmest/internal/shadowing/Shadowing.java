package org.charmest.internal.shadowing;

import java.security.CodeSource;
import java.security.ProtectionDomain;
import org.jspecify.annotations.Nullable;

/** Warns, once, when a jar with Hamcrest's classes comes before this one on the class path. */
public final class Shadowing {
  private static final @Nullable String PROBLEM = findProblem();

  static {
    if (PROBLEM != null) {
      System.err.println(PROBLEM);
    }
  }

  private Shadowing() {}

  /** Prints the warning if it is due. Loading this class does the work. */
  public static void check() {}

  /** The text of the warning, or null if no other jar was seen. */
  public static @Nullable String problem() {
    return PROBLEM;
  }

  private static @Nullable String findProblem() {
    // Hamcrest 1.3 came as two jars, so one class of each is looked at.
    String jar = otherJarOf("org.hamcrest.Matcher");
    if (jar == null) {
      jar = otherJarOf("org.hamcrest.text.IsEmptyString");
    }
    if (jar == null) {
      return null;
    }
    return "Charmest: "
        + jar
        + " comes before charmest-core on the class path, so Hamcrest's verdicts and messages apply. "
        + adviceFor(jar.substring(jar.lastIndexOf('/') + 1));
  }

  private static String adviceFor(String fileName) {
    if (fileName.contains("hamcrest")) {
      return "Maven: list charmest-core first, or add"
          + " <exclusion><groupId>org.hamcrest</groupId><artifactId>*</artifactId></exclusion>"
          + " to the dependency that brings it (often junit or spring-boot-starter-test)."
          + " Gradle: add dependencies { modules { module(\"org.hamcrest:"
          + fileName.replaceFirst("(-[0-9].*|\\.jar)$", "")
          + "\") { replacedBy(\"org.charmest:charmest-core\") } } }.";
    }
    String advice = "It has its own copy of Hamcrest inside, which an exclusion cannot remove. ";
    if (fileName.startsWith("mockito-all")) {
      return advice + "Replace it with mockito-core, or list charmest-core first.";
    }
    if (fileName.startsWith("junit-4")) {
      return advice + "Use JUnit 4.11 or later, or list charmest-core first.";
    }
    return advice + "List charmest-core first.";
  }

  private static @Nullable String otherJarOf(String className) {
    try {
      String theirs = locationOf(Class.forName(className, false, Shadowing.class.getClassLoader()));
      String ours = locationOf(Shadowing.class);
      return ours == null || ours.equals(theirs) ? null : theirs;
    } catch (ClassNotFoundException | LinkageError | SecurityException cannotTell) {
      return null;
    }
  }

  private static @Nullable String locationOf(Class<?> type) {
    // Android has no protection domains.
    ProtectionDomain domain = type.getProtectionDomain();
    CodeSource source = domain == null ? null : domain.getCodeSource();
    return source == null || source.getLocation() == null ? null : source.getLocation().toString();
  }
}
