/** What runs in the JVM that holds the tests, and how it talks to the runner. */
@NullMarked
package org.charmest.runner.child;

import org.jspecify.annotations.NullMarked;
