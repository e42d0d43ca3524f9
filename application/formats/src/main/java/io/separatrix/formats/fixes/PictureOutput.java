package io.separatrix.formats.fixes;

import io.separatrix.formats.picture.Axis;
import io.separatrix.formats.picture.Chart;
import io.separatrix.formats.picture.Surface;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Position;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** A map of the array, with a close-up beside it if all the regions lie in a small part of it. */
final class PictureOutput extends CheckedFixWriter {
  private static final int MAP_PIXELS = 720;
  private static final int PANEL_PIXELS = 480;

  private final OutputStream out;
  private final boolean png;
  private final MapScene scene = new MapScene();

  PictureOutput(OutputStream out, RunRecord run, boolean png) {
    super(run);
    this.out = out;
    this.png = png;
  }

  @Override
  void add(Fix fix, @Nullable Position truth) {
    if (written() < MAX_DRAWN) {
      scene.add(fix, truth);
    }
  }

  @Override
  void end() throws IOException {
    Box all = scene.extent();
    Box sources = scene.sourcesExtent();
    boolean closeUp = !sources.isEmpty() && 5 * span(sources) < span(all);
    Chart map = chart(all, closeUp ? PANEL_PIXELS : MAP_PIXELS);
    String events = written() + (written() == 1 ? " event" : " events");
    map.title(
        "Where the sources can be",
        (written() > MAX_DRAWN ? "the first " + MAX_DRAWN + " of " : "")
            + events
            + (layout().axes.size() == 3 ? ", seen from above" : ""));
    scene.addLegend(map);
    Chart detail =
        closeUp
            ? chart(sources, PANEL_PIXELS).title("Close-up", "of the regions").at(map.width(), 0)
            : null;
    int width = map.width() + (detail == null ? 0 : detail.width());
    int height = Math.max(map.height(), detail == null ? 0 : detail.height());
    Surface surface = png ? Surface.png(width, height, 2) : Surface.svg(width, height);
    scene.draw(surface, map);
    if (detail != null) {
      scene.draw(surface, detail);
    }
    surface.write(out);
    out.flush();
  }

  /** Returns a chart around a box with a margin, on which a metre is as long across as up. */
  private Chart chart(Box box, int pixels) {
    double span = span(box) > 0 ? span(box) : 1;
    double width = 1.12 * Math.max(box.get(0).width() * shrink(box), 0.5 * span);
    double height = 1.12 * Math.max(box.get(1).width(), 0.5 * span);
    boolean geodetic = layout().geodetic;
    Interval across = around(box.get(0), width / shrink(box));
    Interval up = around(box.get(1), height);
    if (geodetic) {
      up = up.intersect(Interval.of(-90, 90));
    }
    double scale = pixels / Math.max(width, height);
    return new Chart(
        new Axis(geodetic ? "longitude (°)" : "x (m)", across.lo(), across.hi()),
        new Axis(geodetic ? "latitude (°)" : "y (m)", up.lo(), up.hi()),
        (int) Math.round(width * scale),
        (int) Math.round(height * scale));
  }

  private static Interval around(Interval side, double length) {
    return Interval.of(side.mid() - length / 2, side.mid() + length / 2);
  }

  /** Returns the longer side, in the units of the vertical axis. */
  private double span(Box box) {
    return Math.max(box.get(0).width() * shrink(box), box.get(1).width());
  }

  /** Degrees of longitude shorten toward the poles. */
  private double shrink(Box box) {
    return layout().geodetic ? Math.max(1e-9, Math.cos(Math.toRadians(box.get(1).mid()))) : 1;
  }
}
