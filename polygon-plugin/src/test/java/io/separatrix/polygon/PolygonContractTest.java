package io.separatrix.polygon;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.testkit.SeparatorContract;
import io.separatrix.testkit.Specimen;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;

class PolygonContractTest implements SeparatorContract {
  private static final Box FRAME = Box.ofBounds(-2, 6, -2, 6);
  private static final String TRIANGLE = "0,0 4,0 2,3";
  private static final String ARROW = "0,0 2,1 4,0 4,4 3,2 2,2 1,2 0,5";

  @Override
  public List<Specimen> specimens() {
    List<Specimen> all = new ArrayList<>();
    all.add(exact("triangle", FRAME, TRIANGLE).minimal());
    all.add(exact("clockwise, closed twice", FRAME, "0,0 2,3 4,0 4,0 0,0").minimal());
    all.add(exact("concave", FRAME, ARROW).minimal());
    all.add(exact("staircase", FRAME, "0,0 4,0 4,1 2,1 2,3 0,3").minimal());
    all.add(exact("decimals", FRAME, "0.1,0.1 4.3,0.1 3.7,2.9 0.1,4.7").minimal());
    all.add(
        exact("hole and island", FRAME, "-1,-1 5,-1 5,5 -1,5", TRIANGLE, "1,1 3,1 2,2").minimal());
    all.add(exact("pentagram", FRAME, "0,0 2,5 4,0 -1,3 5,3").minimal());
    all.add(exact("hole across the outline", FRAME, TRIANGLE, "1,1 5,2 3,5").minimal());
    all.add(exact("no area", FRAME, "0,0 2,2 4,4"));
    all.add(exact("one point", FRAME, "1,1 1,1 1,1"));
    all.add(
        exact(
                "map coordinates",
                Box.ofBounds(499_998, 500_006, 5_399_998, 5_400_006),
                "500000.1,5400000.2 500004.3,5400000.7 500002,5400003.9")
            .minimal());
    for (String e : List.of("e-200", "e200")) {
      double size = Double.parseDouble("4" + e);
      String ring = "0,0 4e,1e 1e,3e".replace("e", e);
      all.add(exact("scale 1" + e, Box.ofBounds(-size, size, -size, size), ring).minimal());
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 4; i++) {
      StringBuilder ring = new StringBuilder();
      for (int k = 0; k < 9; k++) {
        ring.append(random.nextInt(5)).append(',').append(random.nextInt(5)).append(' ');
      }
      all.add(exact("tangle " + ring, FRAME, ring.toString()));
      all.add(uncertain(i % 2 == 0 ? ARROW : TRIANGLE, random));
    }
    return all;
  }

  private static Specimen exact(String name, Box frame, String... texts) {
    List<List<BigDecimal[]>> rings = Stream.of(texts).map(PolygonContractTest::ring).toList();
    return specimen(name, frame, rings, Interval::of);
  }

  /** The true vertices are corners of their boxes, where the choices differ most. */
  private static Specimen uncertain(String text, SplittableRandom random) {
    Function<BigDecimal, Interval> widen =
        x -> Interval.of(x).hull(Interval.of(x.doubleValue() + random.nextDouble(-0.5, 0.5)));
    return specimen("uncertain " + text, FRAME, List.of(ring(text)), widen);
  }

  private static Specimen specimen(
      String name,
      Box frame,
      List<List<BigDecimal[]>> rings,
      Function<BigDecimal, Interval> enclose) {
    List<List<Box>> boxes = new ArrayList<>();
    for (List<BigDecimal[]> ring : rings) {
      boxes.add(ring.stream().map(v -> Box.of(enclose.apply(v[0]), enclose.apply(v[1]))).toList());
    }
    return Specimen.of(
        name,
        Polygons.polygon(boxes.get(0), boxes.subList(1, boxes.size())),
        frame,
        p -> contains(rings, p));
  }

  private static List<BigDecimal[]> ring(String text) {
    return Arrays.stream(text.split(" "))
        .map(v -> Arrays.stream(v.split(",")).map(BigDecimal::new).toArray(BigDecimal[]::new))
        .toList();
  }

  /** On an edge, or wound around an odd number of times. */
  private static boolean contains(List<List<BigDecimal[]>> rings, BigDecimal[] p) {
    int winding = 0;
    for (List<BigDecimal[]> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        BigDecimal[] next = ring.get((i + 1) % ring.size());
        BigDecimal ax = ring.get(i)[0].subtract(p[0]);
        BigDecimal ay = ring.get(i)[1].subtract(p[1]);
        BigDecimal bx = next[0].subtract(p[0]);
        BigDecimal by = next[1].subtract(p[1]);
        int turn = ax.multiply(by).compareTo(ay.multiply(bx));
        if (turn == 0 && ax.signum() * bx.signum() <= 0 && ay.signum() * by.signum() <= 0) {
          return true;
        }
        if (ax.signum() < 0 != bx.signum() < 0 && turn > 0 == ax.signum() >= 0) {
          winding += turn;
        }
      }
    }
    return winding % 2 != 0;
  }
}
