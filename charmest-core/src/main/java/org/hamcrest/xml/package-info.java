/** Matchers of XML nodes. Only these need the module {@code java.xml}. */
@NullMarked
package org.hamcrest.xml;

import org.jspecify.annotations.NullMarked;
