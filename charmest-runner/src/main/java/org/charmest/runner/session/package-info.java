/** Runs tests in child JVMs, once or on every save. */
@NullMarked
package org.charmest.runner.session;

import org.jspecify.annotations.NullMarked;
