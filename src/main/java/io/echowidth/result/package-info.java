/** What a solve gives back: immutable values in SI units, with angles in degrees. */
@NullMarked
package io.echowidth.result;

import org.jspecify.annotations.NullMarked;
