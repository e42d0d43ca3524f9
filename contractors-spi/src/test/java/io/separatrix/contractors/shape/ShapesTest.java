package io.separatrix.contractors.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShapesTest {
  private static final Argument ONE = Argument.of(BigDecimal.ONE);

  private static class Strip implements ShapeProvider {
    @Override
    public String id() {
      return "strip";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.required("d", Parameter.Kind.BAND, "abscissas"),
          Parameter.optional("at", Parameter.Kind.POINTS, "unused"));
    }

    @Override
    public Separator create(Arguments arguments) {
      return Separator.of(Box.of(arguments.band("d").possible(), Interval.entire()));
    }
  }

  private static final class Rival extends Strip {}

  private final Shapes shapes = Shapes.of(List.of(new Strip()));

  @Test
  void buildsAShapeById() {
    Separator strip = shapes.create("strip", Map.of("d", Argument.of(Band.of(1, 2))));
    assertThat(strip.separate(Box.ofBounds(0, 3, 0, 1)).mayBeInside())
        .isEqualTo(Box.ofBounds(1, 2, 0, 1));
  }

  @Test
  void aDuplicateIdNamesBothProviders() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shapes.of(List.of(new Strip(), new Rival())))
        .withMessageContainingAll("'strip'", "ShapesTest$Strip", "ShapesTest$Rival");
  }

  @Test
  void addingAShapeKeepsTheOthersAndTheirIds() {
    ShapeProvider band =
        new Strip() {
          @Override
          public String id() {
            return "band";
          }
        };
    assertThat(shapes.with(band).providers())
        .extracting(ShapeProvider::id)
        .containsExactly("band", "strip");
    assertThat(shapes.find("band")).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> shapes.with(new Rival()));
  }

  @Test
  void anIdMustBeANameOfTheLanguage() {
    ShapeProvider spaced =
        new Strip() {
          @Override
          public String id() {
            return "my strip";
          }
        };
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shapes.of(List.of(spaced)))
        .withMessageContaining("'my strip'");
  }

  @Test
  void namesWhatIsWrongWithTheArguments() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> shapes.create("stripe", Map.of()))
        .withMessageContaining("offer [strip]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> shapes.create("strip", Map.of()))
        .withMessage("strip needs d to be a range such as [1,2]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> shapes.create("strip", Map.of("d", ONE, "e", ONE)))
        .withMessage("strip has no parameter 'e'; it takes [d, at]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> shapes.create("strip", Map.of("d", ONE, "at", Argument.of(List.of(ONE)))))
        .withMessageContaining("at to be a list of points");
  }

  @Test
  void readsPointsAndTellsWhatWasLeftOut() {
    Arguments given =
        Arguments.of(
            new Strip(),
            Map.of("d", ONE, "at", Argument.of(List.of(Argument.of(Box.point(1, 2))))));
    assertThat(given.points("at")).containsExactly(Box.point(1, 2));
    assertThat(given.band("d")).isEqualTo(Band.of(1, 1));
    assertThat(Arguments.of(new Strip(), Map.of("d", ONE)).has("at")).isFalse();
    assertThatThrownBy(() -> given.vector("d")).isInstanceOf(IllegalStateException.class);
  }
}
