package io.separatrix.formats.fixes;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

/** Uses the report in Chromium as a reader would. */
class ReportTest {
  private static final String NAMES = "#events .row td:first-child";

  @TempDir static Path folder;
  private static Browser browser;

  /** Not in a BeforeAll, where a missing browser would leave no trace of skipped tests. */
  @BeforeEach
  void start() throws IOException {
    if (browser == null) {
      browser = new Browser(folder.resolve("profile"));
    }
  }

  @AfterEach
  void thePageRanWithoutErrorsAndLoadedNothing() {
    if (browser != null) {
      assertThat(browser.complaints()).isEmpty();
      assertThat(browser.number("performance.getEntriesByType('resource').length")).isZero();
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void theTableSortsAndFiltersAndSensorsShowTheirSuspects() throws IOException {
    openSurvey();
    assertThat(browser.find("#summary").getText())
        .isEqualTo("4 events · 7 sensors · truth enclosed in 1 of 2");
    browser.click("#events th:nth-child(1) button");
    assertThat(browser.texts(NAMES)).containsExactly("call 2", "call 9", "call 10", "echo");
    browser.click("#events th:nth-child(7) button");
    browser.click("#events th:nth-child(7) button");
    assertThat(browser.texts(NAMES)).startsWith("call 9").endsWith("call 2");
    browser.click("#statuses .inconsistent");
    assertThat(browser.texts(NAMES)).containsExactly("call 2");
    browser.click("#events .row");
    assertThat(browser.find("#detail").getText()).contains("cannot both be right", "would fit");
    browser.click("#statuses .inconsistent");
    browser.find("#filter").sendKeys("ECH");
    assertThat(browser.texts(NAMES)).containsExactly("echo");
    browser.find("#filter").sendKeys(Keys.BACK_SPACE, Keys.BACK_SPACE, Keys.BACK_SPACE);
    browser.click("#tab-sensors");
    assertThat(browser.texts("#sensors .row td")).startsWith("a", "4", "1", "25%");
    browser.click("#sensors tr:nth-last-child(2)");
    assertThat(browser.find("#heard-by").getText()).contains("heard by m");
    browser.click("#tab-events");
    assertThat(browser.texts(NAMES)).containsExactly("call 9");
  }

  @Test
  void theMapPansZoomsAndSelects() throws IOException {
    openSurvey();
    double scale = browser.number("map.view.metresPerPixel");
    double x = browser.number("map.view.x");
    browser.actions().dragAndDropBy(browser.find("#map"), 40, 0).perform();
    assertThat(browser.number("map.view.x")).isCloseTo(x - 40 * scale, within(scale));
    browser
        .actions()
        .scrollFromOrigin(ScrollOrigin.fromElement(browser.find("#map")), 0, -100)
        .perform();
    assertThat(browser.number("map.view.metresPerPixel")).isLessThan(0.9 * scale);
    assertThat(pixels("blue", "[70, 60]", 40)).isZero();
    int right = (int) browser.number("(70 - map.view.x) / map.view.metresPerPixel");
    int down = (int) browser.number("(map.view.y - 60) / map.view.metresPerPixel");
    browser.actions().moveToElement(browser.find("#map"), right, down).click().perform();
    assertThat(browser.find("#detail").getText())
        .startsWith("×\necho")
        .contains("is here: a.", "is enclosed");
    assertThat(pixels("blue", "[70, 60]", 40)).isGreaterThan(100);
    browser.screenshot("selected");
    browser.click("#show-region");
    assertThat(pixels("green", "[70, 60]", 40)).isGreaterThan(5000);
    browser.screenshot("close-up");
  }

  /** The foci are (±30, 0), and each curve passes through the first point and not the second. */
  @ParameterizedTest
  @CsvSource({
    "difference, 40, '[20, 0]', '[-20, 0]'",
    "range, 50, '[0, 40]', '[0, 20]'",
    "sum, 100, '[0, -40]', '[0, -20]'"
  })
  void curvesLieWhereTheyShould(String kind, double metres, String on, String off)
      throws IOException {
    Sensor a = Sensor.at("a", -30, 0);
    Sensor b = Sensor.at("b", 30, 0);
    Measurement measurement =
        switch (kind) {
          case "difference" -> Measurement.difference(a, b, metres);
          case "range" -> Measurement.range(a, metres);
          default -> Measurement.sum(a, b, metres);
        };
    // An impossible range keeps a region from hiding the curve.
    open(Surveys.LOCATOR.locate(Event.of(kind, measurement, Measurement.range(b, -9))));
    browser.click("#zoom-out");
    browser.click("#zoom-out");
    assertThat(pixels("blue", on, 2)).isPositive();
    assertThat(pixels("blue", off, 2)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"47.45, 8.6, 47.4", "-16.85, 180, 16.8", "89.9999, 30, 89.999"})
  void regionsAndCurvesMeetAtTheSourceAnywhereOnEarth(
      double latitude, double longitude, String shown) throws IOException {
    open(Surveys.onEarth("whale", latitude, longitude));
    String source = "world.toPlane(" + longitude + ", " + latitude + ")";
    assertThat(browser.evaluate("map.eventAt(...map.view.toScreen(" + source + "))?.name"))
        .isEqualTo("whale");
    assertThat(pixels("green", source, 5)).isGreaterThan(50);
    assertThat(pixels("blue", source, 60)).isGreaterThan(200);
    assertThat(browser.find("#detail").getText())
        .containsPattern("\\s" + shown + "\\d*° [NS], .*° [EW]\\swithin (5[89]|60)");
    browser.screenshot("earth " + shown);
  }

  @Test
  void aSearchInSpaceIsCutAtTheRegionsHeight() throws IOException {
    Fix bat = Surveys.inSpace("bat");
    open(bat);
    assertThat(browser.find("#detail").getText())
        .contains("m³")
        .containsPattern("height of (19|20)");
    assertThat(pixels("blue", "[30, 40]", 20)).isGreaterThan(50);
    Map<String, String> row = firstRow();
    assertThat(row.get("z (m)")).matches("(19|20)\\.\\d+");
    FixRegion region = bat.regions().get(0);
    double height = region.centroid().get(2);
    double vertical = Math.max(region.bounds().hi(2) - height, height - region.bounds().lo(2));
    assertThat(metres(row.get("Vertically within"))).isBetween(vertical - 0.01, vertical + 0.1);
    assertThat(metres(row.get("Horizontally within")))
        .isBetween(region.horizontalRadius(), region.horizontalRadius() + 0.1);
    assertThat(
            browser.number(
                "byId('side').getContext('2d').getImageData(map.view.toScreen([30, 0])[0], 0, 1, 130)"
                    + ".data.filter((red, i, all) => i % 4 === 0 && all[i + 1] > red + 50).length"))
        .isPositive();
  }

  @Test
  void aBearingIsDrawnAheadOfItsSensorAndNotBehind() throws IOException {
    Measurement east = Measurement.bearing(Sensor.at("a", Position.geodetic(47, 8)), 90);
    Measurement north = Measurement.bearing(Sensor.at("b", Position.geodetic(46.99, 8.02)), 0);
    open(Locator.withError(ErrorBound.degrees(3)).locate(Event.of("hare", east, north)));
    assertThat(pixels("blue", "world.toPlane(8.005, 47)", 2)).isPositive();
    assertThat(pixels("blue", "world.toPlane(7.995, 47)", 2)).isZero();
    assertThat(browser.find("#detail").getText()).containsPattern("residual [\\d.]+ deg");
  }

  @Test
  void sitesThatAreFarApartAreShownOneAtATime() throws IOException {
    open(Surveys.onEarth("west", 47, 8), Surveys.onEarth("east", 47, 9));
    assertThat(browser.texts("#sites button"))
        .containsExactly("Site 1: 1 event", "Site 2: 1 event");
    assertThat(pixels("green", "world.toPlane(8, 47)", 15)).isPositive();
    browser.click("#sites button:last-child");
    assertThat(pixels("green", "world.toPlane(9, 47)", 15)).isPositive();
    assertThat(pixels("green", "world.toPlane(8, 47)", 15)).isZero();
  }

  @Test
  void whatIsNotProvedGetsNoRadiusOrPosition() throws IOException {
    open(Surveys.open("far"));
    assertThat(firstRow())
        .containsEntry("Within", "unknown")
        .containsEntry("Area", "unknown")
        .containsEntry("x (m)", "");
    assertThat(browser.find("#detail").getText())
        .contains("may go on", "First heard at 0.147")
        .doesNotContainPattern("within \\d|m²");
    assertThat(browser.texts("#legend li")).contains("open: may go on", "search frame");
    browser.screenshot("open");
  }

  @Test
  void theRunIsOnRecordWithWhatItLeftOut() throws IOException {
    open(Surveys.recorded(folder.resolve("log.csv")), Surveys.located("owl", 30, 40));
    assertThat(browser.find("#assumptions").getText())
        .contains("Error bounds 2ms", "Speed 340 m/s", "Outliers auto", "the whole plane");
    assertThat(browser.find("#notice").getText())
        .contains("880 of 1,000 detections (88%): heard once", "A warning");
    assertThat(browser.find("#record").getText())
        .contains("log.csv (arrivals)", "--height '[0, 9]'", "Separatrix 9.9", Surveys.HOSTILE);
  }

  @Test
  void aTrackHasASliderAndIsNotJoinedAcrossABreak() throws IOException {
    String tag = "A69-1602-15266, with a name far longer than any column would be by default";
    List<Object> survey = new ArrayList<>();
    survey.add(new RunRecord().track(true).trackBreak(tag, "t3"));
    for (int i = 0; i < 6; i++) {
      survey.add(Surveys.instant("t" + i, i < 5 ? tag : "other", i < 5 ? 10 * i : 5, 20 + 15 * i));
    }
    open(survey.toArray());
    assertThat(firstRow())
        .containsEntry("Transmitter", tag)
        .containsEntry("Time (UTC)", "1970-01-01 00:00:00")
        .containsEntry("Sensors", "3");
    assertThat(
            browser.evaluate(
                "[...byId('events').querySelectorAll('td')].some((c) => c.scrollWidth > c.clientWidth)"))
        .isEqualTo(false);
    assertThat(browser.texts("#legend li")).contains(tag, "other", "line through the centres");
    assertThat(pixels("green", "[50, 50]", 2)).isPositive();
    assertThat(pixels("any", "[57.5, 50]", 3)).as("the step across the break").isZero();
    assertThat(pixels("any", "[42.5, 50]", 3)).isPositive();
    browser.find("#time").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(browser.texts("#now, #detail h2")).containsExactly("1970-01-01 00:00:10", "t1");
    assertThat(browser.evaluate("map.companions.map((e) => e.name).join()")).isEqualTo("t5");
    browser.find("#colour").sendKeys("time");
    assertThat(browser.texts("#legend li")).startsWith("1970-01-01 00:00:00 1970-01-01 00:00:40");
  }

  @Test
  void namesStayText() throws IOException {
    String name = Surveys.HOSTILE + "/*SCRIPT*/\u2028\\";
    open(Surveys.withOutlier(name, name));
    assertThat(browser.texts("#events .row td")).startsWith(name).endsWith(name);
    assertThat(browser.texts("#detail h2")).containsExactly(name);
    assertThat(browser.texts("img")).isEmpty();
    assertThat(browser.evaluate("document.title")).isEqualTo("Separatrix report");
  }

  @Test
  void tenThousandEventsStaySmallAndUsable() throws IOException {
    Locator coarse = Locator.withError(ErrorBound.metres(1)).speed(Surveys.SPEED).eps(1);
    SplittableRandom random = new SplittableRandom(4);
    List<Fix> distinct = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      distinct.add(
          coarse.locate(
              Surveys.heard(
                  "call " + i, Surveys.SQUARE, random.nextDouble(100), random.nextDouble(100))));
    }
    Path page = open(Collections.nCopies(20, distinct).stream().flatMap(List::stream).toArray());
    assertThat(Files.size(page)).isLessThan(6_000_000);
    assertThat(browser.find("#shown").getText()).isEqualTo("10,000 of 10,000");
    assertThat(browser.find("#notice").isDisplayed()).isFalse();
    browser.evaluate("byId('events').scrollTop = 1e9");
    assertThat(browser.texts(NAMES)).hasSizeLessThan(60).endsWith("call 499");
    browser.click("#events tr:nth-last-child(2)");
    browser.find("#events").sendKeys(Keys.ARROW_UP);
    assertThat(browser.texts("#detail h2")).containsExactly("call 498");
    browser.screenshot("many");
  }

  @Test
  void pastTheLimitEventsAreOnlyCountedAndThePageSaysSo() throws IOException {
    List<Fix> fixes = new ArrayList<>(Collections.nCopies(20_000, Surveys.inconsistent("none")));
    fixes.add(Surveys.withOutlier("echo", "late"));
    open(fixes.toArray());
    assertThat(browser.find("#notice").getText()).contains("first 20,000 of 20,001 events");
    assertThat(browser.texts("#statuses button"))
        .containsExactly("1 located", "20,000 inconsistent");
    browser.click("#tab-sensors");
    assertThat(browser.texts("#sensors .row td")).startsWith("late", "1", "1", "100%");
  }

  @Test
  void noEventsGiveAnEmptyMap() throws IOException {
    open();
    assertThat(browser.find("#summary").getText()).isEqualTo("0 events · 0 sensors");
  }

  private static Map<String, String> firstRow() {
    List<String> titles = browser.texts("#events th");
    List<String> cells = browser.texts("#events .row td");
    return IntStream.range(0, titles.size()).boxed().collect(toMap(titles::get, cells::get));
  }

  private static double metres(String text) {
    return Double.parseDouble(text.replace(" m", ""));
  }

  private static void openSurvey() throws IOException {
    open(
        Surveys.located("call 10", 20, 80),
        Position.cartesian(25, 90),
        Surveys.ambiguous("call 9"),
        Surveys.inconsistent("call 2"),
        Surveys.withOutlier("echo", "a"),
        Position.cartesian(70, 60));
  }

  private static Path open(Object... fixesAndTruths) throws IOException {
    Path page = Files.createTempFile(folder, "report", ".html");
    browser.open(Files.write(page, Surveys.bytes("html", fixesAndTruths)));
    return page;
  }

  /**
   * Counts the strong pixels of a curve's blue, a region's green or any colour around a point of
   * the plane.
   */
  private static double pixels(String colour, String point, int reach) {
    return browser.number(
        """
        ((reach, colour, [x, y]) => {
          const copy = new OffscreenCanvas(2 * reach, 2 * reach).getContext("2d");
          copy.drawImage(byId("map"), Math.round(reach - x), Math.round(reach - y));
          return copy.getImageData(0, 0, 2 * reach, 2 * reach).data.filter((red, i, all) =>
            i %% 4 === 0 && all[i + 3] > 90 && red < 200 &&
            (colour === "any" || all[i + 1] > red + 50 && all[i + 2] > all[i + 1] === (colour === "blue"))).length;
        })(%d, "%s", map.view.toScreen(%s))
        """
            .formatted(reach, colour, point));
  }
}
