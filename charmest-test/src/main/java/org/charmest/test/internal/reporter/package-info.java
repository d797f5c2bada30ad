/** The parts of the built-in reporters that users do not see. */
@NullMarked
package org.charmest.test.internal.reporter;

import org.jspecify.annotations.NullMarked;
