package io.echowidth.result;

import io.echowidth.problem.Point;
import java.util.List;

/**
 * Everything computed at one frequency.
 *
 * @param frequency in Hz
 * @param responses for each polarization in turn: each incidence, then the monostatic angles
 * @param meshNodes the ends of the panels, segments or cells
 * @param warnings reasons to doubt the numbers
 */
public record Solution(
    double frequency,
    List<Run> runs,
    List<Response> responses,
    List<Point> meshNodes,
    List<String> warnings) {
  public Solution {
    runs = List.copyOf(runs);
    responses = List.copyOf(responses);
    meshNodes = List.copyOf(meshNodes);
    warnings = List.copyOf(warnings);
  }
}
