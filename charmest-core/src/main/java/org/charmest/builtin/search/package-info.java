/** The searches and fast paths of the built-in matchers. They decide, and write no text. */
@NullMarked
package org.charmest.builtin.search;

import org.jspecify.annotations.NullMarked;
