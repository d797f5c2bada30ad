/** Matchers, descriptions and {@code assertThat}, with Hamcrest's signatures. */
@NullMarked
package org.hamcrest;

import org.jspecify.annotations.NullMarked;
