/** Reads the state of objects, and leaves out their caches, proxies and storage. */
@NullMarked
package org.charmest.internal.state;

import org.jspecify.annotations.NullMarked;
