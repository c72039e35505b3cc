package io.echowidth.report;

import io.echowidth.io.results.Totals;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes the page. */
public final class Report {
  private Report() {}

  public static void write(DataInputStream sketches, Totals totals, OutputStream page)
      throws IOException {}
}
