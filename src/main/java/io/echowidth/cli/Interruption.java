package io.echowidth.cli;

import java.util.concurrent.atomic.AtomicBoolean;

/** Gives a run its last word when it fails, or when a signal such as Ctrl-C ends the process. */
final class Interruption implements AutoCloseable {
  private final Runnable lastWord;
  private final AtomicBoolean spoken = new AtomicBoolean();
  private final Thread hook = new Thread(this::speak, "echowidth-interruption");

  Interruption(Runnable lastWord) {
    this.lastWord = lastWord;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Once only, since a signal can also make the run fail. */
  void speak() {
    if (!spoken.getAndSet(true)) {
      lastWord.run();
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook is running, and need not be removed.
    }
  }
}
