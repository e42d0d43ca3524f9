package io.separatrix.expression;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Summary;
import java.util.Arrays;
import java.util.List;

/** What the tests ask of sets. */
final class Sets {
  static final SetLanguage LANGUAGE = SetLanguage.standard();
  static final Box SQUARE = Box.ofBounds(-2, 2, -2, 2);

  private Sets() {}

  static Separator plane(String text) {
    return plane(text, Method.AUTOMATIC);
  }

  static Separator plane(String text, Method method) {
    return LANGUAGE.method(method).compile(text, List.of("x", "y"));
  }

  /** The verdict on a point whose axes are x, y and z, as far as it has them. */
  static Verdict at(String text, double... point) {
    List<String> variables = Arrays.asList("x", "y", "z").subList(0, point.length);
    return LANGUAGE.compile(text, variables).separate(Box.point(point)).verdict();
  }

  static double undecided(Separator set, Box frame, double eps) {
    return Paver.withEps(eps).count(set, frame).volume(Verdict.UNDECIDED).hi();
  }

  /** Checks that a paving brackets the true volume, and leaves at most {@code slack} open. */
  static void assertVolume(Separator set, Box frame, double eps, double volume, double slack) {
    Summary summary = Paver.withEps(eps).count(set, frame);
    double open = summary.volume(Verdict.UNDECIDED).hi();
    assertThat(summary.volume(Verdict.INSIDE).lo()).isLessThanOrEqualTo(volume);
    assertThat(summary.volume(Verdict.INSIDE).hi() + open).isGreaterThanOrEqualTo(volume);
    assertThat(open).isLessThanOrEqualTo(slack);
  }
}
