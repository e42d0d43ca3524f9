package io.separatrix.localization.fitting;

import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The least-squares position of one event, by Gauss and Newton from the best points of a grid.
 * Residuals count in half widths of their error bounds.
 */
final class BestPosition {
  private static final double[] GRID = {-2, -0.5, 0.03, 0.5, 2};
  private static final int STARTS = 3;
  private static final int STEPS = 15;
  private static final int HALVINGS = 6;

  final ObservedEvent event;

  /** The greatest extent of the sensors along an axis, or 1 m if that is more. */
  final double spread;

  private final double[] weights;

  /** What a later emission adds to the residuals. */
  private final double[] emission;

  private final double[] best;

  BestPosition(ObservedEvent event) {
    this.event = event;
    List<Observation> all = event.observations();
    Box hull = event.geometries().get(0).sensor(0).stated();
    for (int i = 0; i < all.size(); i++) {
      hull = hull.hull(event.geometries().get(i).sensor(0).stated());
      hull = hull.hull(event.geometries().get(i).sensor(all.get(i).sensors().size() - 1).stated());
    }
    spread = Math.max(1, hull.maxWidth());
    weights =
        all.stream()
            .mapToDouble(o -> 1 / Math.max(1e-9, o.error().width() / 2 + o.misplacement()))
            .toArray();
    emission = new double[weights.length];
    Arrays.setAll(emission, i -> all.get(i).isArrival() ? weights[i] * all.get(i).speed() : 0);
    best =
        cheapest(cheapest(grid(hull.mid()), STARTS).stream().map(this::descend).toList(), 1).get(0);
  }

  /** Returns the root mean square residual for each spare observation; it is below 1 for a fit. */
  double misfit() {
    return Math.sqrt(cost(best) / Math.max(1, event.spare()));
  }

  /** Adds the equations for a change of the delays, which the position would follow. */
  void addTo(LinearFit fit, DelayColumns delays) {
    double[] residuals = residuals(best);
    List<LinearFit.Row> rows = new ArrayList<>();
    for (int i = 0; i < residuals.length; i++) {
      rows.add(delays.row(event.observations().get(i), 0, residuals[i] / weights[i], weights[i]));
    }
    List<double[]> own = new ArrayList<>(slopes(best, residuals));
    own.add(emission);
    fit.add(rows, own);
  }

  /** In space the grid lies off the sensors' plane, where the slope upward would vanish. */
  private List<double[]> grid(double[] centre) {
    List<double[]> points = new ArrayList<>();
    for (double z : event.dimension() == 3 ? new double[] {-0.3, 0.3} : new double[] {0}) {
      for (double x : GRID) {
        for (double y : GRID) {
          double[] point = centre.clone();
          LinearFit.addTo(point, spread, new double[] {x, y, z});
          points.add(point);
        }
      }
    }
    return points;
  }

  private List<double[]> cheapest(List<double[]> points, int count) {
    double[] costs = points.stream().mapToDouble(this::cost).toArray();
    return IntStream.range(0, costs.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> costs[i]))
        .limit(count)
        .map(points::get)
        .toList();
  }

  private double[] descend(double[] start) {
    double[] point = start;
    double cost = cost(point);
    double before = Double.POSITIVE_INFINITY;
    for (int i = 0; i < STEPS && cost < 0.999 * before; i++) {
      before = cost;
      double[] step = Arrays.copyOf(step(point), point.length);
      // Far away the slopes vanish, and a full step would leap out of sight.
      double share = Math.min(1, 10 * spread / Math.sqrt(LinearFit.dot(step, step)));
      for (int halving = 0; halving < HALVINGS && cost == before; halving++) {
        double[] next = point.clone();
        LinearFit.addTo(next, Math.scalb(share, -2 * halving), step);
        double there = cost(next);
        point = there < cost ? next : point;
        cost = Math.min(cost, there);
      }
    }
    return point;
  }

  private double[] step(double[] point) {
    double[] residuals = residuals(point);
    List<double[]> slopes = slopes(point, residuals);
    int[] axes = IntStream.range(0, slopes.size()).toArray();
    List<LinearFit.Row> rows = new ArrayList<>();
    for (int i = 0; i < residuals.length; i++) {
      double[] slope = new double[axes.length];
      for (int axis : axes) {
        slope[axis] = slopes.get(axis)[i];
      }
      rows.add(new LinearFit.Row(axes, slope, -residuals[i]));
    }
    LinearFit fit = new LinearFit(axes.length);
    fit.add(rows, List.of());
    return fit.solve();
  }

  private List<double[]> slopes(double[] point, double[] residuals) {
    List<double[]> slopes = new ArrayList<>();
    for (int axis = 0; axis < event.dimension(); axis++) {
      double[] beside = point.clone();
      beside[axis] += 1e-5 * spread;
      double[] slope = residuals(beside);
      Arrays.setAll(slope, i -> (slope[i] - residuals[i]) / (1e-5 * spread));
      slopes.add(slope);
    }
    return slopes;
  }

  private double cost(double[] point) {
    double[] residuals = residuals(point);
    return LinearFit.dot(residuals, residuals);
  }

  /**
   * Returns the weighted residuals at the best emission time. A value that is missing counts as 0.
   */
  private double[] residuals(double[] point) {
    double[] residuals = new double[weights.length];
    for (int i = 0; i < residuals.length; i++) {
      Observation observation = event.observations().get(i);
      double residual = observation.residual(event.trueValue(i, point)) - observation.error().mid();
      residuals[i] = Double.isFinite(residual) ? weights[i] * residual : 0;
    }
    double squares = LinearFit.dot(emission, emission);
    if (squares > 0) {
      LinearFit.addTo(residuals, -LinearFit.dot(emission, residuals) / squares, emission);
    }
    return residuals;
  }
}
