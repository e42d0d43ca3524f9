package io.separatrix.formats.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;

/** The PNG back end, on Java 2D. It needs no display, and no fonts: see {@link DotFont}. */
final class PngSurface implements Surface {
  private final BufferedImage image;
  private final Graphics2D graphics;
  private boolean hasFonts = true;

  PngSurface(int width, int height, int scale) {
    image = new BufferedImage(width * scale, height * scale, BufferedImage.TYPE_3BYTE_BGR);
    graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(scale, scale);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  @Override
  public void draw(Figure figure, Style style) {
    Outline outline = new Outline();
    figure.trace(outline);
    graphics.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING,
        style.crisp() ? RenderingHints.VALUE_ANTIALIAS_OFF : RenderingHints.VALUE_ANTIALIAS_ON);
    if (style.fill() != 0) {
      graphics.setPaint(style.hatched() ? hatching(style.fill()) : swapped(style.fill()));
      graphics.fill(outline.path);
    }
    if (style.stroke() != 0) {
      float[] dashes = style.dashed() ? new float[] {5, 4} : null;
      graphics.setColor(swapped(style.stroke()));
      graphics.setStroke(
          new BasicStroke(
              (float) style.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
      graphics.draw(outline.path);
    }
  }

  @Override
  public void text(String text, double x, double y, int size, Anchor anchor, int colour) {
    double shift = anchor == Anchor.START ? 0 : anchor == Anchor.END ? -1 : -0.5;
    AffineTransform upright = graphics.getTransform();
    graphics.translate(x, y);
    if (anchor == Anchor.UPWARD) {
      graphics.rotate(-Math.PI / 2);
    }
    hasFonts = hasFonts && drawWithFont(text, size, shift, colour);
    if (!hasFonts) {
      draw(DotFont.figure(text, size, shift), Style.filled(colour));
    }
    graphics.setTransform(upright);
  }

  @Override
  public void clip(double x, double y, double width, double height) {
    graphics.setClip(new Rectangle2D.Double(x, y, width, height));
  }

  @Override
  public void unclip() {
    graphics.setClip(null);
  }

  @Override
  public void write(OutputStream out) throws IOException {
    byte[] dots = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    PngEncoder.write(dots, image.getWidth(), image.getHeight(), out);
  }

  private static Paint hatching(int colour) {
    BufferedImage tile = new BufferedImage(12, 12, BufferedImage.TYPE_INT_ARGB);
    for (int dot = 0; dot < 36; dot++) {
      tile.setRGB(dot % 12, (24 - dot % 12 + dot / 12) % 12, swapped(colour).getRGB());
    }
    return new TexturePaint(tile, new Rectangle2D.Double(0, 0, 6, 6));
  }

  /** Java 2D's quick loops store blue first and PNG wants red first, so the two trade places. */
  private static Color swapped(int argb) {
    return new Color(argb & 0xFF, (argb >> 8) & 0xFF, (argb >> 16) & 0xFF, argb >>> 24);
  }

  /** Returns false where fontconfig, FreeType or every font is missing, as in slim containers. */
  private boolean drawWithFont(String text, int size, double shift, int colour) {
    try {
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, size);
      double width = font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
      graphics.setFont(font);
      graphics.setColor(swapped(colour));
      graphics.drawString(text, (float) (shift * width), 0);
      return true;
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      return false;
    }
  }

  private static final class Outline implements Figure.Pen {
    final Path2D path = new Path2D.Float();

    @Override
    public void moveTo(double x, double y) {
      path.moveTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
      path.lineTo(x, y);
    }

    @Override
    public void close() {
      path.closePath();
    }
  }
}
