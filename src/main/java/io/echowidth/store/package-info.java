/** Results that wait outside the heap, on their way from the solver to the writers. */
@NullMarked
package io.echowidth.store;

import org.jspecify.annotations.NullMarked;
