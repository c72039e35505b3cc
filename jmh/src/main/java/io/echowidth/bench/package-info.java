/**
 * JMH benchmarks of the hot path, and the other measurements that {@code bin/bench} takes in Java.
 */
@NullMarked
package io.echowidth.bench;

import org.jspecify.annotations.NullMarked;
