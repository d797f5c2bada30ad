/** The errors that tests throw. It is open, as tools call their methods by reflection. */
@NullMarked
package org.charmest.test.internal.error;

import org.jspecify.annotations.NullMarked;
