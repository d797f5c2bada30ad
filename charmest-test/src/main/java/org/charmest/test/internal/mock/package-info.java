/** The workings of mock functions. */
@NullMarked
package org.charmest.test.internal.mock;

import org.jspecify.annotations.NullMarked;
