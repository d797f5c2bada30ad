package org.charmest.test.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives the Jupiter tests of a class, or one test, expectations that let them go on, isolation,
 * output checking and mock verification. Several failures arrive as one {@code
 * MultipleFailuresError}.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(CharmestExtension.class)
public @interface Charmest {

  /** What becomes of each test's output, unless the test calls {@code expectOutput} or its kin. */
  Output output() default Output.DEFAULT;

  /** Whether tests may leave non-daemon threads running. */
  boolean allowThreads() default false;

  /** What becomes of what a test prints. */
  enum Output {
    /** As the enclosing class says, or else the system property {@code charmest.output}. */
    DEFAULT,
    /** It is left alone. */
    LEAVE,
    /** It is captured and not checked. */
    DISCARD,
    /** It is captured and must be empty. */
    CHECK
  }
}
