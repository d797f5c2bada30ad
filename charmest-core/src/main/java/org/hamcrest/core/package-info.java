/** The basic matchers, and those that combine others. */
@NullMarked
package org.hamcrest.core;

import org.jspecify.annotations.NullMarked;
