/** Asks Maven or Gradle what a build does, and keeps the answer for as long as it holds. */
@NullMarked
package org.charmest.runner.model;

import org.jspecify.annotations.NullMarked;
