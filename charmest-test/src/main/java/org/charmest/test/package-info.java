/**
 * Expectations, isolated test cases and mock functions. Start at {@link org.charmest.test.Testing}.
 */
@NullMarked
package org.charmest.test;

import org.jspecify.annotations.NullMarked;
