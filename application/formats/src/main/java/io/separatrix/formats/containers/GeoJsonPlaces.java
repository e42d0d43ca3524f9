package io.separatrix.formats.containers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the points of GeoJSON: longitude, latitude, and a height above the ellipsoid. */
final class GeoJsonPlaces {
  private static final String DEGREES = "|.*(CRS84h?|\\D4326|\\D4979)";

  /** The UTM zones of WGS 84, ETRS89, NAD83 and GDA: metres that are true to 0.1%. */
  private static final String UTM =
      ".*\\D(32[67][0-5]\\d|32[67]60|258[23]\\d|269[01]\\d|2692[0-3]|283[45]\\d|785\\d)";

  private final String file;
  private final PlaceList points = new PlaceList("");

  GeoJsonPlaces(String file) {
    this.file = file;
  }

  static boolean isGeoJson(JsonValue value) {
    return value.get("type").text().matches("Feature(Collection)?");
  }

  void add(JsonValue value) {
    // The specification has dropped this member, but a GIS writes it for a projected layer.
    String system = value.get("crs").get("properties").get("name").text();
    if (!system.matches(DEGREES) && !system.matches(UTM)) {
      throw new UnreadableException(
          file + " has coordinates in " + system + "; export the layer in WGS 84 (EPSG:4326)");
    }
    List<String> axes =
        system.matches(UTM)
            ? List.of("x", "y", "height")
            : List.of("longitude", "latitude", "height");
    for (JsonValue feature :
        value.get("type").text().equals("Feature")
            ? List.of(value)
            : value.get("features").items()) {
      JsonValue geometry = feature.get("geometry");
      switch (geometry.get("type").text()) {
        case "Point" -> addPoint(feature, geometry.get("coordinates"), axes);
        case "MultiPoint" ->
            geometry.get("coordinates").items().forEach(point -> addPoint(feature, point, axes));
        default -> points.note("features that are not points are not used");
      }
    }
  }

  private void addPoint(JsonValue feature, JsonValue point, List<String> axes) {
    Map<String, String> properties = new LinkedHashMap<>();
    feature
        .get("properties")
        .members()
        .forEach((name, value) -> properties.put(name, value.cell()));
    if (!feature.get("id").text().isEmpty()) {
      properties.put("feature id", feature.get("id").text());
    }
    Map<String, String> coordinates = new LinkedHashMap<>();
    for (int axis = 0; axis < Math.min(3, point.items().size()); axis++) {
      coordinates.put(axes.get(axis), point.items().get(axis).cell());
    }
    points.add(properties, coordinates);
  }

  List<RowSource> tables() {
    return PlaceList.filled(file, points);
  }
}
