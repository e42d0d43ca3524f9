package io.separatrix.formats.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.separatrix.localization.Measurement.Kind;
import io.separatrix.localization.Position;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One survey, in every container. */
class ContainersTest {
  private static final String EXPECTED = "e: A=1.234 B=1766000000.123456789";
  private static final String RANGE = "event,sensor,range\ne,A,1\n";

  @TempDir Path folder;

  private Reading survey() {
    return new Reading(folder, Reading.SENSORS);
  }

  private Reading sensors(byte[] bytes) {
    return new Reading(folder, bytes).with(Kind.RANGE, RANGE);
  }

  private Reading sensors(String text) {
    return sensors(text.replace('\'', '"').getBytes(UTF_8));
  }

  private static Position position(Reading reading) {
    return reading.read().event(0).sensors().get(0).position();
  }

  private static byte[] zip(Map<String, String> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Sheets as name and rows. A cell that starts with @ is a date, and with = a formula's value. */
  private static byte[] workbook(boolean from1904, String... sheets) throws IOException {
    Map<String, String> parts = new HashMap<>();
    String relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < sheets.length; i += 2) {
      names.append("<sheet name='%s' sheetId='%d' r:id='r%2$d'/>".formatted(sheets[i], i + 1));
      links.append(
          "<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/%1$d.xml'/>"
              .formatted(i + 1, relation));
      parts.put("xl/worksheets/" + (i + 1) + ".xml", sheet(sheets[i + 1]));
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='%s'><workbookPr date1904='%d'/><sheets>%s</sheets></workbook>"
            .formatted(relation, from1904 ? 1 : 0, names));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='yyyy-mm-dd hh:mm:ss.000'/><numFmt numFmtId='165' formatCode='0.0 \"days\"'/></numFmts>"
            + "<cellXfs><xf numFmtId='165'/><xf numFmtId='164'/></cellXfs></styleSheet>");
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>"
            .formatted(type));
    return zip(parts);
  }

  private static String sheet(String rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int number = 0;
    for (String row : rows.split("\n")) {
      xml.append("<row r='" + ++number + "'>");
      char column = 'A';
      for (String cell : row.split(",")) {
        xml.append("<c r='" + column++ + number + "'");
        xml.append(
            cell.matches("[@=]?[\\d.]+")
                ? " s='%d'>%s<v>%s</v>"
                    .formatted(
                        cell.startsWith("@") ? 1 : 0,
                        cell.startsWith("=") ? "<f>1+1</f>" : "",
                        cell.replaceAll("[@=]", ""))
                : " t='inlineStr'><is><t>" + cell + "</t></is>");
        xml.append("</c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'event':'e','sensor':'A','time':1.234},{'time':1766000000.123456789,'sensor':'B','event':'e','x':null}]",
        "\uFEFF{'event':'e','sensor':{'id':'A'},'time':1.234}\n{'event':'e','sensor':{'id':'B'},'time':'1766000000.123456789'}\n",
        "{'event':'e','pulses':[{'sensor':'A','time':1.234},{'sensor':'B','time':1766000000.123456789}]}",
        "{'v':1,'calls':[{'event':'e','heard':[{'sensor':'A','time':1.234},{'sensor':'B','time':1766000000.123456789}]}]}",
        "[{'event':'e','toa':{'A':1.234,'B':1766000000.123456789}}]",
        "[['event','sensor','time'],['e','A',1.234],['e','B',1766000000.123456789]]",
        "{'event':['e','e'],'sensor':['A','B'],'time':[1.234,1766000000.123456789]}",
        "{'event':{'0':'e','1':'e'},'sensor':{'0':'A','1':'B'},'time':{'0':1.234,'1':1766000000.123456789}}",
        "[{'event':'e','measurements':[['A',1.234],['B',1766000000.123456789]]}]"
      })
  void jsonInItsUsualShapes(String json) {
    Reading reading = survey().arrivals(json.replace('\'', '"')).read();
    assertThat(reading.text()).isEqualTo(EXPECTED);
    assertThat(reading.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'A':{'lat':47.5,'lon':8.25},'B':{'lat':1,'lon':2}}",
        "{'sensors':[{'id':'A','at':{'lat':47.5,'lon':8.25}}],'truth':[{'id':'A','lat':1,'lon':1}]}",
        "{'type':'FeatureCollection','features':[{'type':'Feature','id':'A','properties':{'x':5,'y':6,'latitude':1},'geometry':{'type':'Point','coordinates':[8.25,47.5]}}]}",
        "<gpx xmlns='http://www.topografix.com/GPX/1/1'><wpt lon='8.25' lat='47.5'><name> A </name></wpt><trk><trkseg><trkpt lat='1' lon='1'/></trkseg></trk></gpx>",
        "<?xml version='1.0'?><kml><Folder><name>B</name><Placemark><name><![CDATA[A]]></name><Point><coordinates>\n8.25,47.5,0\n</coordinates></Point></Placemark></Folder></kml>"
      })
  void placesWithoutHeights(String text) {
    Reading reading = sensors(text);
    assertThat(position(reading)).isEqualTo(Position.geodetic(47.5, 8.25));
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void heightsFollowEachSpecification() throws IOException {
    String kml =
        "<kml><Placemark><name>A</name><Point>%s<coordinates>8,47,400</coordinates></Point></Placemark></kml>";
    Reading clamped = sensors(kml.formatted(""));
    assertThat(position(clamped)).isEqualTo(Position.geodetic(47, 8));
    assertThat(clamped.warnings).singleElement().asString().contains("clamped");
    Reading absolute =
        sensors(zip(Map.of("doc.kml", kml.formatted("<altitudeMode>absolute</altitudeMode>"))));
    assertThat(position(absolute)).isEqualTo(Position.geodetic(47, 8, 400));
    assertThat(absolute.warnings).singleElement().asString().contains("above sea level");
    Reading gpx =
        sensors(
            "<gpx><wpt lat='47' lon='8'><ele>400</ele><geoidheight>48.5</geoidheight><name>A</name></wpt></gpx>");
    assertThat(position(gpx)).isEqualTo(Position.geodetic(47, 8, 448.5));
    assertThat(gpx.warnings).isEmpty();
  }

  @Test
  void projectedGeoJsonIsReadOnlyIfItIsTrueToScale() {
    String json =
        "{'type':'Feature','crs':{'properties':{'name':'urn:ogc:def:crs:EPSG::%d'}},'properties':{'name':'A'},'geometry':{'type':'Point','coordinates':[400000,5000000]}}";
    assertThat(position(sensors(json.formatted(32612))))
        .isEqualTo(Position.cartesian(400000, 5000000));
    assertThatThrownBy(sensors(json.formatted(3857))::read)
        .hasMessageContaining("export the layer in WGS 84");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<gpx><wpt lat='9' lon='9'><name>camp</name></wpt><trk><trkseg><trkpt lat='0' lon='0'><time>2020-01-01T00:00:00Z</time></trkpt><trkpt lat='2' lon='4'><time>2020-01-01T00:00:10Z</time></trkpt></trkseg></trk></gpx>",
        "<kml><Placemark><gx:Track><when>2020-01-01T00:00:00Z</when><when>2020-01-01T00:00:10Z</when><gx:coord>0 0 0</gx:coord><gx:coord>4 2 0</gx:coord></gx:Track></Placemark></kml>",
        "<gpx><wpt lat='1' lon='2'><time>2021-01-01T00:00:00Z</time><name>e</name></wpt></gpx>"
      })
  void truthFromATrackOrAWaypoint(String truth) {
    Reading reading =
        new Reading(folder, "id,lat,lon\nA,0,0\n")
            .with(Kind.RANGE, "event,time,sensor,range\ne,2020-01-01 00:00:05,A,1\n")
            .truth(truth)
            .read();
    assertThat(reading.accepted.get(0).truth()).contains(Position.geodetic(1, 2));
  }

  @Test
  void xmlResolvesNoEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "A");
    String xml =
        "<?xml version='1.0'?><!DOCTYPE gpx [<!ENTITY n SYSTEM '"
            + other.toUri()
            + "'>]><gpx><wpt lat='1' lon='1'><name>&n;</name></wpt></gpx>";
    assertThatThrownBy(sensors(xml)::read)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("DOCTYPE");
  }

  @Test
  void xmlIsReadInTheEncodingThatItDeclares() {
    byte[] gpx =
        "<?xml version='1.0' encoding='ISO-8859-1'?><gpx><wpt lat='1' lon='1'><name>é</name></wpt></gpx>"
            .getBytes(ISO_8859_1);
    assertThat(new Reading(folder, gpx).with(Kind.RANGE, RANGE.replace('A', 'é')).read().text())
        .isEqualTo("e: é=1");
  }

  @Test
  void oneWorkbookHoldsSensorsAndDates() throws IOException {
    // 25570 days after 1899-12-30 is 1970-01-02; the cells have 17 and 15 digits.
    byte[] book =
        workbook(
            false,
            "Places",
            "Recorders\nid,x,y\nA,47.100000000000001,=2\nB,9,9",
            "Heard",
            "event,sensor,time\ne,A,@25570.000012997687\ne,B,@25570.0000140162");
    Reading reading = new Reading(folder, book).with(Kind.ARRIVAL, book).read();
    assertThat(reading.text()).isEqualTo("e: A=86401.123 B=86401.211");
    assertThat(reading.event(0).sensors().get(0).position()).isEqualTo(Position.cartesian(47.1, 2));
    assertThat(reading.accepted.get(0).place()).endsWith("sheet 'Heard', row 2");
    byte[] mac = workbook(true, "S", "event,sensor,time\ne,A,@24108.000011574595");
    assertThat(survey().with(Kind.ARRIVAL, mac).read().text()).isEqualTo("e: A=86401.000045");
  }

  @Test
  void sheetIsAskedForWhenSeveralFit() throws IOException {
    Reading reading = sensors(workbook(false, "May", "id,x,y\nA,1,1", "June 2", "id,x,y\nA,2,2"));
    assertThatThrownBy(reading::read).hasMessageContaining("--sheet 'sensors=June 2'");
    assertThatThrownBy(reading.options(ReadOptions.defaults().withSheet("", "July"))::read)
        .hasMessageContaining("only 'May', 'June 2'");
    assertThat(position(reading.options(ReadOptions.defaults().withSheet("sensors", "june 2"))))
        .isEqualTo(Position.cartesian(2, 2));
  }

  @Test
  void archiveThatUnpacksTooLargeIsRefused() throws IOException {
    byte[] archive = zip(Map.of("xl/workbook.xml", "<workbook/>"));
    // The last copy of the entry's size, in the central directory, is made to say 1 GB.
    archive[new String(archive, ISO_8859_1).lastIndexOf("PK\1\2") + 27] = 0x40;
    assertThatThrownBy(sensors(archive)::read).hasMessageContaining("more than 256 MB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SQLite format 3|sqlite3 -header -csv",
        "dwm> les~CD37[0.00,0.00,0.00]=2.80 1495[0.00,3.99,0.00]=2.74|console log",
        "$GPGGA,123519,4807.038,N,01131.000,E,1|NMEA",
        "<!DOCTYPE html><html>|a web page",
        "<?xml version=\"1.0\"?><quakeml/>|<quakeml>, not GPX or KML",
        "[{\"a\":1},~{\"a\":|line 2: the JSON cannot be read",
        "<gpx><wpt lat=\"1\" lon=\"1\">|the XML cannot be read",
        "<kml><Placemark><LineString/></Placemark></kml>|holds no points"
      })
  void otherFormatsAreNamed(String start, String fragment) {
    assertThatThrownBy(survey().with(Kind.RANGE, start.replace('~', '\n'))::read)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("m1.csv", fragment);
  }
}
