/**
 * Material layers as cells, by the compact volume equations of Ricoy and Volakis, together with the
 * conductors and sheets around them.
 */
@NullMarked
package io.echowidth.layer;

import org.jspecify.annotations.NullMarked;
