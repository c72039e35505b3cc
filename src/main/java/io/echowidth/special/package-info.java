/** Hankel functions, Gauss rules and the batched kernels of the fills: all Vector API code. */
@NullMarked
package io.echowidth.special;

import org.jspecify.annotations.NullMarked;
