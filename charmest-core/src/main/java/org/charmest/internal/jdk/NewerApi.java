package org.charmest.internal.jdk;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Exempts code from the build's checks against the API of Java 8 and of Android. Its callers must
 * cope where that API is missing. It is kept at run time because D8 drops other annotations.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface NewerApi {}
