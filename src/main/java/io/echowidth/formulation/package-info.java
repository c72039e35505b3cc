/**
 * The contract between a discretisation and the one pipeline that fills, solves and radiates it.
 */
@NullMarked
package io.echowidth.formulation;

import org.jspecify.annotations.NullMarked;
