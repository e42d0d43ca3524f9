package io.separatrix.formats.fixes;

import com.google.common.primitives.Doubles;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.Contour;
import io.separatrix.localization.Curve;
import io.separatrix.localization.Fix;
import io.separatrix.localization.LocalAxes;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/**
 * Traces a measurement of any kind from the values that it predicts, by marching squares on a mesh
 * that is finer around the region and the sensors. A curve illustrates, and proves nothing.
 *
 * <p>A band is the area in which the value reaches its lower bound, less that in which it reaches
 * the upper, so it is found however thin it is. Where values jump, as a bearing's do behind its
 * sensor, the two boundaries coincide and cancel.
 */
final class CurveTracer {
  private static final int COARSE_CELLS = 24;
  private static final int HALVINGS = 12;

  /** How far a line may stray, as a share of its distance from the region. */
  private static final double TOLERANCE = 0.002;

  /** Rings around the band by the non-zero rule, and the measured curve, in a map's x, y pairs. */
  record Band(List<double[]> rings, List<double[]> lines, boolean suspect) {}

  private record Vertex(double x, double y, boolean onCurve) {}

  private final Fix fix;
  private final LocalAxes axes;
  private final double meridian;
  private final double[] focus;
  private final double focusRadius;
  private final Box window;

  /** Traces well beyond the sensors, the bounded regions and any further positions in view. */
  CurveTracer(Fix fix, List<Position> inView, double meridian) {
    this.fix = fix;
    this.meridian = meridian;
    axes = fix.localAxes();
    Box hull = Box.empty(axes.dimension());
    for (Position position : inView) {
      hull = hull.hull(Box.point(axes.toLocal(position)));
    }
    for (Sensor sensor : fix.event().sensors()) {
      hull = hull.hull(Box.point(axes.toLocal(sensor.position())));
    }
    Box largest = hull;
    for (int i = ResultRows.isBounded(fix) ? fix.regions().size() - 1 : -1; i >= 0; i--) {
      largest = fix.regions().get(i).local().hull();
      hull = hull.hull(largest);
    }
    focus =
        axes.toLocal(
            ResultRows.regionsOf(fix).isEmpty()
                ? fix.event().sensors().get(0).position()
                : fix.regions().get(0).centroid());
    double span = hull.maxWidth() > 0 ? hull.maxWidth() : fix.searchBox().maxWidth();
    focusRadius = Math.max(span / 10_000, Math.min(span / 10, largest.maxWidth() / 2));
    Interval margin = Interval.of(-span, span);
    window = Box.of(hull.get(0).add(margin), hull.get(1).add(margin));
  }

  Band trace(Contour contour) {
    return trace(
        contour::valueAt, contour.measurement().sensors(), contour.value(), contour.allowed());
  }

  Band trace(Curve curve) {
    double[] a = axes.toLocal(curve.a().position());
    double[] b = axes.toLocal(curve.b().position());
    int sign = curve.sign();
    return trace(
        point -> distance(point, a) + sign * distance(point, b),
        List.of(curve.a(), curve.b()),
        curve.allowed().mid(),
        curve.allowed());
  }

  private Band trace(
      ToDoubleFunction<double[]> field, List<Sensor> sensors, double value, Interval allowed) {
    Mesh mesh = new Mesh(field, lines(0, sensors), lines(1, sensors));
    List<double[]> rings = new ArrayList<>();
    for (List<Vertex> ring : mesh.boundary(allowed.lo())) {
      rings.add(onMap(ring));
    }
    for (List<Vertex> ring : mesh.boundary(allowed.hi())) {
      Collections.reverse(ring);
      rings.add(onMap(ring));
    }
    List<double[]> lines = new ArrayList<>();
    for (List<Vertex> ring : mesh.boundary(value)) {
      for (int from = 0, to = 0; to <= ring.size(); to++) {
        if (to == ring.size() || !ring.get(to).onCurve) {
          if (to - from > 1) {
            lines.add(onMap(ring.subList(from, to)));
          }
          from = to + 1;
        }
      }
    }
    return new Band(rings, lines, !Collections.disjoint(sensors, fix.suspects()));
  }

  /** Returns the mesh's lines across an axis. None meets a sensor, where there may be no value. */
  private double[] lines(int axis, List<Sensor> sensors) {
    Interval side = window.get(axis);
    double coarse = side.width() / COARSE_CELLS;
    NavigableSet<Double> lines = new TreeSet<>();
    for (int i = 0; i <= COARSE_CELLS; i++) {
      lines.add(side.lo() + i * coarse);
    }
    for (int cells = 2; cells < COARSE_CELLS; cells *= 2) {
      lines.add(side.lo() - cells * coarse);
      lines.add(side.hi() + cells * coarse);
    }
    refine(lines, focus[axis], focusRadius / 3, 2 * coarse);
    for (Sensor sensor : sensors) {
      refine(lines, axes.toLocal(sensor.position())[axis], coarse / 100, coarse);
    }
    return Doubles.toArray(lines);
  }

  private static void refine(NavigableSet<Double> lines, double centre, double from, double to) {
    lines.subSet(centre - from, true, centre + from, true).clear();
    for (double away = from; away < to; away *= 2.5) {
      lines.add(centre - away);
      lines.add(centre + away);
    }
  }

  /** Leaves out the vertices that a chord can stand for. A long chord would bend on a map. */
  private double[] onMap(List<Vertex> line) {
    List<Vertex> kept = new ArrayList<>(line.subList(0, 1));
    double longest = axes.isGeodetic() ? window.maxWidth() / 12 : Double.POSITIVE_INFINITY;
    for (int from = 0, to = 1; to < line.size(); to++) {
      if (to + 1 == line.size() || !isChord(line.subList(from, to + 2), longest)) {
        kept.add(line.get(to));
        from = to;
      }
    }
    double[] pairs = new double[2 * kept.size()];
    for (int i = 0; i < kept.size(); i++) {
      Position position = axes.toPosition(point(kept.get(i).x, kept.get(i).y));
      System.arraycopy(FixCoordinates.onMap(position, meridian), 0, pairs, 2 * i, 2);
    }
    return pairs;
  }

  private boolean isChord(List<Vertex> stretch, double longest) {
    Vertex first = stretch.get(0);
    double dx = stretch.get(stretch.size() - 1).x - first.x;
    double dy = stretch.get(stretch.size() - 1).y - first.y;
    double length = Math.sqrt(dx * dx + dy * dy);
    // The two boundaries of a band must agree along a jump, or a sliver would show.
    boolean onCurve = first.onCurve && stretch.get(stretch.size() - 1).onCurve;
    double tolerance = onCurve ? TOLERANCE : TOLERANCE / 20;
    for (Vertex at : stretch) {
      double along = (at.x - first.x) * dx + (at.y - first.y) * dy;
      double off = Math.abs((at.x - first.x) * dy - (at.y - first.y) * dx);
      double leeway = tolerance * (focusRadius + distance(point(at.x, at.y), focus)) * length;
      if (off > leeway || along < -leeway || along > length * length + leeway) {
        return false;
      }
    }
    return length > 0 && length <= longest;
  }

  /** In space, curves are cut level with the largest region. */
  private double[] point(double x, double y) {
    return focus.length == 2 ? new double[] {x, y} : new double[] {x, y, focus[2]};
  }

  private static double distance(double[] p, double[] q) {
    double sum = 0;
    for (int axis = 0; axis < p.length; axis++) {
      sum += (p[axis] - q[axis]) * (p[axis] - q[axis]);
    }
    return Math.sqrt(sum);
  }

  /** Values on nodes, numbered by rows. A rim of nodes without a value closes every boundary. */
  private final class Mesh {
    private final ToDoubleFunction<double[]> field;
    private final double[] xs;
    private final double[] ys;
    private final int stride;
    private final double[] values;

    Mesh(ToDoubleFunction<double[]> field, double[] xs, double[] ys) {
      this.field = field;
      this.xs = xs;
      this.ys = ys;
      stride = xs.length + 2;
      values = new double[stride * (ys.length + 2)];
      for (int node = 0; node < values.length; node++) {
        values[node] = isRim(node) ? Double.NaN : field.applyAsDouble(point(x(node), y(node)));
      }
    }

    /** Returns the closed lines around the area in which the value reaches a level. */
    List<List<Vertex>> boundary(double level) {
      // An edge is its node in the area and its node outside; it leads to the next in its cell.
      TreeMap<Integer, Integer> next = new TreeMap<>();
      for (int node = 0; node + stride + 1 < values.length; node++) {
        int[] cell = {node, node + 1, node + stride + 1, node + stride};
        for (int i = 0; i < 4; i++) {
          if (values[cell[i]] >= level && !(values[cell[(i + 1) % 4]] >= level)) {
            int k = i + 1;
            while (!(values[cell[(k + 1) % 4]] >= level)) {
              k++;
            }
            next.put(edge(cell[i], cell[(i + 1) % 4]), edge(cell[(k + 1) % 4], cell[k % 4]));
          }
        }
      }
      List<List<Vertex>> rings = new ArrayList<>();
      while (!next.isEmpty()) {
        List<Vertex> ring = new ArrayList<>();
        for (Integer edge = next.firstKey(); edge != null; edge = next.remove(edge)) {
          ring.add(crossing(edge / values.length, edge % values.length, level));
        }
        rings.add(ring);
      }
      return rings;
    }

    private int edge(int inside, int outside) {
      return inside * values.length + outside;
    }

    /** Bisects an edge. Values that do not close in on each other have jumped over the level. */
    private Vertex crossing(int inside, int outside, double level) {
      if (isRim(outside)) {
        return new Vertex(x(inside), y(inside), false);
      }
      double dx = x(outside) - x(inside);
      double dy = y(outside) - y(inside);
      double[] ends = {values[inside], values[outside]};
      double share = 0.5;
      for (int i = 0; i < HALVINGS; i++) {
        double value = field.applyAsDouble(point(x(inside) + share * dx, y(inside) + share * dy));
        ends[value >= level ? 0 : 1] = value;
        share += Math.scalb(value >= level ? 0.25 : -0.25, -i);
      }
      boolean continuous = ends[0] - ends[1] < (values[inside] - values[outside]) / 4;
      return new Vertex(x(inside) + share * dx, y(inside) + share * dy, continuous);
    }

    private boolean isRim(int node) {
      return node < stride || node >= values.length - stride || (node + 1) % stride < 2;
    }

    private double x(int node) {
      return xs[node % stride - 1];
    }

    private double y(int node) {
      return ys[node / stride - 1];
    }
  }
}
