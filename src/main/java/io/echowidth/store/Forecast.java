package io.echowidth.store;

/**
 * What the first meshes tell of the size of a problem's results.
 *
 * @param stations the rows of currents in one response, on average over the frequencies
 * @param entries those of the matrices of one frequency, likewise
 * @param coupled whether a TM wave gives TE fields too
 * @param magnetic whether there are magnetic currents as well as electric ones
 */
public record Forecast(double stations, double entries, boolean coupled, boolean magnetic) {}
