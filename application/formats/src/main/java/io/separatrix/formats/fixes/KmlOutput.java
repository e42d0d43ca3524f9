package io.separatrix.formats.fixes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.xml.XmlEscapers;
import io.separatrix.formats.text.IsoTime;
import io.separatrix.formats.text.Numbers;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.Status;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.ProjCoordinate;

/** KML 2.2: a placemark for each row, clamped to the ground, and a folder of the sensors. */
final class KmlOutput extends GisOutput {
  private final Writer out;
  private final Set<Map.Entry<String, Position>> sensors = new LinkedHashSet<>();

  KmlOutput(OutputStream out, RunRecord run) {
    super(run);
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
  }

  @Override
  void begin() throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>\n");
    for (Status status : Status.values()) {
      // KML's colours are alpha, blue, green and red.
      String colour =
          Integer.toHexString(Integer.reverseBytes(MapScene.colour(status)) >> 8 | 0xFF000000)
              .substring(2);
      out.write("<Style id=\"" + status + "\"><IconStyle><color>ff" + colour + "</color>");
      out.write("<scale>0.5</scale></IconStyle><LabelStyle><scale>0</scale></LabelStyle>");
      out.write("<LineStyle><color>ff" + colour + "</color></LineStyle>");
      out.write("<PolyStyle><color>60" + colour + "</color>");
      out.write((status == Status.OPEN ? "<outline>0</outline>" : "") + "</PolyStyle></Style>\n");
    }
  }

  @Override
  void addFeature(
      Fix fix,
      @Nullable FixRegion region,
      Map<String, Object> cells,
      List<List<Coordinate[]>> polygons)
      throws IOException {
    for (Sensor sensor : fix.event().sensors()) {
      sensors.add(Map.entry(sensor.id(), sensor.position()));
    }
    out.write("<Placemark><name>" + escaped(fix.event().id()) + "</name>");
    if (cells.get("time") instanceof BigDecimal time) {
      out.write("<TimeStamp><when>" + IsoTime.of(time) + "</when></TimeStamp>");
    }
    out.write("<styleUrl>#" + fix.status() + "</styleUrl><ExtendedData>");
    for (Map.Entry<String, Object> cell : cells.entrySet()) {
      // Viewers show a value as HTML, so its text is escaped for that too.
      String value = escaped(escaped(ResultRows.text(fix, cell.getValue())));
      out.write("<Data name=\"" + cell.getKey() + "\"><value>" + value + "</value></Data>");
    }
    out.write("</ExtendedData>");
    if (region != null) {
      out.write("<MultiGeometry>");
      if (ResultRows.isBounded(fix)) {
        writePoint(region.centroid());
      }
      for (List<Coordinate[]> rings : polygons) {
        writePolygon(rings);
      }
      out.write("</MultiGeometry>");
    }
    out.write("</Placemark>\n");
  }

  @Override
  void end() throws IOException {
    out.write("<Folder><name>Sensors</name>\n");
    for (Map.Entry<String, Position> sensor : sensors) {
      out.write("<Placemark><name>" + escaped(sensor.getKey()) + "</name>");
      writePoint(sensor.getValue());
      out.write("</Placemark>\n");
    }
    out.write("</Folder></Document></kml>\n");
    out.flush();
  }

  private void writePolygon(List<Coordinate[]> rings) throws IOException {
    out.write("<Polygon>");
    for (int i = 0; i < rings.size(); i++) {
      String boundary = i == 0 ? "outerBoundaryIs>" : "innerBoundaryIs>";
      out.write("<" + boundary + "<LinearRing><coordinates>");
      for (Coordinate vertex : rings.get(i)) {
        out.write(tuple(vertex.x, vertex.y) + " ");
      }
      out.write("</coordinates></LinearRing></" + boundary);
    }
    out.write("</Polygon>");
  }

  private void writePoint(Position position) throws IOException {
    ProjectedCrs crs = run.crs();
    ProjCoordinate at =
        crs == null
            ? new ProjCoordinate(Math.IEEEremainder(position.get(1), 360), position.get(0))
            : crs.place(position.get(0), position.get(1));
    if (!Double.isNaN(at.x)) {
      out.write("<Point><coordinates>" + tuple(at.x, at.y) + "</coordinates></Point>");
    }
  }

  /** KML's numbers have no exponent. */
  private static String tuple(double longitude, double latitude) {
    return new BigDecimal(Numbers.exact(longitude)).toPlainString()
        + ","
        + new BigDecimal(Numbers.exact(latitude)).toPlainString();
  }

  private static String escaped(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }
}
