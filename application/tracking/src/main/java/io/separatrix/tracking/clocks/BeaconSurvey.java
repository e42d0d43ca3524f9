package io.separatrix.tracking.clocks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a synchronization starts from: beacons, receivers, and what is claimed of them. */
final class BeaconSurvey {
  final Settings settings;
  final List<Beacon> beacons;
  final List<Receiver> receivers = new ArrayList<>();
  final Cadence[] cadences;

  /** Readings and times count from here. */
  final BigDecimal epoch;

  /** The K of {@link Envelope}. */
  final double curvature;

  /** The index of the beacon that each transmitter of the log is, or −1. */
  final int[] beaconOf;

  BeaconSurvey(Settings settings, List<Beacon> beacons, DetectionLog log) {
    this.settings = settings;
    this.beacons = List.copyOf(beacons);
    epoch = log.epoch();
    curvature = Envelope.curvature(settings.wander);
    beaconOf = new int[log.transmitterCount()];
    Arrays.fill(beaconOf, -1);
    for (int i = 0; i < beacons.size(); i++) {
      String name = beacons.get(i).transmitter();
      int transmitter = log.numberOf(name);
      if (transmitter >= 0) {
        if (beaconOf[transmitter] >= 0) {
          throw new IllegalArgumentException("the beacon '" + name + "' is given twice");
        }
        beaconOf[transmitter] = i;
      }
    }
    for (DetectionLog.Detections own : log.all()) {
      receivers.add(new Receiver(own, beacons, beaconOf, settings));
    }
    cadences = Cadence.ofAll(receivers, beacons.size(), settings);
  }

  /** Returns a receiver's detections without their echoes. */
  int[] direct(Receiver receiver) {
    double[] last = new double[beacons.size()];
    Arrays.fill(last, Double.NEGATIVE_INFINITY);
    IntStream.Builder direct = IntStream.builder();
    for (int i = 0; i < receiver.size(); i++) {
      int beacon = receiver.beacons[i];
      if (receiver.readings[i] - last[beacon] > cadences[beacon].echoWindow()) {
        direct.add(i);
        last[beacon] = receiver.readings[i];
      }
    }
    return direct.build().toArray();
  }

  String nameOf(int beacon) {
    return beacons.get(beacon).transmitter();
  }
}
