package io.separatrix.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SymmetriesTest {
  private static Symmetries of(String variables, String... system) {
    return Symmetries.ofEquations(
        Stream.of(system).map(Polynomial::parse).toList(),
        List.of(variables.split(",")),
        List.of());
  }

  @Test
  void productSumAndRotationHaveTheirKnownOrders() {
    assertThat(of("x,y,z", "x*y - z").order()).isEqualTo(8);
    assertThat(of("x,y,z", "x + y - z").order()).isEqualTo(12);
    String names = "c,s,x,y,u,v";
    assertThat(of(names, "c*x - s*y - u", "s*x + c*y - v", "c^2 + s^2 - 1").order()).isEqualTo(32);
    assertThat(
            of(
                    names,
                    "c*x - s*y - u",
                    "s*x + c*y - v",
                    "c^2 + s^2 - 1",
                    "c*u + s*v - x",
                    "c*v - s*u - y")
                .order())
        .isEqualTo(64);
  }

  @Test
  void largeGroupsAreCountedWithoutBeingListed() {
    List<String> names = Oracle.names("x", 8);
    Symmetries sphere = of(String.join(",", names), String.join("^2 + ", names) + "^2 - 1");
    assertThat(sphere.order()).isEqualTo(256 * 40320);
    assertThat(sphere.generators()).hasSizeLessThan(16);
    assertThat(sphere.orbits()).containsExactly(names);
    assertThat(sphere.pairs().iterator().next().sigma()).isEqualTo(SignedPermutation.identity(8));

    List<String> many = Oracle.names("x", 20);
    assertThat(of(String.join(",", many), String.join("*", many) + " - 1").order())
        .isEqualTo(new BigInteger("2432902008176640000").shiftLeft(19));
  }

  @Test
  void determinantHasTheSymmetriesOfRowsColumnsAndTransposition() {
    // 3! · 3! · 2 permutations; signs for three rows and three columns, less the one they share.
    assertThat(of("a,b,c,d,e,f,g,h,i", "a*(e*i - f*h) - b*(d*i - f*g) + c*(d*h - e*g)").order())
        .isEqualTo(72 * 32);
  }

  @Test
  void coloursAloneDoNotDecide() {
    // Every name of a hexagon and two triangles looks alike: 12 · (6 · 6 · 2) permutations.
    Symmetries cycles =
        of(
            "a,b,c,d,e,f,p,q,r,s,t,u",
            "a*b + b*c + c*d + d*e + e*f + f*a + p*q + q*r + r*p + s*t + t*u + u*s + 1");
    assertThat(cycles.order()).isEqualTo(12 * 72 * 8);
    assertThat(cycles.orbits())
        .extracting(orbit -> String.join("", orbit))
        .containsExactly("abcdef", "pqrstu");
  }

  @Test
  void agreesWithTryingEveryPair() {
    SplittableRandom random = new SplittableRandom(11);
    int large = 0;
    for (int round = 0; round < 500; round++) {
      int n = random.nextInt(1, 5);
      int m = random.nextInt(Math.min(3, 6 - n));
      boolean upToSign = random.nextBoolean();
      List<String> variables = Oracle.names("x", n);
      List<String> parameters = Oracle.names("q", m);
      List<String> names = Stream.concat(variables.stream(), parameters.stream()).toList();
      List<List<int[]>> rows = new ArrayList<>();
      for (int count = random.nextInt(1, 4); count > 0; count--) {
        rows.add(Oracle.randomPolynomial(random, n, m));
      }
      List<Polynomial> system =
          rows.stream().map(f -> Polynomial.parse(Oracle.text(f, names))).toList();
      Symmetries found =
          upToSign
              ? Symmetries.ofEquations(system, variables, parameters)
              : Symmetries.ofInequalities(system, variables, parameters);
      Set<ConjugatePair> expected = Oracle.symmetries(rows, n, m, upToSign);
      assertThat(found.order()).as("%s", system).isEqualTo(expected.size());
      assertThat(found.pairs()).as("%s", system).containsExactlyInAnyOrderElementsOf(expected);
      assertThat(generatedBy(found)).as("%s", system).isEqualTo(expected);
      large += expected.size() >= 8 ? 1 : 0;
    }
    assertThat(large).isGreaterThan(50);
  }

  private static Set<ConjugatePair> generatedBy(Symmetries group) {
    List<ConjugatePair> products = new ArrayList<>(List.of(group.pairs().iterator().next()));
    Set<ConjugatePair> seen = new HashSet<>(products);
    for (int i = 0; i < products.size(); i++) {
      for (ConjugatePair g : group.generators()) {
        ConjugatePair p = products.get(i);
        ConjugatePair next =
            new ConjugatePair(g.sigma().compose(p.sigma()), g.gamma().compose(p.gamma()));
        if (seen.add(next)) {
          products.add(next);
        }
      }
    }
    return seen;
  }

  @Test
  void equationsAreExchangedAndRepeatsIgnored() {
    assertThat(of("x,y", "x - 1", "y + 1", "1 - x", "0").pairs())
        .extracting(pair -> pair.sigma().toString())
        .containsExactly("(1,2)", "(-2,-1)");
    assertThat(of("x,y").order()).isEqualTo(8);
    assertThat(of("x,y", "x + 2*y + 3").generators()).isEmpty();
  }

  @Test
  void orbitsListVariablesThenParameters() {
    Symmetries circle =
        Symmetries.ofInequalities(
            List.of(Polynomial.parse("(x - a)^2 + (y - b)^2 - r^2")),
            List.of("y", "x"),
            List.of("a", "r", "b"));
    assertThat(circle.orbits()).containsExactly(List.of("y", "x"), List.of("a", "b"), List.of("r"));
    assertThat(circle.order()).isEqualTo(16);
    assertThatIllegalArgumentException()
        .isThrownBy(circle::orthantCover)
        .withMessageContaining("[a, r, b]");
  }

  @Test
  void orthantsCoverTheSolutionsOrAreRefused() {
    assertThat(of("x,y,z", "x*y - z").orthantCover()).hasSize(4);
    assertThat(of("x,y,z", "x + y - z").orthantCover()).hasSize(6);
    assertThat(of("x,y", "x^2 - y").orthantCover()).hasSize(2);
    assertThatIllegalArgumentException()
        .isThrownBy(of("x,y", "x + y - 1")::orthantCover)
        .withMessageContaining("x > 0, y < 0");
    // Solutions off the first orthant lie only on a face here.
    assertThatIllegalArgumentException()
        .isThrownBy(of("x,y", "x^2", "y^2 + y")::orthantCover)
        .withMessageContaining("x = 0, y < 0");
    assertThatIllegalArgumentException()
        .isThrownBy(of(String.join(",", Oracle.names("x", 13)))::orthantCover)
        .withMessageContaining("limit of 12");
  }

  @Test
  void refusesTooManyNames() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> of(String.join(",", Oracle.names("x", 257))))
        .withMessageContaining("limit of 256");
  }
}
