package io.separatrix.localization.fitting;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import io.separatrix.localization.fitting.EventMisfit.Residual;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The error bounds, one for each quantity, under which a share of known events would have fitted.
 */
public final class NeededBounds {
  /**
   * The errors from bias − halfWidth to bias + halfWidth.
   *
   * @param bias the middle
   * @param halfWidth not negative
   */
  public record Bound(double bias, double halfWidth) {}

  /** A bias is tried at the middle of the residuals without such a share at each end. */
  private static final double[] TAILS = {0, 0.001, 0.01, 0.05, 0.25};

  private static final int BISECTIONS = 24;

  private final List<KnownEvent> events;
  private final int late;

  /** Where waves differ in speed, no one length stands for an error in time. */
  private final boolean keepsTimes;

  private final List<PhysicalQuantity> quantities;
  private final List<List<EventMisfit>> misfits = new ArrayList<>();
  private final List<double[]> biases = new ArrayList<>();

  /** Takes events, of which each may have so many late outliers in the first quantity. */
  public NeededBounds(List<KnownEvent> events, int late) {
    this.events = events;
    this.late = late;
    List<Observation> all = events.stream().flatMap(event -> event.observations.stream()).toList();
    keepsTimes = all.stream().anyMatch(o -> o.timing() == Observation.Timing.OWN_SPEED);
    quantities =
        all.stream()
            .sorted(Comparator.comparing(o -> o.kind().distanceSigns().isEmpty()))
            .map(this::quantityOf)
            .distinct()
            .toList();
    for (PhysicalQuantity quantity : quantities) {
      List<EventMisfit> ofEvents = new ArrayList<>();
      List<Residual> direct = new ArrayList<>();
      for (KnownEvent event : events) {
        List<Residual> residuals = residuals(event, quantity);
        double divisor = residuals.isEmpty() ? 1 : divisor(residuals.get(0).observation());
        ofEvents.add(new EventMisfit(residuals, event.rounding / divisor));
        residuals.stream().filter(r -> !r.observation().isArrival()).forEach(direct::add);
      }
      misfits.add(ofEvents);
      biases.add(middles(direct.stream().mapToDouble(Residual::value).sorted().toArray()));
    }
  }

  private static double[] middles(double[] sorted) {
    return Arrays.stream(TAILS, 0, sorted.length == 0 ? 0 : TAILS.length)
        .mapToInt(tail -> (int) (tail * sorted.length))
        .mapToDouble(cut -> 0.5 * (sorted[cut] + sorted[sorted.length - 1 - cut]))
        .toArray();
  }

  private PhysicalQuantity quantityOf(Observation observation) {
    return keepsTimes && observation.isTimed() ? PhysicalQuantity.TIME : observation.quantity();
  }

  private double divisor(Observation observation) {
    return keepsTimes && observation.isTimed() ? observation.speed() : 1;
  }

  private List<Residual> residuals(KnownEvent event, PhysicalQuantity quantity) {
    double[] values = event.residuals();
    List<Residual> residuals = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      Observation o = event.observations.get(i);
      if (quantityOf(o).equals(quantity)) {
        double moved = o.scale() * o.misplacement();
        double low = values[i] - o.error().hi() - moved;
        double high = values[i] - o.error().lo() + moved;
        residuals.add(new Residual(o, values[i] / divisor(o), low / divisor(o), high / divisor(o)));
      }
    }
    return residuals;
  }

  /** Returns the quantities of the bounds, that of distances first. */
  public List<PhysicalQuantity> quantities() {
    return quantities;
  }

  /** Returns each sensor's residuals in a quantity, in order of id. */
  public ListMultimap<String, Double> bySensor(PhysicalQuantity quantity) {
    ListMultimap<String, Double> bySensor = MultimapBuilder.treeKeys().arrayListValues().build();
    for (KnownEvent event : events) {
      for (Residual residual : residuals(event, quantity)) {
        residual.observation().sensors().forEach(id -> bySensor.put(id, residual.value()));
      }
    }
    return bySensor;
  }

  /** Returns a bound for each quantity. The outliers are those of all quantities together. */
  public List<Bound> bounds(double share, int outliers, boolean offCentre) {
    BigDecimal count = BigDecimal.valueOf(share).multiply(BigDecimal.valueOf(events.size()));
    int wanted = count.setScale(0, RoundingMode.CEILING).intValue();
    List<Bound> alone = new ArrayList<>();
    for (int q = 0; q < quantities.size(); q++) {
      Bound best = narrowest(q, wanted, e -> outliers, 0);
      for (double bias : offCentre ? biases.get(q) : new double[0]) {
        Bound other = narrowest(q, wanted, e -> outliers, bias);
        best = other.halfWidth() < best.halfWidth() ? other : best;
      }
      alone.add(best);
    }
    return alone.size() == 1 ? alone : widenedTogether(alone, wanted, outliers);
  }

  private Bound narrowest(int quantity, int wanted, IntUnaryOperator outliersOf, double bias) {
    double[] needed = new double[events.size()];
    Arrays.setAll(needed, e -> halfWidth(quantity, e, outliersOf.applyAsInt(e), bias));
    Arrays.sort(needed);
    return new Bound(bias, needed[wanted - 1]);
  }

  private double halfWidth(int quantity, int event, int outliers, double bias) {
    return misfits.get(quantity).get(event).halfWidth(outliers, quantity == 0 ? late : 0, bias);
  }

  /**
   * Each bound alone had all the outliers to itself. They now grow, each in steps of its usual
   * size, until enough events fit them all. Then each gives back what it does not need.
   */
  private List<Bound> widenedTogether(List<Bound> alone, int wanted, int outliers) {
    double[] steps = new double[alone.size()];
    for (int q = 0; q < steps.length; q++) {
      int quantity = q;
      double[] sizes =
          IntStream.range(0, events.size())
              .mapToDouble(e -> halfWidth(quantity, e, 0, alone.get(quantity).bias()))
              .filter(size -> size > 0)
              .sorted()
              .toArray();
      steps[q] = sizes.length == 0 ? 0 : sizes[(sizes.length - 1) / 2];
    }
    double tooFew = 0;
    double enough = 0;
    while (fitting(widened(alone, steps, enough), outliers) < wanted) {
      tooFew = enough;
      enough = Math.max(1, 2 * enough);
    }
    for (int i = 0; i < BISECTIONS && enough - tooFew > 1e-3; i++) {
      double middle = (tooFew + enough) / 2;
      if (fitting(widened(alone, steps, middle), outliers) < wanted) {
        tooFew = middle;
      } else {
        enough = middle;
      }
    }
    List<Bound> bounds = new ArrayList<>(widened(alone, steps, enough));
    for (int q = 0; q < bounds.size(); q++) {
      int quantity = q;
      IntUnaryOperator left = e -> outliers - spent(bounds, e) + spent(bounds, e, quantity);
      bounds.set(q, narrowest(q, wanted, left, bounds.get(q).bias()));
    }
    return bounds;
  }

  private static List<Bound> widened(List<Bound> bounds, double[] steps, double count) {
    return IntStream.range(0, steps.length)
        .mapToObj(
            q -> new Bound(bounds.get(q).bias(), bounds.get(q).halfWidth() + count * steps[q]))
        .toList();
  }

  private long fitting(List<Bound> bounds, int outliers) {
    return IntStream.range(0, events.size()).filter(e -> spent(bounds, e) <= outliers).count();
  }

  /** Returns the outliers that an event needs under these bounds. */
  private int spent(List<Bound> bounds, int event) {
    return IntStream.range(0, bounds.size()).map(q -> spent(bounds, event, q)).sum();
  }

  private int spent(List<Bound> bounds, int event, int quantity) {
    Bound bound = bounds.get(quantity);
    int outliers = 0;
    while (halfWidth(quantity, event, outliers, bound.bias()) > bound.halfWidth()) {
      outliers++;
    }
    return outliers;
  }
}
