package io.separatrix.cli.sets;

import io.separatrix.cli.command.CommonOptions;
import io.separatrix.cli.console.Console;
import io.separatrix.expression.ConstraintSystem;
import io.separatrix.expression.Frame;
import io.separatrix.expression.SetHeader;
import io.separatrix.expression.SetLanguageException;
import io.separatrix.formats.paving.PavingPicture;
import io.separatrix.formats.text.Numbers;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paver;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code pave}, {@code compare} and {@code solve} share. */
final class SetOptions {
  private static final double SOLVER_EPS = 1e-8;

  @Option(
      names = "--frame",
      paramLabel = "RANGES",
      description = "The variables and their ranges, as in 'x=[-2,2], y=[-2,2]'.")
  private @Nullable String frame;

  @Option(
      names = "--eps",
      paramLabel = "WIDTH",
      description = "Stop bisecting a box once no side is wider than this.")
  private @Nullable String eps;

  @Option(names = "--max-boxes", paramLabel = "N", description = "Make at most this many boxes.")
  private @Nullable String maxBoxes;

  @Option(
      names = "--axes",
      paramLabel = "X,Y",
      description = "The two variables that a picture shows (default: the first two).")
  private @Nullable String axes;

  @Option(
      names = "--mark",
      paramLabel = "POINTS",
      description = "Mark points in a picture, as in 'a=(13,7), b=(4,6)'. Repeatable.")
  private List<String> marks = new ArrayList<>();

  /** Reads a set or its file, to pave it. */
  PavingProblem problem(String argument) throws IOException {
    PavingProblem problem = read(argument, SetOptions::defaultEps);
    Frame chosen = problem.frame();
    requireBounded(chosen, "");
    double width = problem.eps();
    double spacing = spacing(chosen.box());
    if (width < spacing) {
      throw new IllegalArgumentException(
          "--eps "
              + Numbers.exact(width)
              + " is below the spacing of doubles in the frame; give at least "
              + Numbers.up(spacing, 2));
    }
    return problem;
  }

  /** Reads a system or its file, whose frame may be unbounded. */
  PavingProblem problemToSolve(String argument) throws IOException {
    return read(argument, box -> SOLVER_EPS);
  }

  /** An option wins over the same setting in the text. */
  private PavingProblem read(String argument, ToDoubleFunction<Box> defaultEps) throws IOException {
    SetSource source = SetSource.of(argument);
    ConstraintSystem minibex;
    SetHeader header;
    try {
      minibex = source.isMinibex() ? ConstraintSystem.parseMinibex(source.text()) : null;
      header = SetHeader.parse(minibex == null ? source.text() : "");
    } catch (SetLanguageException e) {
      throw source.refusal(e);
    }
    Frame chosen = frame(minibex == null ? header.frame().orElse(null) : minibex.frame());
    if (minibex != null && frame != null) {
      try {
        minibex = minibex.within(chosen);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("--frame " + frame + ": " + e.getMessage(), e);
      }
    }
    double width =
        eps == null
            ? header.eps().orElse(defaultEps.applyAsDouble(chosen.box()))
            : positive("--eps", eps, "a positive width such as 0.01");
    return new PavingProblem(
        source, minibex, chosen, width, new SavedPavings(source), new TableFiles(source));
  }

  private static void requireBounded(Frame chosen, String purpose) {
    if (!chosen.box().isBounded()) {
      throw new IllegalArgumentException(
          "--frame " + chosen + ": give every range finite ends" + purpose);
    }
  }

  OptionalLong maxBoxes() {
    if (maxBoxes == null) {
      return OptionalLong.empty();
    }
    String wanted = "a whole number such as 5000 or 1e6";
    double count = positive("--max-boxes", maxBoxes, wanted);
    if (count != Math.rint(count)) {
      throw new IllegalArgumentException("--max-boxes " + maxBoxes + ": give " + wanted);
    }
    return OptionalLong.of((long) count);
  }

  Paver paver(PavingProblem problem, CommonOptions common, Console console) {
    Paver paver =
        Paver.withEps(problem.eps())
            .threads(common.threads())
            .cancelWhen(console.stopRequested())
            .onProgress(new Progress(console));
    paver = paver.maxBoxes(maxBoxes().orElse(Long.MAX_VALUE));
    Duration timeout = common.timeout().orElse(null);
    return timeout == null ? paver : paver.timeout(timeout);
  }

  /** Tells whether an option that only pictures use was given. */
  boolean shapesPicture() {
    return axes != null || !marks.isEmpty();
  }

  PavingPicture picture(PavingProblem problem) {
    requireBounded(problem.frame(), " for a picture");
    PavingPicture picture = blankPicture(problem.frame());
    for (String points : marks) {
      PointMarks.addTo(picture, points);
    }
    return picture;
  }

  private PavingPicture blankPicture(Frame chosen) {
    if (axes == null) {
      return PavingPicture.of(chosen.box(), chosen.variables());
    }
    String[] names = axes.split(",", -1);
    if (names.length != 2) {
      throw new IllegalArgumentException("--axes " + axes + ": give two variables, as in x,z");
    }
    try {
      return PavingPicture.of(chosen.box(), chosen.variables(), names[0].strip(), names[1].strip());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--axes " + axes + ": " + e.getMessage(), e);
    }
  }

  private Frame frame(@Nullable Frame stated) {
    Frame chosen;
    try {
      chosen = frame == null ? stated : Frame.parse(frame);
    } catch (SetLanguageException e) {
      throw SetSource.refusal("--frame", e);
    }
    if (chosen == null) {
      throw new IllegalArgumentException(
          "--frame is missing: name the variables and their ranges, as in"
              + " --frame 'x=[-2,2], y=[-2,2]', or begin the file with a line 'frame: ...'");
    }
    return chosen;
  }

  /** A power-of-two part of the widest side that leaves some thousands of boxes on a boundary. */
  private static double defaultEps(Box box) {
    int halvings = Math.max(1, Math.min(8, 13 / Math.max(1, box.dimension() - 1)));
    double widest = Math.min(box.maxWidth(), Double.MAX_VALUE);
    return Math.max(spacing(box), Math.scalb(widest, -halvings));
  }

  private static double spacing(Box box) {
    double spacing = Double.MIN_VALUE;
    for (int axis = 0; axis < box.dimension(); axis++) {
      if (box.lo(axis) < box.hi(axis)) {
        spacing = Math.max(spacing, Math.ulp(Math.nextDown(box.get(axis).mag())));
      }
    }
    return spacing;
  }

  private static double positive(String option, String text, String wanted) {
    double value = number(text);
    if (!(value > 0)) {
      throw new IllegalArgumentException(option + " " + text + ": give " + wanted);
    }
    return value;
  }

  /** Returns the double nearest to a plain decimal, or NaN if there is none. */
  static double number(String text) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private record Progress(Console console) implements DoubleConsumer {
    @Override
    public void accept(double fraction) {
      console.progress(fraction);
    }
  }
}
