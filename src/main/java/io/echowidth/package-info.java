/** Electromagnetic scattering by infinite cylinders. Start at {@link io.echowidth.Echowidth}. */
@NullMarked
package io.echowidth;

import org.jspecify.annotations.NullMarked;
