package org.hamcrest;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.iterableWithSize;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.samePropertyValuesAs;
import static org.hamcrest.testing.Failures.assertFacts;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.charmest.explain.Verdict;
import org.junit.jupiter.api.Test;

class ClassLoadersTest {
  @Test
  void cachesDoNotPinTheLoaderOfAUsersClasses() throws Exception {
    assertCollected(runApart(UsersCode.class.getName()));
  }

  @Test
  void nothingPinsTheLoaderOfTheLibrary() throws Exception {
    assertCollected(runApart("org.hamcrest.", "org.charmest."));
  }

  @Test
  void twoClassesOfOneNameGetAHint() throws Exception {
    Object stranger =
        new Apart(UsersCode.class.getName())
            .loadClass(UsersCode.class.getName())
            .getConstructor()
            .newInstance();
    assertFacts(
        stranger,
        instanceOf(UsersCode.class),
"""
hint: the two classes have one name but different class loaders
""");
    assertFacts("", instanceOf(UsersCode.class), "");
  }

  private static WeakReference<ClassLoader> runApart(String... prefixes) throws Exception {
    ClassLoader loader = new Apart(prefixes);
    ((Runnable) loader.loadClass(UsersCode.class.getName()).getConstructor().newInstance()).run();
    return new WeakReference<>(loader);
  }

  private static void assertCollected(WeakReference<ClassLoader> loader) {
    for (int attempt = 0; attempt < 10 && !loader.refersTo(null); attempt++) {
      System.gc();
    }
    assertNull(loader.get());
  }

  /** Fills each cache: for its own class, and for classes of the JDK. */
  public static final class UsersCode extends TypeSafeMatcher<UsersCode> implements Runnable {
    @Override
    public void run() {
      assertThat(this, allOf(this, hasProperty("name"), samePropertyValuesAs(this)));
      assertThat(Path.of("a"), allOf(hasProperty("absolute"), iterableWithSize(1)));
      assertFalse(Verdict.of(new ArrayList<>(List.of(this)), nullValue()).matched());
    }

    public String getName() {
      return "a";
    }

    @Override
    protected boolean matchesSafely(UsersCode item) {
      return true;
    }

    @Override
    public void describeTo(Description description) {}
  }

  /** Defines the classes that it is told to itself. */
  private static final class Apart extends ClassLoader {
    private final List<String> prefixes;

    Apart(String... prefixes) {
      super(ClassLoadersTest.class.getClassLoader());
      this.prefixes = List.of(prefixes);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (prefixes.stream().noneMatch(name::startsWith)) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      try (var file = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (file == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] bytes = file.readAllBytes();
        return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
      } catch (IOException unreadable) {
        throw new ClassNotFoundException(name, unreadable);
      }
    }
  }
}
