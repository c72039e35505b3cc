/**
 * The one pipeline: chooses a scheme, guards memory, refines, sweeps and turns currents into
 * results.
 */
@NullMarked
package io.echowidth.solver;

import org.jspecify.annotations.NullMarked;
