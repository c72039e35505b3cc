package io.echowidth.result;

import java.util.OptionalDouble;

/**
 * The record of one linear system.
 *
 * @param fields which fields it holds: TM, TE or TM+TE
 * @param method auto or classic
 * @param scheme the discretisation, in words
 * @param errorEstimate the estimated relative L2 error of the far field, for the automatic method
 * @param reciprocalCondition of the equilibrated matrix, in the 1-norm
 * @param passes how many meshes were solved on the way to the tolerance
 * @param seconds the time for everything, of which fill and solve are parts
 */
public record Run(
    String fields,
    String method,
    String scheme,
    int unknowns,
    OptionalDouble errorEstimate,
    double reciprocalCondition,
    int passes,
    double seconds,
    double fillSeconds,
    double solveSeconds) {}
