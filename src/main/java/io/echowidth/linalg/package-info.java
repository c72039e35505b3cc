/** Dense complex matrices outside the Java heap, and their factorisation by LAPACK. */
@NullMarked
package io.echowidth.linalg;

import org.jspecify.annotations.NullMarked;
