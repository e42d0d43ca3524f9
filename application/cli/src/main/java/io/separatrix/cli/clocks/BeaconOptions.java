package io.separatrix.cli.clocks;

import io.separatrix.cli.command.OptionValues;
import io.separatrix.cli.survey.ModelOptions;
import io.separatrix.formats.clocks.BeaconFiles;
import io.separatrix.formats.input.Quantity;
import io.separatrix.formats.input.ReceiverFiles;
import io.separatrix.localization.Sensor;
import io.separatrix.tracking.clocks.Beacon;
import io.separatrix.tracking.clocks.Synchronization;
import io.separatrix.tracking.clocks.Synchronizer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to synchronise the receivers' clocks. */
final class BeaconOptions {
  @Option(
      names = "--beacons",
      paramLabel = "FILE",
      description = "transmitter, and its position or the sensor that it hangs on.")
  private @Nullable Path beacons;

  @Option(
      names = "--wander",
      paramLabel = "PPM",
      description = "The most that a clock's rate changes in an hour (default: 1).")
  private @Nullable String wander;

  @Option(
      names = "--reference",
      paramLabel = "SENSOR",
      description = "The clock that the others count from (default: a good one).")
  private @Nullable String reference;

  @Option(
      names = "--max-offset",
      paramLabel = "TIME",
      description = "The most that two clocks differ; for beacons that ping regularly.")
  private @Nullable String maxOffset;

  Optional<Path> file() {
    return Optional.ofNullable(beacons);
  }

  Optional<Double> wander() {
    return Optional.ofNullable(wander)
        .map(text -> OptionValues.read("--wander", text, BeaconOptions::ppmAnHour));
  }

  private static double ppmAnHour(String text) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      Synchronizer.withOwnErrors().wander(value);
      return value;
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("give a number of ppm an hour, as in 1 or 0.2", e);
    }
  }

  /** Tells whether an option is given that only guides the matching. */
  boolean guidesMatching() {
    return reference != null || maxOffset != null;
  }

  Synchronization synchronize(ReceiverFiles survey, ModelOptions model, BooleanSupplier stop) {
    Path file =
        file()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "give --beacons FILE, with the columns transmitter,x,y or transmitter,sensor"));
    Synchronizer synchronizer = synchronizer(survey, model).cancelWhen(stop);
    List<Beacon> known = BeaconFiles.readBeacons(survey, file);
    return synchronizer.synchronize(known, BeaconFiles.readLog(survey));
  }

  private Synchronizer synchronizer(ReceiverFiles survey, ModelOptions model) {
    Synchronizer modelled =
        model
            .timeError()
            .map(Synchronizer::withError)
            .orElseGet(Synchronizer::withOwnErrors)
            .speed(
                model
                    .speed()
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                "beacons need the signal's speed: give --speed in m/s, or"
                                    + " --temperature for sound in air")))
            .sensorError(model.sensorError());
    Synchronizer placed = model.isFlat() ? modelled.flat() : modelled;
    Synchronizer wandering = wander().map(placed::wander).orElse(placed);
    Synchronizer referred =
        reference == null ? wandering : wandering.reference(idOf(reference, survey.sensors()));
    return maxOffset == null
        ? referred
        : OptionValues.read(
            "--max-offset",
            maxOffset,
            text -> referred.maxOffset(Quantity.parse(text, Quantity.Kind.TIME).interval().hi()));
  }

  private static String idOf(String name, List<Sensor> sensors) {
    List<String> ids = sensors.stream().map(Sensor::id).toList();
    return ids.contains(name)
        ? name
        : ids.stream()
            .filter(name::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "--reference " + name + ": give an id from the file of sensors"));
  }
}
