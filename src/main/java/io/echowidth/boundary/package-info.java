/**
 * The automatic method: Galerkin boundary elements of high degree on curved panels, graded into
 * corners and refined to a tolerance.
 */
@NullMarked
package io.echowidth.boundary;

import org.jspecify.annotations.NullMarked;
