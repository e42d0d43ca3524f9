package io.separatrix.formats.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class KmlTest {
  private static final Locator LOCATOR =
      Locator.withError(ErrorBound.metres(50)).margin(2000).eps(20);

  @Test
  void aPlacemarkHasTheOutlineOfTheGeoJsonWithItsHole() throws Exception {
    Fix ring = LOCATOR.locate(Surveys.ranged("ring", 0.0001, 0.0001, 0));
    Document kml = parse(ring);
    JsonNode rings =
        new ObjectMapper()
            .readTree(Surveys.bytes("geojson", ring))
            .at("/features/0/geometry/coordinates");
    for (int i = 0; i < 2; i++) {
      String tuples = find(kml, i == 0 ? "//outerBoundaryIs" : "//innerBoundaryIs");
      List<Double> numbers = Stream.of(tuples.split("[ ,]")).map(Double::valueOf).toList();
      assertThat(tuples).doesNotContain("E");
      assertThat(numbers).hasSize(2 * rings.get(i).size());
      for (int k = 0; k < numbers.size(); k++) {
        assertThat(numbers.get(k)).isEqualTo(rings.get(i).get(k / 2).get(k % 2).asDouble());
      }
    }
    assertThat(find(kml, "//Style[@id='located']/LineStyle/color")).isEqualTo("ff5f8000");
    assertThat(find(kml, "//Folder/Placemark/name")).isEqualTo("s0");
    assertThat(find(kml, "count(//TimeStamp)")).isEqualTo("0");
  }

  @Test
  void kmlAndGeoJsonCarryTimesAndKeepNamesAsText() throws Exception {
    Event event =
        Surveys.ranged(Surveys.HOSTILE, 47, 8, 10, 130, 250)
            .withTransmitter("<b>\u0001")
            .withTime(new BigDecimal("1568045040.000000125"))
            .withDates(true);
    Fix fix = LOCATOR.locate(event);
    Document kml = parse(fix);
    String when = "2019-09-09T16:04:00.000000125Z";
    assertThat(find(kml, "//Placemark/name")).isEqualTo(Surveys.HOSTILE);
    assertThat(find(kml, "//TimeStamp/when")).isEqualTo(when);
    assertThat(find(kml, "//Data[@name='transmitter']")).isEqualTo("&lt;b&gt;\uFFFD");
    assertThat(Surveys.text("geojson", fix)).contains("\"time\":\"" + when + "\"");
  }

  private static Document parse(Fix fix) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(Surveys.bytes("kml", fix)));
  }

  private static String find(Document kml, String path) throws Exception {
    return XPathFactory.newInstance().newXPath().evaluate(path, kml);
  }
}
