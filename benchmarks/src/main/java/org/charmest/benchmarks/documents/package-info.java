/** Compares large JSON and XML documents, and large lists in any order. */
@NullMarked
package org.charmest.benchmarks.documents;

import org.jspecify.annotations.NullMarked;
