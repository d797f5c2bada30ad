/** Hands the values of tables, JSON and XML to users' matchers. */
@NullMarked
package org.charmest.data.internal.binding;

import org.jspecify.annotations.NullMarked;
