package io.echowidth.report;

import io.echowidth.geometry.Layout;
import io.echowidth.problem.Problem;
import io.echowidth.result.Solution;
import java.io.DataOutputStream;
import java.io.IOException;

/** Thins results for the page. */
public final class Sketcher {
  public Sketcher(String title, Problem problem, Layout layout) {}

  public void writeHeading(DataOutputStream out) throws IOException {}

  public void write(int position, Solution solution, DataOutputStream out) throws IOException {}
}
