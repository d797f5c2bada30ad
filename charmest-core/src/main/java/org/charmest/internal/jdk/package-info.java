/** The only package that may use what Java 8 or Android API 26 lacks. Each use has a fallback. */
@NullMarked
package org.charmest.internal.jdk;

import org.jspecify.annotations.NullMarked;
