package io.separatrix.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A group of rows that can be run alone. */
enum Section {
  MICRO,
  PEERS,
  EXPRESSION,
  GENERAL,
  CHOCO,
  SOLVER,
  LOCALIZATION,
  SURVEYS,
  TRACKS,
  CLOCKS,
  THREADS,
  SCALING,
  MEMORY,
  STARTUP;

  static List<String> names() {
    return Arrays.stream(values()).map(Section::toString).toList();
  }

  static Section named(String name) {
    if (!names().contains(name)) {
      throw new IllegalArgumentException("there is no section or option " + name);
    }
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  void run(Options options) throws Exception {
    Table table = new Table(this);
    switch (this) {
      case MICRO -> Micro.run(table);
      case PEERS -> AgainstPeers.shapes(table, options);
      case EXPRESSION -> AgainstPeers.expression(table, options.peers());
      case GENERAL ->
          GeneralSets.run(table, Options.ROOT.resolve("../shared/peers/general"), options.peers());
      case CHOCO -> Choco.run(table);
      case SOLVER -> {
        EquationSystems.folder(table, options.minibex());
        EquationSystems.symmetry(table);
      }
      case LOCALIZATION -> Localization.run(table);
      case SURVEYS -> FieldSurveys.run(table, options.gunshots().resolve(".."));
      case TRACKS -> Tracks.run(table);
      case CLOCKS -> ReceiverClocks.run(table);
      case THREADS -> Growth.threads(table);
      case SCALING -> Growth.scaling(table);
      case MEMORY -> Memory.run(table);
      case STARTUP -> Startup.run(table);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
