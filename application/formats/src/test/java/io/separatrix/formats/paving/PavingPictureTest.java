package io.separatrix.formats.paving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class PavingPictureTest {
  private static final int INSIDE = 0xFF6FB1E4;
  private static final int UNDECIDED = 0xFFFFC247;
  private static final int THIN_UNDECIDED = 0xFFE07B00;
  private static final Box SQUARE = Box.ofBounds(0, 1, 0, 1);
  private static final List<String> XY = List.of("x", "y");

  @Test
  void xRunsRightAndYRunsUp() throws IOException {
    PavingPicture picture = PavingPicture.of(SQUARE, XY);
    picture.accept(Verdict.INSIDE, Box.ofBounds(0, 0.5, 0.75, 1));
    picture.accept(Verdict.UNDECIDED, Box.ofBounds(0.5, 1, 0, 0.25));
    Rectangle inside = extent(picture, INSIDE);
    Rectangle undecided = extent(picture, UNDECIDED);
    assertThat(inside.getMaxX()).isLessThanOrEqualTo(undecided.x);
    assertThat(inside.getMaxY()).isLessThan(undecided.y);
    assertThat(inside.getWidth() / inside.height).isBetween(1.95, 2.05);
  }

  @Test
  void insideWinsInAProjectionWhateverTheOrder() throws IOException {
    PavingPicture picture =
        PavingPicture.of(Box.ofBounds(0, 1, 0, 1, 0, 1), List.of("x", "y", "z"), "z", "x");
    picture.accept(Verdict.INSIDE, Box.ofBounds(0, 1, 0, 0.25, 0, 0.25));
    picture.accept(Verdict.UNDECIDED, Box.ofBounds(0, 1, 0.25, 0.5, 0, 0.75));
    picture.accept(Verdict.OUTSIDE, Box.ofBounds(0, 1, 0.5, 1, 0, 1));
    assertThat(extent(picture, UNDECIDED).getWidth() / extent(picture, INSIDE).width)
        .isBetween(1.95, 2.05);
  }

  @Test
  void aMillionBoxesMakeASmallFileAndTheSmallestStillShows() throws IOException {
    PavingPicture picture = PavingPicture.of(SQUARE, XY);
    for (int i = 0; i < 1_000_000; i++) {
      double t = i / 2e6;
      picture.accept(Verdict.UNDECIDED, Box.ofBounds(t, t + 5e-7, t, t + 5e-7));
    }
    int diagonal = extent(picture, THIN_UNDECIDED).width;
    picture.accept(Verdict.UNDECIDED, Box.point(0.75, 0.25));
    assertThat(extent(picture, THIN_UNDECIDED).getWidth() / diagonal).isBetween(1.48, 1.52);
    assertThat(svg(picture).length).isLessThan(20_000);
  }

  @Test
  void usersTextStaysText() throws Exception {
    PavingPicture picture =
        PavingPicture.of(Box.ofBounds(0, 1), List.of("t"))
            .title("x < 1 & \"y\"\0", "")
            .mark("<script>", 0.5);
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg(picture)));
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent())
        .contains("x < 1 & \"y\"", "<script>", "inside", "outside", "undecided");
  }

  @Test
  void refusesWhatCannotBeDrawn() {
    assertThatIllegalArgumentException().isThrownBy(() -> PavingPicture.of(Box.entire(2), XY));
    assertThatIllegalArgumentException().isThrownBy(() -> PavingPicture.of(SQUARE, List.of("x")));
    assertThatIllegalArgumentException().isThrownBy(() -> PavingPicture.of(SQUARE, XY, "x", "x"));
    assertThatIllegalArgumentException().isThrownBy(() -> PavingPicture.of(SQUARE, XY).mark("", 1));
  }

  private static byte[] svg(PavingPicture picture) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    picture.writeSvg(out);
    return out.toByteArray();
  }

  /** Returns the hull of the dots of one colour, above the legend. */
  private static Rectangle extent(PavingPicture picture, int colour) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    picture.writePng(out);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
    Rectangle extent = new Rectangle(-1, -1);
    for (int y = 0; y < image.getHeight() * 0.92; y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (image.getRGB(x, y) == colour) {
          extent.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    assertThat(extent.isEmpty()).isFalse();
    return extent;
  }
}
