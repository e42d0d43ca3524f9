package io.separatrix.cli.console;

import java.io.File;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * The shutdown hook. On Ctrl-C or SIGTERM it asks the work to stop and waits for the partial
 * output; whatever happens, it leaves no scratch file behind.
 */
public final class Shutdown implements Runnable, BooleanSupplier {
  private static final int PATIENCE_SECONDS = 15;

  private final List<File> scratchFiles = new CopyOnWriteArrayList<>();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean promised;
  private volatile boolean requested;
  private volatile int status;

  BooleanSupplier promiseToStop() {
    promised = true;
    return this;
  }

  @Override
  public boolean getAsBoolean() {
    return requested;
  }

  void deleteAtExit(File scratch) {
    scratchFiles.add(scratch);
  }

  public void finish(int exitStatus) {
    status = exitStatus;
    finished.countDown();
  }

  @Override
  public void run() {
    if (finished.getCount() == 0) {
      return;
    }
    requested = true;
    try {
      if (promised && finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        // Once a signal has begun the shutdown, only halt can choose the status.
        Runtime.getRuntime().halt(status);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    for (File scratch : scratchFiles) {
      scratch.delete();
    }
  }
}
