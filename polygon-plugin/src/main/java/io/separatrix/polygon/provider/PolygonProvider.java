package io.separatrix.polygon.provider;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Arguments;
import io.separatrix.contractors.shape.Parameter;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.polygon.Polygons;
import java.util.List;

/** Offers {@code polygon(vertices=…, holes=…)}. */
public final class PolygonProvider implements ShapeProvider {
  /** Called by the service loader. */
  public PolygonProvider() {}

  @Override
  public String id() {
    return "polygon";
  }

  @Override
  public String description() {
    return "the points on or within the edges, by the even-odd rule";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.required("vertices", Parameter.Kind.POINTS, "the outline's corners, in order"),
        Parameter.optional("holes", Parameter.Kind.POINT_LISTS, "the corners of each hole"));
  }

  @Override
  public Separator create(Arguments arguments) {
    return Polygons.polygon(
        arguments.points("vertices"),
        arguments.has("holes") ? arguments.pointLists("holes") : List.of());
  }
}
