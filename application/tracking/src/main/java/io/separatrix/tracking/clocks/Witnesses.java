package io.separatrix.tracking.clocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;

/**
 * The detections of transmitters that are not beacons. Their places are unknown, but each ping
 * still reaches two receivers within the time that a wave takes between them. That tells apart
 * offsets which regular beacons cannot.
 */
final class Witnesses {
  private static final int MOST_DETECTIONS = 300;

  /** A receiver, and its offset at a reading: NaN where that is unknown. */
  private record Placed(Receiver receiver, DoubleUnaryOperator offset) {}

  private final BeaconSurvey survey;
  private final List<Placed> placed = new ArrayList<>();
  private final Map<Integer, double[]> times = new HashMap<>();
  private int indexed;

  Witnesses(BeaconSurvey survey) {
    this.survey = survey;
  }

  void add(Receiver receiver, DoubleUnaryOperator offset) {
    placed.add(new Placed(receiver, offset));
  }

  /** Returns what counts the receiver's detections that an alignment puts beside another's. */
  ToIntFunction<Alignment> of(Receiver receiver) {
    double reach = 0;
    for (Cadence cadence : survey.cadences) {
      reach = Math.max(reach, cadence.gate());
    }
    double near = 2 * reach;
    return alignment -> count(receiver.log, alignment, near);
  }

  private int count(DetectionLog.Detections log, Alignment alignment, double near) {
    index();
    double first = alignment.matches.get(0).sent();
    double last = alignment.matches.get(alignment.matches.size() - 1).sent();
    int count = 0;
    int seen = 0;
    for (int row = 0; row < log.size && seen < MOST_DETECTIONS; row++) {
      double reading = log.readings[row];
      double[] known = reading < first || reading > last ? null : times.get(log.transmitters[row]);
      if (known != null) {
        seen++;
        double time = reading - alignment.offsetAt(reading);
        int next = PingTable.firstFrom(known, time - near);
        count += next < known.length && known[next] <= time + near ? 1 : 0;
      }
    }
    return count;
  }

  /** Is put off until needed, since most surveys never are ambiguous. */
  private void index() {
    for (; indexed < placed.size(); indexed++) {
      Placed one = placed.get(indexed);
      DetectionLog.Detections log = one.receiver().log;
      Map<Integer, DoubleStream.Builder> heard = new HashMap<>();
      for (int row = 0; row < log.size; row++) {
        if (survey.beaconOf[log.transmitters[row]] < 0) {
          double time = log.readings[row] - one.offset().applyAsDouble(log.readings[row]);
          if (!Double.isNaN(time)) {
            heard.computeIfAbsent(log.transmitters[row], key -> DoubleStream.builder()).add(time);
          }
        }
      }
      heard.forEach(
          (transmitter, more) -> {
            DoubleStream.of(times.getOrDefault(transmitter, new double[0])).forEach(more);
            times.put(transmitter, more.build().sorted().toArray());
          });
    }
  }
}
