/**
 * Incident fields, and the far and near fields of known currents. H and J are held multiplied by
 * η0, so that every field is in V/m.
 */
@NullMarked
package io.echowidth.field;

import org.jspecify.annotations.NullMarked;
