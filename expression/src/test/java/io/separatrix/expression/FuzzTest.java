package io.separatrix.expression;

import static io.separatrix.expression.Sets.SQUARE;
import static io.separatrix.expression.Sets.plane;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Any text gives a working separator or a {@link SetLanguageException}, and nothing else. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
  private static final int CASES = Integer.getInteger("separatrix.cases", 2500) * 3;

  /** Valid texts, with spaces between their tokens. */
  private static final String[] SEEDS = {
    "x ^ 2 + 3 * y ^ 2 - x * y <= 1",
    "sin ( x * y ) in [ 0.2 , 0.5 ] or not y = log ( x )",
    "- 1 < atan2 ( y , x ) / pow ( x , 2 ) <= max ( x , y , [ 1 , 2 ] )",
    "hyperbola ( q = ( - 1 , 5 , 2 , - 2 , 30 , - 2 ) ) and ellipse ( q = ( - 1 , 0 , 0 , 2 , 1 , 9 ) )",
    "rangeDifference ( a = ( 1 , 0.7 ) , b = ( 0 , 1 ) , d = [ 0.5 , 1 ] )",
    "atLeast ( 1 , range ( a = ( 0 , 0 ) , d = 1 ) , rangeSum ( a = ( 0 , 0 ) , b = ( 1 , 1 ) , d = 3 ) )",
    "polygon ( vertices = ( ( 0 , 0 ) , ( 4 , 0 ) , ( 2 , 3 ) ) )",
    "image ( ( 2 , - 1 ) , fixpoint ( x < y ^ 3 ) )",
    "exists ( z = [ - 1 , 1 ] , x * z + 1 <= y )",
    "affine ( ( ( 1 , 2 ) , ( 0 , 1 ) ) , ( 1 , 1 ) , product ( x , x > 0 , y , y < 1 ) )",
    "let r = 2 ; let f ( t , k ) = k * t ^ r \n let A = f ( x , 3 ) < 1 \n A or not A",
    "let c = ( ( 1 , 2 ) , ( 0 , 1 ) ) ; or ( i in 1 .. 2 , range ( a = c [ i ] , d = [ 0 , 1 ] ) )",
    "and ( i in 1 .. 3 , j in i .. 2 , sum ( k in 0 .. j , x ^ k ) > i * y )",
    "atLeast ( 2 , ( t , v ) in 'line.csv' , abs ( x * t + y - v ) <= 1 )",
    "exists ( u [ 1 .. 2 ] = [ 0 , 1 ] , x = u [ 1 ] + 1 and y = u [ 2 ] * 2 )",
    "exists ( t = [ 0 , 1 ] , range ( a = ( t , 0 ) , d = [ 0 , t + 9 ] ) )",
    "floor ( x ) + ceil ( y / 2 ) * sign ( x - 1 ) <= hypot ( cbrt ( y ) , 1 )",
    "frame : x = [ 0 , 1 ] , y = [ 0 , 2 ] \n eps : 0.1 \n x < 1 # note"
  };

  private static final String[] VALUES =
      ("0 1 2 -1 0.1 1e308 1e-320 1e1000 1e-1000 1e999999999 9^9^9^9 1000000 2147483647 2147483648"
              + " -2147483648 1/3 1/0 pi pi/2 inf -inf x y sqrt(2) tan(pi/2) [0,1] [-inf,inf] () (1)")
          .split(" ");
  private static final String[] WORDS =
      ("( ) [ ] , : + - * / ^ < <= = in and or not # \" ' \n . e z forall on paving pown asin exp"
              + " tanh recip let ; .. sum i t é \0 \uD83D \uD83D\uDE00 ٣ ≤")
          .split(" ");

  @Test
  void mutatedTexts() {
    SplittableRandom random = new SplittableRandom(3);
    int accepted = 0;
    for (int i = 0; i < CASES; i++) {
      String text = mutate(random);
      try {
        Separation separation =
            Sets.LANGUAGE
                .precision(0.1)
                .tables(NamesTest::table)
                .compile(text, List.of("x", "y"))
                .separate(SQUARE);
        assertThat(separation.mayBeInside().hull(separation.mayBeOutside())).isEqualTo(SQUARE);
        accepted++;
      } catch (SetLanguageException refusal) {
        assertThat(refusal.getMessage()).as(text).doesNotContain("\n", "null");
      } catch (RuntimeException | AssertionError bug) {
        throw new AssertionError(text, bug);
      }
    }
    assertThat(accepted).isBetween(CASES / 10, CASES * 9 / 10);
  }

  private static String mutate(SplittableRandom random) {
    List<String> tokens = new ArrayList<>(List.of(pick(random, SEEDS).split(" ")));
    boolean valuesOnly = random.nextBoolean();
    for (int edits = random.nextInt(1, valuesOnly ? 12 : 4); edits > 0; edits--) {
      int at = random.nextInt(tokens.size());
      switch (valuesOnly ? -1 : random.nextInt(5)) {
        case 0 -> tokens.remove(at);
        case 1 -> tokens.add(at, pick(random, WORDS));
        case 2 -> tokens.set(at, pick(random, WORDS));
        case 3 -> tokens.set(at, pick(random, SEEDS));
        case 4 -> tokens.set(at, pick(random, VALUES));
        default -> {
          if (Character.isDigit(tokens.get(at).charAt(0))) {
            tokens.set(at, pick(random, VALUES));
          }
        }
      }
    }
    return String.join(!valuesOnly && random.nextInt(4) == 0 ? "" : " ", tokens);
  }

  private static String pick(SplittableRandom random, String[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  @Test
  void longTextsWork() {
    Box box = Box.ofBounds(1, 2, 1, 2);
    for (String text :
        List.of(
            "x*y" + " + x*y".repeat(10_000) + " > 0",
            "x" + " * x".repeat(10_000) + " > 0",
            "x > 0" + " and x + y > 0".repeat(2_000),
            "0" + " < x < 3 > 0".repeat(2_000),
            "min(x" + ", y".repeat(10_000) + ") > 0",
            "(".repeat(100) + "x > 0" + ")".repeat(100),
            "abs(".repeat(100) + "x" + ")".repeat(100) + " > 0",
            "image((2,1), x < 0 or ".repeat(99) + "x > 0" + ")".repeat(99),
            "x + y" + " + 1e-300*3/7".repeat(2_000) + " > 0",
            "x > 0" + " or (x*1e-900 + y*1e900/7)^6 < 1".repeat(1_000),
            "(x-x+1e300)^2147483647 + y > 0",
            "(x^0 + y^0)^1000000 > 0",
            "exists(a=[0,1], forall(b=[0,1], exists(c=[0,1], x + a > b*c)))")) {
      assertThat(plane(text).separate(box).verdict())
          .as(Source.shorten(text))
          .isNotEqualTo(Verdict.OUTSIDE);
    }
  }

  @Test
  void nestedQuantifiersThatNothingCanDecideStillEnd() {
    String text = "sin(a0 + a1)^2 + cos(a0 + a1)^2 >= 1";
    for (int depth = 0; depth < 20; depth++) {
      text = (depth % 2 == 0 ? "exists(a" : "forall(a") + depth + "=[0,1], fixpoint(" + text + "))";
    }
    assertThat(plane(text).separate(SQUARE).verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void pastALimitTheRefusalStatesIt() {
    for (String text :
        List.of(
            "(".repeat(101) + "x > 0" + ")".repeat(101),
            "[".repeat(100_000),
            "-".repeat(100_000) + "x > 0",
            "not ".repeat(100_000) + "x > 0",
            "x^".repeat(50_000) + "x > 0",
            "sin(".repeat(50_000),
            "x+".repeat(100_001),
            " ".repeat(1_000_001),
            "x < " + "9".repeat(900_000))) {
      assertThatThrownBy(() -> plane(text))
          .isInstanceOf(SetLanguageException.class)
          .hasMessageContaining("past the limit of");
    }
    assertThatThrownBy(() -> plane("w".repeat(900_000) + " < 1")).message().hasSizeLessThan(200);
  }
}
