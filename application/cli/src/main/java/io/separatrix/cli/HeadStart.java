package io.separatrix.cli;

import io.separatrix.formats.picture.Figure;
import io.separatrix.formats.picture.Style;
import io.separatrix.formats.picture.Surface;

/** Starts Java 2D and its fonts on another processor, while the main thread parses and computes. */
final class HeadStart implements Runnable {
  private HeadStart() {}

  static void ifPngIsWanted(String[] args) {
    for (String arg : args) {
      if (arg.endsWith(".png")) {
        Thread thread = new Thread(new HeadStart());
        thread.setDaemon(true);
        thread.start();
        return;
      }
    }
  }

  @Override
  public void run() {
    try {
      Surface sheet = Surface.png(40, 40, 1);
      sheet.text("0", 20, 20, 12, Surface.Anchor.MIDDLE, 0xFF000000);
      sheet.draw(new Figure().circle(20, 20, 15), Style.of(0xFF000000, 0xFF000000, 1));
    } catch (RuntimeException | Error e) {
      // The main thread will meet the same failure, and report it.
    }
  }
}
