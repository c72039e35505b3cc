/**
 * The page of pictures: results thinned to what a screen can show, in one file that works offline.
 */
@NullMarked
package io.echowidth.report;

import org.jspecify.annotations.NullMarked;
