/** Finds and loads LAPACK, and wraps the few native calls that the solver makes. */
@NullMarked
package io.echowidth.bindings;

import org.jspecify.annotations.NullMarked;
