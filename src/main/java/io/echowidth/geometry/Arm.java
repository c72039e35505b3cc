package io.echowidth.geometry;

/**
 * One end of an edge, seen from its vertex.
 *
 * @param edge the edge's place in the layout
 * @param outgoing whether the edge starts here; then its left face follows it counter-clockwise
 * @param angle the direction in which the edge leaves, in radians, counter-clockwise from +x
 */
public record Arm(int edge, boolean outgoing, double angle) {}
