/**
 * What to solve: immutable descriptions of bodies, materials, sources and observations. Lengths are
 * in metres, angles in degrees, and the time factor is exp(+jωt).
 */
@NullMarked
package io.echowidth.problem;

import org.jspecify.annotations.NullMarked;
