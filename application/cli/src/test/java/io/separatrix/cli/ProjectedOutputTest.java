package io.separatrix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The source is at the origin of UTM zone 33: on the equator, at 15° east. */
class ProjectedOutputTest {
  @TempDir Path folder;

  @Test
  void projectedSensorsGiveOutlinesInDegreesAndColumnsInMetres() throws IOException {
    assertThat(locate("32633").succeeded().err()).isEmpty();
    JsonNode feature =
        new ObjectMapper().readTree(folder.resolve("out.geojson").toFile()).at("/features/0");
    assertThat(feature.at("/properties/x").asDouble()).isCloseTo(500_000, within(1.0));
    assertThat(feature.at("/geometry/coordinates/0/0/0").asDouble()).isCloseTo(15, within(3e-5));
    assertThat(feature.at("/geometry/coordinates/0/0/1").asDouble()).isCloseTo(0, within(3e-5));
  }

  @Test
  void aDoubtfulSystemIsNamedAndAWrongOneLeavesNoFile() throws IOException {
    assertThat(locate("EPSG:2263").status()).isEqualTo(2);
    assertThat(locate("EPSG:32733 x").err()).contains("--crs EPSG:32733 x is not a known system");
    assertThat(folder.resolve("out.geojson")).doesNotExist();
    assertThat(locate("EPSG:25833").succeeded().err()).contains("a few metres");
  }

  private Run locate(String crs) throws IOException {
    Path sensors = folder.resolve("sensors.csv");
    Path ranges = folder.resolve("ranges.csv");
    Files.writeString(sensors, "id,x,y\na,500030,40\nb,499970,40\nc,500000,-50\n");
    Files.writeString(ranges, "event,sensor,range\ne,a,50.1\ne,b,49.9\ne,c,50.2\n");
    return Run.of(
        "locate",
        "--sensors=" + sensors,
        "--ranges=" + ranges,
        "--error=1m",
        "--crs=" + crs,
        "--out=" + folder.resolve("out.geojson"));
  }
}
