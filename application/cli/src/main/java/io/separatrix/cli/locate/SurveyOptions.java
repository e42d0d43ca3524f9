package io.separatrix.cli.locate;

import io.separatrix.cli.clocks.ClockOptions;
import io.separatrix.cli.command.CommonOptions;
import io.separatrix.cli.survey.InputOptions;
import io.separatrix.cli.survey.ModelOptions;
import io.separatrix.cli.survey.Notices;
import io.separatrix.cli.survey.SearchOptions;
import io.separatrix.formats.input.ReadOptions;
import io.separatrix.formats.input.Survey;
import io.separatrix.formats.input.SurveyFiles;
import io.separatrix.localization.Locator;
import io.separatrix.localization.MeasurementKinds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Mixin;

/** All that {@code locate}, {@code track} and {@code calibrate} are told of a survey. */
public final class SurveyOptions {
  @Mixin public InputOptions input = new InputOptions();
  @Mixin public ModelOptions model = new ModelOptions();
  @Mixin public SearchOptions search = new SearchOptions();
  @Mixin public ClockOptions clocks = new ClockOptions();

  /** Checks the options, before any file is opened. */
  public Checked check(CommonOptions common) throws IOException {
    return new Checked(common.kinds(), common.startClock());
  }

  /** The options once they are read. */
  public final class Checked {
    private final SurveyFiles files;
    private final Locator modelled;
    private final ReadOptions reading;
    private final BooleanSupplier late;

    private Checked(MeasurementKinds kinds, BooleanSupplier late) {
      this.late = late;
      files = input.files(kinds);
      modelled = model.locator(input.hasArrivals(), kinds.quantities());
      reading = model.applyTo(input.readOptions(kinds));
    }

    /** The files to read: the sensors, then the measurements, then the rest. */
    public List<Path> paths() {
      List<Path> paths = new ArrayList<>(files.paths());
      paths.addAll(clocks.paths());
      return paths;
    }

    /** Tells whether {@code --timeout} has passed since the options were checked. */
    boolean isLate() {
      return late.getAsBoolean();
    }

    public Survey open(Notices notices, UnaryOperator<ReadOptions> adjust) {
      return Survey.open(
          files, adjust.apply(clocks.applyTo(reading, files, model, notices, late)), notices::warn);
    }

    public Locator locator(Survey survey, Notices notices) {
      model.checkSpeed(survey, input.hasArrivals(), notices);
      return search.applyTo(modelled, survey);
    }
  }
}
