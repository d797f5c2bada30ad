package org.charmest.test.junit;

import static org.charmest.test.Scripts.inMain;
import static org.charmest.test.Testing.*;
import static org.junit.jupiter.api.Assertions.*;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import org.charmest.test.MockFunction;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestInstantiationAwareExtension.ExtensionContextScope;

/** JUnit before 5.12 does not say for which test it makes an instance. The consumers run those. */
class UnnamedConstructionTest {
  private static final String KEY = "charmest.unnamed";

  /** The extension, without its request for the test's context in constructors. */
  private static Extension asBeforeJUnit512() {
    CharmestExtension real = new CharmestExtension();
    return (Extension)
        Proxy.newProxyInstance(
            Extension.class.getClassLoader(),
            CharmestExtension.class.getInterfaces(),
            (proxy, method, arguments) -> {
              try {
                return method.getReturnType() == ExtensionContextScope.class
                    ? ExtensionContextScope.DEFAULT
                    : method.invoke(real, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  @Sample
  @DisplayName("Old")
  static class Fields {
    @RegisterExtension static final Extension CHARMEST = asBeforeJUnit512();

    final MockFunction<Runnable> mock = mockFunction(Runnable.class);

    Fields() {
      expectValue(System.setProperty(KEY, "set"), null, "fresh");
    }

    @Test
    @Disabled
    void a() {}

    @Test
    void b() {
      mock.fn().run();
    }

    @Test
    @Disabled
    void c() {}

    @Nested
    class Inner {
      @Test
      void d() {
        mock.expectCall();
      }

      @Test
      @Disabled
      void e() {}
    }
  }

  @Test
  void fieldsBelongToTheirTestAndADisabledTestLeavesNothingOpen() {
    SampleRun run = SampleRun.of(Fields.class);
    assertEquals("b() FAILED mock Runnable.run\nd() FAILED mock Runnable.run\n", run.verdicts());
    assertEquals(
        """
        start Old > b()
          SUCCESS 1 | fresh
          FAILURE 2 | mock Runnable.run
        FAILED Old > b()
        start Inner > d()
          SUCCESS 1 | fresh
          FAILURE 2 | mock Runnable.run
        FAILED Inner > d()
        """,
        run.trace().replaceAll("(\\|[^|\n]*) \\|.*", "$1"));
    assertNull(System.getProperty(KEY));
    assertThrows(AssertionError.class, () -> inMain(() -> expectValue(1, 2)));
  }

  @Sample
  @DisplayName("Unmade")
  static class BrokenConstructor {
    @RegisterExtension static final Extension CHARMEST = asBeforeJUnit512();

    BrokenConstructor() {
      expectValue("early", 1);
      throw new IllegalStateException("gone");
    }

    @Test
    void t() {}
  }

  @Test
  void theFailuresOfAnInstanceThatNoTestGotFailTheClass() {
    assertEquals(
        "Unmade FAILED \"early\"\nt() FAILED gone\n",
        SampleRun.of(BrokenConstructor.class).verdicts());
  }
}
