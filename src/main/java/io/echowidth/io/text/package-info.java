/** Text as people save it: encodings, numbers, units and the limits on input. */
@NullMarked
package io.echowidth.io.text;

import org.jspecify.annotations.NullMarked;
