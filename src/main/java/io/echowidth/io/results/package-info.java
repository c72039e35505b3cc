/** Result directories: tables that stream to disk, survive a kill and are published whole. */
@NullMarked
package io.echowidth.io.results;

import org.jspecify.annotations.NullMarked;
