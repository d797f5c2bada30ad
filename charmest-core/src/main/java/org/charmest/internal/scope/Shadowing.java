package org.charmest.internal.scope;

import java.security.CodeSource;
import org.jspecify.annotations.Nullable;

/** Warns, once, when a Hamcrest jar comes before this one on the class path. */
public final class Shadowing {
  static {
    // Hamcrest 1.3 came as two jars, so one class of each is looked at.
    String warning = warningAbout("org.hamcrest.Matcher");
    if (warning == null) {
      warning = warningAbout("org.hamcrest.text.IsEmptyString");
    }
    if (warning != null) {
      System.err.println(warning);
    }
  }

  private Shadowing() {}

  /** Gives the warning if it is due: loading this class does. */
  public static void check() {}

  private static @Nullable String warningAbout(String className) {
    try {
      Class<?> found = Class.forName(className, false, Shadowing.class.getClassLoader());
      CodeSource theirs = found.getProtectionDomain().getCodeSource();
      CodeSource ours = Shadowing.class.getProtectionDomain().getCodeSource();
      if (theirs == null
          || ours == null
          || String.valueOf(theirs.getLocation()).equals(String.valueOf(ours.getLocation()))) {
        return null;
      }
      return "Charmest: "
          + theirs.getLocation()
          + " comes before charmest-core on the class path and shadows it, so Hamcrest's verdicts and messages apply."
          + " Exclude the group org.hamcrest from the dependency that brings it (often junit:junit)."
          + " Maven: <exclusion><groupId>org.hamcrest</groupId><artifactId>*</artifactId></exclusion>."
          + " Gradle: configurations.all { exclude group: 'org.hamcrest' }.";
    } catch (ClassNotFoundException | LinkageError | RuntimeException cannotTell) {
      // Android has no protection domains, and a warning is never worth a crash.
      return null;
    }
  }
}
