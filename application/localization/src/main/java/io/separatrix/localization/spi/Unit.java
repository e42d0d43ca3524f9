package io.separatrix.localization.spi;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * A unit of a {@link PhysicalQuantity}, with the ways in which it is spelled.
 *
 * @since 0.2
 */
public final class Unit {
  private static final int ROUNDED_DIGITS = 34;

  /**
   * A value v is (v − zero) · factor / divisor in the base unit.
   *
   * @param spellings separated by spaces, the symbol first
   */
  record Definition(String spellings, String factor, String zero, String divisor) {
    Definition(String spellings, String factor) {
      this(spellings, factor, "0", "1");
    }
  }

  private final PhysicalQuantity quantity;
  private final String symbol;
  private final String spellings;
  private final BigDecimal factor;
  private final BigDecimal zero;
  private final BigDecimal divisor;

  Unit(PhysicalQuantity quantity, Definition definition) {
    this.quantity = quantity;
    this.spellings = " " + definition.spellings().toLowerCase(Locale.ROOT) + " ";
    this.symbol = definition.spellings().split(" ", 2)[0];
    this.factor = new BigDecimal(definition.factor());
    this.zero = new BigDecimal(definition.zero());
    this.divisor = new BigDecimal(definition.divisor());
  }

  /** Returns what this unit measures. */
  public PhysicalQuantity quantity() {
    return quantity;
  }

  /** Returns the usual spelling, such as {@code km}. */
  public String symbol() {
    return symbol;
  }

  /** Returns a value in the base unit. It is exact, but for Fahrenheit and radians. */
  public BigDecimal toBase(BigDecimal value) {
    return toBase(value, RoundingMode.HALF_EVEN);
  }

  /** Returns a value in the base unit, where Fahrenheit is rounded to 34 digits as asked. */
  public BigDecimal toBase(BigDecimal value, RoundingMode direction) {
    BigDecimal scaled = (zero.signum() == 0 ? value : value.subtract(zero)).multiply(factor);
    return divisor.compareTo(BigDecimal.ONE) == 0
        ? scaled
        : scaled.divide(divisor, new MathContext(ROUNDED_DIGITS, direction));
  }

  boolean isSpelled(String lowerCase) {
    return spellings.contains(" " + lowerCase + " ");
  }

  /** Returns the symbol. */
  @Override
  public String toString() {
    return symbol;
  }
}
