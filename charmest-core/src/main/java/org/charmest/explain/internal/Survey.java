package org.charmest.explain.internal;

import org.hamcrest.Description;

/** A description that looks for the matchers inside a matcher, so none may hide its parts. */
public interface Survey extends Description {}
