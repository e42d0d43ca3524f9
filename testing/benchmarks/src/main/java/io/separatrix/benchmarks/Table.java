package io.separatrix.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints a section's rows as they come. */
record Table(Section section) {
  static void header() {
    System.out.println("| section | measurement | result | target |");
    System.out.println("| --- | --- | --- | --- |");
  }

  void row(String measurement, String result) {
    print(measurement, result, "");
  }

  void row(String measurement, String result, String target, boolean met) {
    print(measurement, result, target + (met ? ": met" : ": **missed**"));
  }

  private void print(String measurement, String result, String target) {
    System.out.println(
        "| " + section + " | " + measurement + " | " + result + " | " + target + " |");
  }

  /** Returns three significant digits. */
  static String number(double value) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros();
    if (value != 0 && Math.abs(value) < 1e-3) {
      return String.format(Locale.ROOT, "%.2e", value).replace("e-0", "e-").replace(".00e", "e");
    }
    return Math.abs(value) < 1000 ? rounded.toPlainString() : count(rounded.longValue());
  }

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String time(double seconds) {
    if (seconds < 1e-3) {
      return seconds < 1e-6 ? number(seconds * 1e9) + " ns" : number(seconds * 1e6) + " us";
    }
    return seconds < 1 ? number(seconds * 1e3) + " ms" : number(seconds) + " s";
  }
}
