package io.echowidth.result;

import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;

/** The total field at one point, in V/m and A/m. */
public record NearField(
    Point position, Complex ex, Complex ey, Complex ez, Complex hx, Complex hy, Complex hz) {}
