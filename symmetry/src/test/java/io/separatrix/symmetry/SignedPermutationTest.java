package io.separatrix.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.interval.Box;
import org.junit.jupiter.api.Test;

class SignedPermutationTest {
  private static final SignedPermutation TURN = SignedPermutation.of(2, -1);

  @Test
  void actsByRows() {
    assertThat(TURN.apply(new double[] {3, 5})).containsExactly(5, -3);
    assertThat(SignedPermutation.of(-2, 1, 5, -4, 3).apply(new double[] {1, 2, 3, 4, 5}))
        .containsExactly(-2, 1, 5, -4, 3);
    assertThat(TURN).hasToString("(2,-1)");
    assertThat(TURN.get(1)).isEqualTo(-1);
  }

  @Test
  void actsOnBoxes() {
    double infinity = Double.POSITIVE_INFINITY;
    assertThat(TURN.apply(Box.ofBounds(0, infinity, 3, 4)))
        .isEqualTo(Box.ofBounds(3, 4, -infinity, 0));
    assertThat(TURN.apply(Box.empty(2))).isEqualTo(Box.empty(2));
  }

  @Test
  void composesAndInvertsAsItActs() {
    double[] x = {2, 3, 5};
    for (SignedPermutation a : SignedPermutation.all(3)) {
      assertThat(a.inverse().apply(a.apply(x))).containsExactly(x);
      for (SignedPermutation b : SignedPermutation.all(3)) {
        assertThat(a.compose(b).apply(x)).containsExactly(a.apply(b.apply(x)));
      }
    }
  }

  @Test
  void enumeratesEachElementOnceAndLazily() {
    int order = 1;
    for (int n = 0; n <= 5; n++) {
      assertThat(SignedPermutation.all(n)).hasSize(order).doesNotHaveDuplicates();
      order *= 2 * (n + 1);
    }
    assertThat(SignedPermutation.all(100).iterator().next())
        .isEqualTo(SignedPermutation.identity(100));
  }

  @Test
  void keepsItsOwnCopy() {
    int[] entries = {2, -1};
    SignedPermutation sigma = SignedPermutation.of(entries);
    entries[0] = 1;
    assertThat(sigma).isEqualTo(TURN).hasSameHashCodeAs(TURN);
  }

  @Test
  void refusesBadInput() {
    for (int[] bad : new int[][] {{1, -1}, {0, 1}, {1, 3}, {1, -3}, {1, Integer.MIN_VALUE}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> SignedPermutation.of(bad))
          .withMessageContaining("(" + bad[0] + "," + bad[1] + ")");
    }
    assertThatIllegalArgumentException().isThrownBy(() -> SignedPermutation.all(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> TURN.get(2));
    assertThatIllegalArgumentException().isThrownBy(() -> TURN.apply(new double[3]));
    assertThatIllegalArgumentException().isThrownBy(() -> TURN.apply(Box.empty(3)));
    assertThatIllegalArgumentException().isThrownBy(() -> TURN.compose(SignedPermutation.of(1)));
  }
}
