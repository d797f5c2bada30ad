/** Matchers of the properties of beans and records. */
@NullMarked
package org.hamcrest.beans;

import org.jspecify.annotations.NullMarked;
