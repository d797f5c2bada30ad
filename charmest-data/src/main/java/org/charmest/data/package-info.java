/**
 * Tables, and matchers for tables, JSON and XML. Start at {@link org.charmest.data.DataMatchers}.
 */
@NullMarked
package org.charmest.data;

import org.jspecify.annotations.NullMarked;
