package io.separatrix.formats.containers;

import java.io.Reader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the points and the tracks of GPX and KML. No entity is resolved, external or not. */
final class XmlPlaces {
  private static final int MAX_DEPTH = 100;

  /** An element: its local name, its attributes and then its children, and its text. */
  private record Element(String name, List<Element> children, String text) {
    /** The descendants with this name, in the order of the file. */
    List<Element> all(String wanted) {
      List<Element> found = new ArrayList<>();
      for (Element child : children) {
        found.addAll(child.name.equals(wanted) ? List.of(child) : child.all(wanted));
      }
      return found;
    }

    /** The text of an attribute or a child; empty if there is none. */
    String get(String wanted) {
      return children.stream()
          .filter(child -> child.name.equals(wanted))
          .map(Element::text)
          .findFirst()
          .orElse("");
    }
  }

  private final PlaceList points = new PlaceList("points");
  private final PlaceList tracks = new PlaceList("tracks");
  private final PlaceList routes = new PlaceList("routes");

  private XmlPlaces() {}

  static @Nullable Charset declaredEncoding(String start) {
    Matcher declared =
        Pattern.compile("<\\?xml[^>]*encoding=[\"'](\\p{Alpha}[\\w.-]*)").matcher(start);
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? Charset.forName(declared.group(1))
        : null;
  }

  static List<RowSource> tables(String file, Reader text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Files are often written with a prefix that they never declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    XmlPlaces places = new XmlPlaces();
    try {
      places.read(file, factory.createXMLStreamReader(text));
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
      throw new UnreadableException(file + line + ": the XML cannot be read: " + cause, e);
    }
    return PlaceList.filled(file, places.points, places.tracks, places.routes);
  }

  private void read(String file, XMLStreamReader xml) throws XMLStreamException {
    boolean root = true;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw new XMLStreamException(
            "it has a DOCTYPE, which GPX and KML do not", xml.getLocation());
      }
      if (event != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      String name = localName(xml);
      if (root && !name.equals("gpx") && !name.equals("kml")) {
        throw new UnreadableException(
            file
                + " is an XML document of <"
                + name
                + ">, not GPX or KML; export the table as CSV");
      }
      root = false;
      switch (name) {
        case "wpt" -> addWaypoint(element(xml, 0), points);
        case "trkpt" -> addWaypoint(element(xml, 0), tracks);
        case "rtept" -> addWaypoint(element(xml, 0), routes);
        case "Placemark" -> addPlacemark(element(xml, 0));
        default -> {}
      }
    }
  }

  private static String localName(XMLStreamReader xml) {
    return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
  }

  private static Element element(XMLStreamReader xml, int depth) throws XMLStreamException {
    if (depth > MAX_DEPTH) {
      throw new XMLStreamException("its elements are nested too deeply", xml.getLocation());
    }
    String name = localName(xml);
    List<Element> children = new ArrayList<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      children.add(new Element(xml.getAttributeLocalName(i), List.of(), xml.getAttributeValue(i)));
    }
    StringBuilder text = new StringBuilder();
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        children.add(element(xml, depth + 1));
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getText());
      }
    }
    return new Element(name, children, text.toString().strip());
  }

  /** GPX has elevations above sea level, and may add the sea's height above the ellipsoid. */
  private static void addWaypoint(Element point, PlaceList list) {
    String height = point.get("ele");
    String geoid = point.get("geoidheight");
    if (!height.isEmpty() && geoid.isEmpty()) {
      list.note(PlaceList.ABOVE_SEA);
    } else if (!height.isEmpty()) {
      height = sum(height, geoid);
    }
    list.add(
        properties(point.get("name"), point.get("time")),
        Map.of("latitude", point.get("lat"), "longitude", point.get("lon"), "height", height));
  }

  private static String sum(String a, String b) {
    try {
      return new BigDecimal(a).add(new BigDecimal(b), MathContext.DECIMAL128).toString();
    } catch (NumberFormatException | ArithmeticException e) {
      // The reader of cells refuses this text, and says where it stands.
      return a + " + " + b;
    }
  }

  private static Map<String, String> properties(String name, String time) {
    Map<String, String> properties = new LinkedHashMap<>(Map.of("name", name));
    properties.put("time", time);
    properties.values().removeIf(String::isEmpty);
    return properties;
  }

  private void addPlacemark(Element mark) {
    for (Element point : mark.all("Point")) {
      String time = mark.all("when").stream().map(Element::text).findFirst().orElse("");
      Map<String, String> properties = properties(mark.get("name"), time);
      mark.all("Data").forEach(data -> properties.putIfAbsent(data.get("name"), data.get("value")));
      mark.all("SimpleData").forEach(data -> properties.putIfAbsent(data.get("name"), data.text()));
      points.add(
          properties, coordinates(point.get("coordinates").split("\\s*,\\s*", 3), point, points));
    }
    for (Element track : mark.all("Track")) {
      List<Element> times = track.all("when");
      List<Element> places = track.all("coord");
      for (int i = 0; i < places.size(); i++) {
        // A track may skip a place, but with another number of times none can be matched.
        String time = times.size() == places.size() ? times.get(i).text() : "";
        if (!places.get(i).text().isEmpty()) {
          tracks.add(
              properties("", time),
              coordinates(places.get(i).text().split("\\s+", 3), track, tracks));
        }
      }
    }
  }

  /** KML has the longitude first. Its altitude counts only in the mode {@code absolute}. */
  private static Map<String, String> coordinates(String[] values, Element shape, PlaceList list) {
    String altitude = values.length > 2 ? values[2] : "";
    boolean absolute = shape.get("altitudeMode").equals("absolute");
    if (absolute && !altitude.isEmpty()) {
      list.note(PlaceList.ABOVE_SEA);
    } else if (!altitude.matches("[-0.]*")) {
      list.note(
          "altitudes that are clamped or relative to the ground are no heights, and are not used"
              + "; only those with <altitudeMode>absolute</altitudeMode> are");
    }
    return Map.of(
        "longitude", values[0],
        "latitude", values.length > 1 ? values[1] : "",
        "height", absolute ? altitude : "");
  }
}
