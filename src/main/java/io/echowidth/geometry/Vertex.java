package io.echowidth.geometry;

import io.echowidth.problem.Point;
import java.util.List;

/**
 * A point where edges end.
 *
 * @param arms in counter-clockwise order, with tangent arms in the order in which they part. Their
 *     angles lie in [0, 2π) and never decrease. On the ground their angles lie in [0, π] and the
 *     list starts at the +x side
 * @param grounded whether it lies on the ground plane
 */
public record Vertex(Point position, List<Arm> arms, boolean grounded) {}
