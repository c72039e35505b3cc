package io.echowidth.cli;

import io.echowidth.io.results.Figures;
import io.echowidth.solver.Resources;

/** Keeps one line of a terminal up to date during a long run. Short runs and logs never see it. */
final class ProgressLine implements Resources.Monitor, AutoCloseable {
  private static final long DELAY_MILLIS = 1000;
  private static final long PERIOD_MILLIS = 250;
  private static final int BAR = 20;
  private static final int WIDTH = 79;

  private final Terminal terminal;
  private final long start = System.nanoTime();
  private final Thread painter = new Thread(this::paint, "echowidth-progress");
  private String stage = "meshing";
  private double fraction;
  private boolean shown;
  private boolean closed;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
    painter.setDaemon(true);
    painter.start();
  }

  @Override
  public synchronized void report(String stage, double fraction) {
    this.stage = stage;
    this.fraction = Math.clamp(fraction, this.fraction, 1.0);
  }

  /** Has a thread of its own, so that the clock runs on through a long factorisation. */
  private void paint() {
    try {
      Thread.sleep(DELAY_MILLIS);
      while (terminal.interactive().getAsBoolean() && draw()) {
        Thread.sleep(PERIOD_MILLIS);
      }
    } catch (InterruptedException finished) {
      Thread.currentThread().interrupt();
    }
  }

  synchronized boolean draw() {
    if (closed) {
      return false;
    }
    int filled = (int) (BAR * fraction);
    String bar = "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] ";
    String elapsed = Figures.seconds(Math.floor((System.nanoTime() - start) / 1e9));
    overwrite(bar + (int) (100 * fraction) + "%  " + elapsed + "  " + stage);
    shown = true;
    return true;
  }

  private void overwrite(String line) {
    terminal.err().print("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r");
    terminal.err().flush();
  }

  @Override
  public synchronized void close() {
    closed = true;
    painter.interrupt();
    if (shown) {
      overwrite("");
    }
  }
}
