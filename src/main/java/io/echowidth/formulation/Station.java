package io.echowidth.formulation;

import io.echowidth.problem.Point;

/**
 * A place at which currents are reported.
 *
 * @param edge its edge's place in the layout, or −1 if it lies inside a layer
 * @param parameter the t of that edge's curve
 * @param distance the length along the body's outline
 */
public record Station(int edge, double parameter, int body, double distance, Point position) {}
