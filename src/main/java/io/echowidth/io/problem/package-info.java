/** Reads problem files, which are YAML or JSON. */
@NullMarked
package io.echowidth.io.problem;

import org.jspecify.annotations.NullMarked;
