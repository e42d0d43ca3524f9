package io.separatrix.localization;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.constraints.Allowance;
import io.separatrix.localization.constraints.BoxExaminer;
import io.separatrix.localization.constraints.Constraint;
import io.separatrix.localization.constraints.Constraint.Owner;
import io.separatrix.localization.constraints.ConstraintSystem;
import io.separatrix.localization.constraints.TravelLength;
import io.separatrix.localization.geometry.Boxes;
import io.separatrix.localization.geometry.TangentAxes;
import io.separatrix.localization.geometry.Wgs84;
import io.separatrix.localization.search.CoveredRegion;
import io.separatrix.localization.search.FitProbe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Everywhere that the user has not ruled out for an event, and the bounded frame in it that is
 * worth paving. That frame starts as a guess, and grows until nothing is left beyond it.
 */
final class SearchArea {
  /** On the globe, a search looks at least this many metres from the sensors' centre. */
  private static final double GLOBE_REACH = TangentAxes.FLAT_REACH;

  /** Elsewhere, an event is open if it fits this many usual margins away, or 10,000 km if more. */
  private static final double FARTHEST = 4096;

  /** A chord of the level surface is no steeper than this. */
  private static final Interval LEVEL_SLOPES = Interval.of(-0.28, 0.28);

  /** The size to which boxes of directions are split, and others relative to the margin. */
  private static final double RESOLUTION = 0x1p-24;

  /**
   * A box to pave.
   *
   * @param holdsAll whether it is proved that nothing else in the area fits
   */
  record Frame(Box box, boolean holdsAll) {}

  final PlacedEvent placed;

  /** What the user's limits and the reach leave, on the local axes. Sides may be infinite. */
  final Box allowed;

  private final @Nullable TangentAxes earth;
  private final @Nullable GeodeticFrame geodeticFrame;

  /** The bounds on z or geodetic height, and the same cut to a frame's third side. */
  private final Interval heights;

  private final Interval framedHeights;
  private final double usualMargin;
  private final double reach;

  /** Whether x and y, and whether z, are left open by the user. */
  private final boolean isFreeAcross;

  private final boolean isFreeUpward;

  SearchArea(PlacedEvent placed, int outliers) {
    this.placed = placed;
    Options options = placed.options;
    Box given = options.frame;
    boolean spatial = placed.axes.dimension() == 3;
    earth = placed.axes.tangent();
    heights = heights(placed);
    framedHeights =
        spatial && given != null && given.dimension() == 3
            ? heights.intersect(given.get(2))
            : heights;
    if (framedHeights.isEmpty()) {
      throw placed.event.refusal("the frame " + given + " misses the heights " + heights);
    }
    usualMargin = usualMargin(placed, outliers);
    reach = spatial ? Math.max(GLOBE_REACH, farthestSensor() + usualMargin) : GLOBE_REACH;
    geodeticFrame = earth == null || given == null ? null : geodeticFrame(earth, given);

    Box limits = statedLimits();
    if (earth != null && !spatial && limits.isBounded() && !reachBox().encloses(limits)) {
      throw placed.event.refusal(
          "a flat search with geodetic sensors must stay within 1,000 km of their centre;"
              + " use a smaller margin or frame, or give the sensors heights and search in space");
    }
    Box inRange = options.maxRange == null ? limits : inRange(limits, options.maxRange);
    boolean beyondFlat = earth != null && !spatial && !reachBox().encloses(inRange);
    isFreeAcross = beyondFlat || !inRange.get(0).isBounded();
    isFreeUpward =
        spatial && options.margin == null && options.maxRange == null && !framedHeights.isBounded();
    Box area = inRange;
    if (earth != null && isFreeAcross) {
      Box across = area.intersect(reachBox());
      area = area.with(0, across.get(0)).with(1, across.get(1));
    }
    allowed = earth != null && spatial ? spanningHeights(area, reachBox().get(2)) : area;
  }

  private static Interval heights(PlacedEvent placed) {
    Options options = placed.options;
    Event event = placed.event;
    Interval heights = options.height == null ? Interval.entire() : options.height;
    if (event.height().isPresent() && !options.flat) {
      Interval own =
          event.height().get().add(Interval.of(-options.heightError, options.heightError));
      if (!own.intersects(heights)) {
        throw event.refusal("its height " + own + " misses the heights " + heights);
      }
      heights = heights.intersect(own);
    }
    if (placed.axes.dimension() == 2 && !heights.equals(Interval.entire())) {
      throw event.refusal(
          "the source's height is bounded, but the sensor '"
              + event.sensors().get(0)
              + "' has no height");
    }
    for (double end : new double[] {heights.lo(), heights.hi()}) {
      if (placed.axes.isGeodetic()
          && Double.isFinite(end)
          && (end < Wgs84.MIN_HEIGHT || end > Wgs84.MAX_HEIGHT)) {
        throw event.refusal(
            "geodetic heights must be from -1,000 km to 100,000 km, but are " + heights);
      }
    }
    return Interval.of(
        heights.lo() < -Checks.MAX_LENGTH ? Double.NEGATIVE_INFINITY : heights.lo(),
        heights.hi() > Checks.MAX_LENGTH ? Double.POSITIVE_INFINITY : heights.hi());
  }

  /** Twice the greatest distance between sensors, or the longest range that is no outlier. */
  private static double usualMargin(PlacedEvent placed, int outliers) {
    double margin = 0;
    for (int i = 0; i < placed.places.length; i++) {
      for (int j = 0; j < i; j++) {
        margin = Math.max(margin, 2 * Boxes.distance(placed.places[i], placed.places[j]));
      }
    }
    List<Double> ranges = new ArrayList<>();
    for (DistanceReading reading : placed.distanceReadings()) {
      if (!reading.isArrival() && reading.sign() >= 0) {
        ranges.add(reading.upper().at(placed.speed.hi()) / (1 + reading.sign()));
      }
    }
    Collections.sort(ranges);
    long rank = ranges.size() - 1L - outliers - placed.options.lateOutliers;
    if (!ranges.isEmpty()) {
      // A little more than the range, so that its circle stays clear of the frame's side.
      margin = Math.max(margin, 1.01 * ranges.get((int) Math.max(0, rank)));
    }
    return margin > 0 ? Math.min(margin, Checks.MAX_LENGTH) : 1;
  }

  private double farthestSensor() {
    double farthest = 0;
    for (double bound : placed.hull.bounds()) {
      farthest = Math.max(farthest, Math.abs(bound));
    }
    return farthest;
  }

  private Box reachBox() {
    return Boxes.grown(Box.point(new double[placed.axes.dimension()]), reach);
  }

  private GeodeticFrame geodeticFrame(TangentAxes axes, Box frame) {
    if (frame.get(0).mag() > 90 || frame.get(1).mag() > 360 || frame.get(1).width() > 360) {
      throw placed.event.refusal(
          "the sensors are geodetic, but the frame " + frame + " is not latitudes and longitudes");
    }
    return new GeodeticFrame(axes, frame.get(0), frame.get(1));
  }

  /** Returns what the margin or the frame, and for Cartesian sensors the heights, allow. */
  private Box statedLimits() {
    Options options = placed.options;
    Box limits = Box.entire(placed.axes.dimension());
    if (options.margin != null) {
      Box around = Boxes.grown(placed.hull, options.margin);
      return limits.dimension() == 2
          ? around
          : spanningHeights(around.with(2, Interval.entire()), around.get(2));
    }
    Box given = options.frame;
    if (given != null && earth != null) {
      Interval vertical =
          limits.dimension() == 2
              ? Interval.of(earth.level())
              : span(framedHeights, Interval.of(-GLOBE_REACH, reach));
      given = earth.around(given.get(0), given.get(1), vertical);
      if (limits.dimension() == 2 && given.lo(2) < -Wgs84.LEAST_RADIUS / 2) {
        return Boxes.grown(reachBox(), 1); // The far side of the Earth is out of reach too.
      }
    }
    if (given != null) {
      limits = limits.with(0, given.get(0)).with(1, given.get(1));
    }
    return limits.dimension() == 2
        ? limits
        : limits.with(
            2, earth == null ? framedHeights : given == null ? limits.get(2) : given.get(2));
  }

  /** The box is a little wide, so that a region is not open for reaching the range. */
  private Box inRange(Box limits, double maxRange) {
    Box common = limits;
    for (int i = 0; i < placed.places.length; i++) {
      Box sensor = Box.point(Arrays.copyOf(placed.places[i], limits.dimension()));
      Box around = Boxes.grown(sensor, 1.0625 * rangeOf(i, maxRange) + 1);
      for (int axis = 0; axis < limits.dimension(); axis++) {
        // Where nothing is left, any part of the limits will do: the constraints refute it.
        Interval side = common.get(axis).intersect(around.get(axis));
        common =
            common.with(axis, side.isEmpty() ? span(common.get(axis), around.get(axis)) : side);
      }
    }
    return common;
  }

  private double rangeOf(int sensor, double maxRange) {
    OptionalDouble own = placed.event.sensors().get(sensor).positionError();
    return maxRange + own.orElse(placed.options.sensorError) + placed.geodeticError;
  }

  /** Returns the values of z that the heights can take above and below a box. */
  private Interval allowedZ(Box level, Interval range) {
    return earth == null ? range : earth.zRange(level, range);
  }

  /** Cuts a box to the heights, and takes an end of z that is still infinite from a usual range. */
  private Box spanningHeights(Box box, Interval usual) {
    Interval z = box.get(2).intersect(allowedZ(box, framedHeights));
    return box.with(2, span(z.isEmpty() ? box.get(2) : z, usual));
  }

  private static Interval span(Interval allowed, Interval usual) {
    double half = usual.width() / 2;
    return Interval.of(
        Double.isFinite(allowed.lo()) ? allowed.lo() : Math.min(usual.lo(), allowed.hi() - half),
        Double.isFinite(allowed.hi()) ? allowed.hi() : Math.max(usual.hi(), allowed.lo() + half));
  }

  /** Returns the limits that a box on the local axes cannot express. */
  List<Constraint> constraints() {
    List<Constraint> constraints = new ArrayList<>();
    if (earth != null && Double.isFinite(framedHeights.lo())) {
      constraints.add(Constraint.onHeight(-1, -framedHeights.lo()));
    }
    if (earth != null && Double.isFinite(framedHeights.hi())) {
      constraints.add(Constraint.onHeight(1, framedHeights.hi()));
    }
    if (geodeticFrame != null) {
      constraints.add(Constraint.within(Owner.USER, geodeticFrame));
    }
    Double maxRange = placed.options.maxRange;
    for (int i = 0; maxRange != null && i < placed.places.length; i++) {
      TravelLength limit = TravelLength.of(rangeOf(i, maxRange));
      constraints.add(Constraint.onDistances(Owner.USER, i, 1, i, 0, limit));
    }
    return constraints;
  }

  /** Adds the bounds on a Cartesian z, which the constraints leave to the frame. */
  Separator keptToHeights(Separator set) {
    return earth != null || heights.equals(Interval.entire())
        ? set
        : set.and(Separator.of(Box.entire(3).with(2, heights)));
  }

  /** Returns the default reach on the globe, if it limits the area. */
  OptionalDouble reach() {
    return earth != null && (isFreeAcross || isFreeUpward)
        ? OptionalDouble.of(reach)
        : OptionalDouble.empty();
  }

  /** Returns the frame with which a search starts. */
  Box guess() {
    return guess(usualMargin);
  }

  /** Returns a bounded box that holds all the area within a margin of the sensors. */
  private Box guess(double margin) {
    Box around = Boxes.grown(placed.hull, margin);
    Box box = allowed;
    for (int axis = 0; axis < 2 && isFreeAcross; axis++) {
      box = box.with(axis, allowed.get(axis).intersect(around.get(axis)));
    }
    if (box.isEmpty() || box.dimension() == 2) {
      return box.isEmpty() ? allowed : box;
    }
    Interval usual = around.get(2);
    if (earth != null && !isFreeAcross) {
      usual = usual.hull(earth.zRange(box, usual));
    }
    Interval z = isFreeUpward ? span(allowedZ(box, framedHeights), usual) : allowed.get(2);
    z = z.intersect(allowedZ(box, framedHeights)).intersect(allowed.get(2));
    return z.isEmpty() ? box : box.with(2, z);
  }

  /** Returns the first frame that is proved to hold every fit, or else the {@link #guess}. */
  Frame frame(ConstraintSystem system, Allowance allowance, Cancellation cancellation) {
    if ((!isFreeAcross && !isFreeUpward)
        || nothingBeyond(usualMargin, system, allowance, cancellation)) {
      return new Frame(guess(), true);
    }
    double farthest =
        earth == null ? Math.max(1e7, FARTHEST * usualMargin) : 0.999 * reach - farthestSensor();
    if (farthest <= usualMargin || !nothingBeyond(farthest, system, allowance, cancellation)) {
      return new Frame(guess(), false);
    }
    double margin = 2 * usualMargin;
    while (margin < farthest && !nothingBeyond(margin, system, allowance, cancellation)) {
      margin *= 2;
    }
    return new Frame(guess(Math.min(margin, farthest)), true);
  }

  private boolean nothingBeyond(
      double margin, ConstraintSystem system, Allowance allowance, Cancellation cancellation) {
    // What is left lies at least the margin away, in the directions that the area allows.
    List<Interval> directions = new ArrayList<>();
    for (int axis = 0; axis < allowed.dimension(); axis++) {
      Interval way = allowed.get(axis).sub(Interval.of(system.origin(axis)));
      directions.add(way.div(Interval.atLeast(margin)).intersect(Interval.of(-1, 1)));
    }
    if (earth != null && directions.size() == 2) {
      directions.add(LEVEL_SLOPES);
    }
    // The curve of the wavefront blurs directions by this much, however small their boxes are.
    double blur = placed.hull.maxWidth() / (4 * margin);
    for (BoxExaminer far : system.farExaminers(margin, cancellation)) {
      FitProbe probe = new FitProbe(far, Math.max(RESOLUTION, blur / 32), cancellation);
      if (probe.search(Box.of(directions), allowance) == Verdict.OUTSIDE) {
        return true;
      }
    }
    if (earth == null) {
      return false;
    }
    FitProbe probe = new FitProbe(system.examiner(cancellation), RESOLUTION * margin, cancellation);
    for (Box rest : allowed.minus(guess(margin))) {
      if (probe.search(rest, allowance) != Verdict.OUTSIDE) {
        return false;
      }
    }
    return true;
  }

  /**
   * Tells whether a region may go on beyond a frame or the user's, other than through the bounds on
   * height.
   *
   * @param hull the region's hull on the local axes
   * @param bounds its bounds in the sensors' coordinates
   */
  boolean isLeftBy(Box hull, Box bounds, Frame frame) {
    Box box = frame.holdsAll() ? allowed : frame.box();
    for (int axis = 0; axis < box.dimension(); axis++) {
      Interval exempt = axis == 2 ? allowedZ(frame.box(), heights) : Interval.entire();
      boolean low = hull.lo(axis) <= box.lo(axis) && box.lo(axis) > exempt.lo();
      boolean high = hull.hi(axis) >= box.hi(axis) && box.hi(axis) < exempt.hi();
      if ((low || high) && box.lo(axis) < box.hi(axis)) {
        return true;
      }
    }
    if (geodeticFrame == null) {
      return false;
    }
    boolean cut = bounds.dimension() == 3 && !framedHeights.isPoint();
    return geodeticFrame.verdict(bounds) != Verdict.INSIDE
        || (cut && bounds.lo(2) <= framedHeights.lo() && framedHeights.lo() > heights.lo())
        || (cut && bounds.hi(2) >= framedHeights.hi() && framedHeights.hi() < heights.hi());
  }

  /**
   * Tells whether a region is so far out and so long that it gives a direction and no position: its
   * centroid is beyond the {@link #guess}, and its radius is over a quarter of its distance from
   * the sensors.
   */
  boolean isOnlyADirection(CoveredRegion region, Frame frame) {
    double[] centroid = region.centroid();
    double distance = Boxes.distances(centroid, placed.hull.bounds(), centroid.length).lo();
    return frame.holdsAll() && 4 * region.radius() > distance && !guess().contains(centroid);
  }

  /**
   * Tells whether a region is centred beyond the {@link #guess} on differences of distance alone.
   * Its range then rests on the slight curve of the wavefront, which any flaw in the model swamps,
   * so it is stated only within limits that the user gives.
   */
  boolean isFarOutsideTheArray(CoveredRegion region) {
    if (!isFreeAcross || guess().contains(region.centroid())) {
      return false;
    }
    List<Measurement> measurements = placed.event.measurements();
    return placed.distanceReadings().size() == placed.readings.size()
        && placed.distanceReadings().stream().allMatch(one -> one.isArrival() || one.sign() < 0)
        && measurements.stream().map(one -> List.of(one.phase(), one.speed())).distinct().count()
            == 1;
  }

  /** Cuts geodetic bounds to the heights, which undecided boxes overhang. */
  Box clip(Box bounds) {
    return bounds.dimension() == 2 || !bounds.get(2).intersects(framedHeights)
        ? bounds
        : bounds.with(2, bounds.get(2).intersect(framedHeights));
  }
}
