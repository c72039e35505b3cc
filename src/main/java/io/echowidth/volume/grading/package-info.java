/** The ε and μ of a graded body at each point, with the checks that only evaluation can make. */
@NullMarked
package io.echowidth.volume.grading;

import org.jspecify.annotations.NullMarked;
