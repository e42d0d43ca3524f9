package io.separatrix.interval.spi;

import io.separatrix.interval.Interval;

/**
 * The elementary functions and their reverses. Each method does the work of its namesake in {@link
 * Interval}, whose receiver is the first argument here. Implementations are stateless.
 */
public interface Elementary {
  /** See {@link Interval#pown}. */
  Interval pown(Interval x, int n);

  /** See {@link Interval#pow}. */
  Interval pow(Interval x, Interval y);

  /** See {@link Interval#exp}. */
  Interval exp(Interval x);

  /** See {@link Interval#log}. */
  Interval log(Interval x);

  /** See {@link Interval#sin}. */
  Interval sin(Interval x);

  /** See {@link Interval#cos}. */
  Interval cos(Interval x);

  /** See {@link Interval#tan}. */
  Interval tan(Interval x);

  /** See {@link Interval#asin}. */
  Interval asin(Interval x);

  /** See {@link Interval#acos}. */
  Interval acos(Interval x);

  /** See {@link Interval#atan}. */
  Interval atan(Interval x);

  /** See {@link Interval#atan2}. */
  Interval atan2(Interval y, Interval x);

  /** See {@link Interval#sinh}. */
  Interval sinh(Interval x);

  /** See {@link Interval#cosh}. */
  Interval cosh(Interval x);

  /** See {@link Interval#tanh}. */
  Interval tanh(Interval x);

  /** See {@link Interval#pownRev}. */
  Interval pownRev(Interval x, Interval c, int n);

  /** See {@link Interval#powRev1}. */
  Interval powRev1(Interval x, Interval y, Interval c);

  /** See {@link Interval#powRev2}. */
  Interval powRev2(Interval y, Interval x, Interval c);

  /** See {@link Interval#sinRev}. */
  Interval sinRev(Interval x, Interval c);

  /** See {@link Interval#cosRev}. */
  Interval cosRev(Interval x, Interval c);

  /** See {@link Interval#tanRev}. */
  Interval tanRev(Interval x, Interval c);

  /** See {@link Interval#atan2Rev1}. */
  Interval atan2Rev1(Interval y, Interval x, Interval c);

  /** See {@link Interval#atan2Rev2}. */
  Interval atan2Rev2(Interval x, Interval y, Interval c);

  /** See {@link Interval#sinhRev}. */
  Interval sinhRev(Interval x, Interval c);

  /** See {@link Interval#coshRev}. */
  Interval coshRev(Interval x, Interval c);

  /** See {@link Interval#tanhRev}. */
  Interval tanhRev(Interval x, Interval c);
}
