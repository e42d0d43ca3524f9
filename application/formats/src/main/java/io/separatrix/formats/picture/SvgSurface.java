package io.separatrix.formats.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.io.OutputStream;

/** The SVG back end: one path element per figure, to a hundredth of a pixel. */
final class SvgSurface implements Surface {
  private final StringBuilder svg = new StringBuilder();
  private int ids;

  SvgSurface(int width, int height) {
    svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    attribute("width", width);
    attribute("height", height);
    svg.append(" viewBox=\"0 0 ").append(width).append(' ').append(height).append('"');
    svg.append(" font-family=\"Helvetica,Arial,sans-serif\" stroke-linejoin=\"round\">\n");
    svg.append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
  }

  @Override
  public void draw(Figure figure, Style style) {
    if (figure.isEmpty()) {
      return;
    }
    if (style.hatched()) {
      svg.append("<pattern id=\"hatch").append(++ids).append("\" width=\"4\" height=\"4\"");
      svg.append(" patternUnits=\"userSpaceOnUse\" patternTransform=\"rotate(45)\"><rect");
      paint("fill", style.fill());
      svg.append(" width=\"1\" height=\"4\"/></pattern>\n");
      svg.append("<path fill=\"url(#hatch").append(ids).append(")\"");
    } else {
      svg.append("<path");
      paint("fill", style.fill());
    }
    if (style.stroke() != 0) {
      paint("stroke", style.stroke());
      attribute("stroke-width", style.width());
    }
    svg.append(style.dashed() ? " stroke-dasharray=\"5 4\"" : "");
    svg.append(style.crisp() ? " shape-rendering=\"crispEdges\"" : "").append(" d=\"");
    figure.trace(new PathData());
    svg.append("\"/>\n");
  }

  @Override
  public void text(String text, double x, double y, int size, Anchor anchor, int colour) {
    boolean upward = anchor == Anchor.UPWARD;
    svg.append("<text");
    attribute("x", upward ? -y : x);
    attribute("y", upward ? x : y);
    attribute("font-size", size);
    paint("fill", colour);
    svg.append(
        switch (anchor) {
          case START -> ">";
          case MIDDLE -> " text-anchor=\"middle\">";
          case END -> " text-anchor=\"end\">";
          case UPWARD -> " text-anchor=\"middle\" transform=\"rotate(-90)\">";
        });
    svg.append(XmlEscapers.xmlContentEscaper().escape(text)).append("</text>\n");
  }

  @Override
  public void clip(double x, double y, double width, double height) {
    svg.append("<clipPath id=\"clip").append(++ids).append("\"><rect");
    attribute("x", x);
    attribute("y", y);
    attribute("width", width);
    attribute("height", height);
    svg.append("/></clipPath>\n<g clip-path=\"url(#clip").append(ids).append(")\">\n");
  }

  @Override
  public void unclip() {
    svg.append("</g>\n");
  }

  @Override
  public void write(OutputStream out) throws IOException {
    out.write((svg + "</svg>\n").getBytes(UTF_8));
  }

  private void paint(String name, int colour) {
    svg.append(' ').append(name).append("=\"");
    int alpha = colour >>> 24;
    if (alpha == 0) {
      svg.append("none\"");
      return;
    }
    svg.append('#').append(Integer.toHexString(colour | 0xFF000000), 2, 8).append('"');
    if (alpha < 255) {
      attribute(name + "-opacity", alpha / 255.0);
    }
  }

  private void attribute(String name, double value) {
    svg.append(' ').append(name).append("=\"");
    number(value);
    svg.append('"');
  }

  private void number(double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    svg.append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
    if (hundredths % 100 != 0) {
      svg.append('.').append(hundredths / 10 % 10);
      if (hundredths % 10 != 0) {
        svg.append(hundredths % 10);
      }
    }
  }

  /** Writes a path's steps, in the short form where they follow an axis. */
  private final class PathData implements Figure.Pen {
    private double lastX;
    private double lastY;

    @Override
    public void moveTo(double x, double y) {
      point('M', x, y);
    }

    @Override
    public void lineTo(double x, double y) {
      if (x == lastX || y == lastY) {
        svg.append(x == lastX ? 'V' : 'H');
        number(x == lastX ? y : x);
        lastX = x;
        lastY = y;
      } else {
        point('L', x, y);
      }
    }

    @Override
    public void close() {
      svg.append('Z');
    }

    private void point(char command, double x, double y) {
      svg.append(command);
      number(x);
      svg.append(' ');
      number(y);
      lastX = x;
      lastY = y;
    }
  }
}
