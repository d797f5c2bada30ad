/** Works out what the given paths hold and which class path they need. */
@NullMarked
package org.charmest.runner.project;

import org.jspecify.annotations.NullMarked;
