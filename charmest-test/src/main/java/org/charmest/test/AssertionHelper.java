package org.charmest.test;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method as an assertion of your own. Its outcomes show the line that called it, and the
 * source text of its first argument.
 *
 * <pre>
 * &#64;AssertionHelper
 * static boolean expectPositive(int number) {
 *   return expectValue(number, greaterThan(0));
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AssertionHelper {}
