package io.echowidth.result;

import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;

/**
 * The surface currents at one point: J = n × H in A/m and M = E × n in V/m.
 *
 * @param body the body's place in the problem, counted from 0
 * @param distance the length along the body's outline, in metres
 */
public record Current(
    int body, double distance, Point position, Complex jz, Complex jt, Complex mz, Complex mt) {}
