/** The Java side of the C library, whose functions echowidth.h documents. */
@NullMarked
package io.echowidth.capi;

import org.jspecify.annotations.NullMarked;
