/** The low-order schemes of the textbooks, on straight segments whose size the user chooses. */
@NullMarked
package io.echowidth.classic;

import org.jspecify.annotations.NullMarked;
