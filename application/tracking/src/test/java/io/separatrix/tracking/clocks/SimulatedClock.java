package io.separatrix.tracking.clocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A clock whose rate changes as fast as a wander allows, up or down for random spells. */
final class SimulatedClock {
  private record Spell(double start, double offset, double rate, double change) {
    double offset(double time) {
      return offset + (rate + change * (time - start) / 2) * (time - start);
    }
  }

  private final List<Spell> spells = new ArrayList<>();
  private double resetAt = Double.POSITIVE_INFINITY;
  private double jump;

  SimulatedClock(Random random, double offset, double wander, double duration) {
    double change = wander * 1e-6 / 3600;
    Spell spell = new Spell(0, offset, random.nextDouble(-30e-6, 30e-6), change);
    spells.add(spell);
    while (spell.start() < duration) {
      double length = random.nextDouble(600, 14_400);
      double end = spell.start() + length;
      double rate = spell.rate() + spell.change() * length;
      spell = new Spell(end, spell.offset(end), rate, random.nextBoolean() ? change : -change);
      spells.add(spell);
    }
  }

  void reset(double time, double seconds) {
    resetAt = time;
    jump = seconds;
  }

  /** The reading minus the true time. */
  double offset(double time) {
    int index = 0;
    while (index + 1 < spells.size() && spells.get(index + 1).start() <= time) {
      index++;
    }
    return spells.get(index).offset(time) + (time >= resetAt ? jump : 0);
  }

  double reading(double time) {
    return time + offset(time);
  }

  /** The true time of a reading, for a clock that was not reset. */
  double time(double reading) {
    double time = reading;
    for (int i = 0; i < 5; i++) {
      time = reading - offset(time);
    }
    return time;
  }
}
