/** Helpers that Hamcrest made public, and that other libraries' matchers use. */
@NullMarked
package org.hamcrest.internal;

import org.jspecify.annotations.NullMarked;
