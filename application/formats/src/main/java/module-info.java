import org.jspecify.annotations.NullMarked;

/** Reads tables; writes CSV, JSON, GeoJSON, SVG, PNG and HTML. */
@NullMarked
// The command line, which some exports name, is built later; JTS and Proj4J have no module
// descriptor.
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module io.separatrix.formats {
  requires transitive io.separatrix.paver;
  requires transitive io.separatrix.localization;
  requires transitive io.separatrix.tracking;
  requires com.google.common;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires java.desktop;
  requires java.xml;
  requires org.dhatim.fastexcel.reader;
  requires transitive org.locationtech.jts;
  requires proj4j;
  requires proj4j.epsg;

  exports io.separatrix.formats.clocks;
  exports io.separatrix.formats.fixes;
  exports io.separatrix.formats.input;
  exports io.separatrix.formats.jts;
  exports io.separatrix.formats.paving;
  exports io.separatrix.formats.picture to
      io.separatrix.cli;
  exports io.separatrix.formats.text to
      io.separatrix.cli;
}
