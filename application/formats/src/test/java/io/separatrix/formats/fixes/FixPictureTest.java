package io.separatrix.formats.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Position;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

class FixPictureTest {
  @Test
  void anSvgHasAxesALegendAndSensorsWhoseNamesStayText() throws Exception {
    Object[] survey = {
      Surveys.withOutlier("echo", "<b>&\"x\"</b>"),
      Position.cartesian(70, 60),
      Surveys.ambiguous("two"),
      Surveys.inconsistent("none")
    };
    assertThat(texts(survey))
        .contains("x (m)", "y (m)", "100", "3 events", "sensor", "true position", "<b>&\"x\"</b>")
        .contains("1 located", "1 ambiguous", "1 inconsistent (no region)")
        .doesNotContain("Close-up");
  }

  @Test
  void anArrayAcrossThe180thMeridianStaysInOnePieceAndGetsACloseUp() throws Exception {
    assertThat(texts(Surveys.onEarth("whale", -16.8, 180)))
        .contains("longitude (°)", "latitude (°)", "Close-up")
        .filteredOn(text -> text.matches("-?1\\d\\d.*"))
        .isNotEmpty()
        .allMatch(tick -> Math.abs(Math.abs(Double.parseDouble(tick)) - 180) < 0.02);
  }

  @Test
  void aRegionFarSmallerThanAPixelIsVisible() throws IOException {
    Locator precise = Locator.withError(ErrorBound.metres(1e-4)).speed(Surveys.SPEED).eps(1e-4);
    Fix first = precise.locate(Surveys.heard("first", Surveys.SQUARE, 10, 20));
    Fix second = precise.locate(Surveys.heard("second", Surveys.SQUARE, 90, 100));
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(Surveys.bytes("png", first, second)));
    // The upper half holds the second region, and not the legend.
    int green = 0;
    for (int rgb :
        image.getRGB(0, 0, image.getWidth(), image.getHeight() / 2, null, 0, image.getWidth())) {
      Color colour = new Color(rgb);
      green +=
          colour.getGreen() > colour.getRed() + 30 && colour.getGreen() > colour.getBlue() ? 1 : 0;
    }
    assertThat(green).isBetween(150, 400);
  }

  @Test
  void anOpenRegionIsHatchedAndDashedWithArrowsAndNoOtherIs() throws Exception {
    assertThat(Surveys.text("svg", Surveys.open("far")))
        .contains("1 open (may go on)")
        .containsPattern("<path fill=\"url\\(#hatch\\d+\\)\"[^>]* stroke-dasharray")
        .containsPattern("stroke=\"#6f52c4\" stroke-width=\"1.5\"");
    assertThat(Surveys.text("svg", Surveys.located("owl", 30, 40))).doesNotContain("hatch", "dash");
  }

  @Test
  void aFewEventsShowTheirCurvesAndASearchInSpaceItsSide() throws Exception {
    assertThat(texts(Surveys.withOutlier("echo", "a")))
        .contains("measurement and its error", "a suspect's")
        .doesNotContain("z (m)");
    assertThat(texts(Collections.nCopies(9, Surveys.inSpace("bat")).toArray()))
        .contains("z (m)")
        .doesNotContain("measurement and its error");
  }

  @Test
  void sitesThatAreFarApartGetACloseUpEach() throws Exception {
    Fix west = Surveys.onEarth("west", 47, 8);
    assertThat(texts(Surveys.onEarth("east", 47, 9), west, west))
        .containsSubsequence("Site 1", "2 events", "Site 2", "1 event");
    assertThat(texts(Surveys.onEarth("near", 47, 8.03), west)).doesNotContain("Site 1");
  }

  @Test
  void pastTheLimitThePictureSaysWhatItShows() throws Exception {
    assertThat(texts(Collections.nCopies(20_001, Surveys.inconsistent("none")).toArray()))
        .contains("the first 20000 of 20001 events");
  }

  private static List<String> texts(Object... fixesAndTruths) throws Exception {
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(Surveys.bytes("svg", fixesAndTruths)))
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }
}
