/** The system properties that the core reads. */
@NullMarked
package org.charmest.internal.settings;

import org.jspecify.annotations.NullMarked;
