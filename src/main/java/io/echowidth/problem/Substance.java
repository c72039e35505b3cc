package io.echowidth.problem;

/**
 * What a body or the background is made of. Later releases add kinds, so give a switch over it a
 * default.
 */
public sealed interface Substance permits Material, Dispersion, Graded {}
