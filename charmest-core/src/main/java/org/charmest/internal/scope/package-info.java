/** What lasts for one assertion: results of code that must run once, and items read once. */
@NullMarked
package org.charmest.internal.scope;

import org.jspecify.annotations.NullMarked;
