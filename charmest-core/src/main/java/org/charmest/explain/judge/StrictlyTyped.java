package org.charmest.explain.judge;

/**
 * Makes null and a wrong type undecided for a {@code TypeSafeMatcher}. It is for a released class
 * that cannot change its superclass to {@link TypedMatcher}.
 */
public interface StrictlyTyped {}
