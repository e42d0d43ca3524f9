package io.separatrix.interval.impl;

import io.separatrix.interval.Interval;
import io.separatrix.interval.spi.Elementary;

/** The elementary functions, from series whose errors are derived: see {@link Faithful}. */
final class DerivedElementary implements Elementary {
  static final Elementary INSTANCE = new DerivedElementary();

  private DerivedElementary() {}

  @Override
  public Interval pown(Interval x, int n) {
    return IntegerPowers.pown(x, n);
  }

  @Override
  public Interval pow(Interval x, Interval y) {
    return Exponentials.pow(x, y);
  }

  @Override
  public Interval exp(Interval x) {
    return Exponentials.exp(x);
  }

  @Override
  public Interval log(Interval x) {
    return Exponentials.log(x);
  }

  @Override
  public Interval sin(Interval x) {
    return Trigonometry.sin(x);
  }

  @Override
  public Interval cos(Interval x) {
    return Trigonometry.cos(x);
  }

  @Override
  public Interval tan(Interval x) {
    return Trigonometry.tan(x);
  }

  @Override
  public Interval asin(Interval x) {
    return Angles.asin(x);
  }

  @Override
  public Interval acos(Interval x) {
    return Angles.acos(x);
  }

  @Override
  public Interval atan(Interval x) {
    return Angles.atan(x);
  }

  @Override
  public Interval atan2(Interval y, Interval x) {
    return Angles.atan2(y, x);
  }

  @Override
  public Interval sinh(Interval x) {
    return Hyperbolics.sinh(x);
  }

  @Override
  public Interval cosh(Interval x) {
    return Hyperbolics.cosh(x);
  }

  @Override
  public Interval tanh(Interval x) {
    return Hyperbolics.tanh(x);
  }

  @Override
  public Interval pownRev(Interval x, Interval c, int n) {
    return IntegerPowers.pownRev(x, c, n);
  }

  @Override
  public Interval powRev1(Interval x, Interval y, Interval c) {
    return Exponentials.powRev1(x, y, c);
  }

  @Override
  public Interval powRev2(Interval y, Interval x, Interval c) {
    return Exponentials.powRev2(y, x, c);
  }

  @Override
  public Interval sinRev(Interval x, Interval c) {
    return Trigonometry.sinRev(x, c);
  }

  @Override
  public Interval cosRev(Interval x, Interval c) {
    return Trigonometry.cosRev(x, c);
  }

  @Override
  public Interval tanRev(Interval x, Interval c) {
    return Trigonometry.tanRev(x, c);
  }

  @Override
  public Interval atan2Rev1(Interval y, Interval x, Interval c) {
    return Angles.atan2Rev1(y, x, c);
  }

  @Override
  public Interval atan2Rev2(Interval x, Interval y, Interval c) {
    return Angles.atan2Rev2(x, y, c);
  }

  @Override
  public Interval sinhRev(Interval x, Interval c) {
    return Hyperbolics.sinhRev(x, c);
  }

  @Override
  public Interval coshRev(Interval x, Interval c) {
    return Hyperbolics.coshRev(x, c);
  }

  @Override
  public Interval tanhRev(Interval x, Interval c) {
    return Hyperbolics.tanhRev(x, c);
  }
}
