package io.separatrix.formats.tables;

import static io.separatrix.localization.spi.PhysicalQuantity.ANGLE;
import static io.separatrix.localization.spi.PhysicalQuantity.LENGTH;

import io.separatrix.localization.MeasurementKinds;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** What a column can hold, and the titles by which it is recognized. */
public final class ColumnKind {
  private static final String SENSOR_GUESSES =
      "receiversn receiverserial serialno sensorname receivername stationcode sta channel device"
          + " deviceid node nodeid";

  public static final ColumnKind ID =
      new ColumnKind(
          "id",
          "id sensor sensorid serial serialnumber receiver receiverid recorder recorderid name"
              + " station stationid stationname anchor anchorid microphone mic hydrophone",
          SENSOR_GUESSES + " label title site code featureid");
  public static final ColumnKind EVENT =
      new ColumnKind(
          "event",
          "event eventid eventname shot shotid call callid ping pingid message messageid fix fixid"
              + " selection",
          "");
  public static final ColumnKind SENSOR =
      new ColumnKind(
          "sensor",
          "sensor sensorid receiver receiverid recorder recorderid serial serialnumber station"
              + " stationid stationname anchor anchorid microphone mic hydrophone id name",
          SENSOR_GUESSES);
  public static final ColumnKind TRANSMITTER =
      new ColumnKind(
          "transmitter",
          "transmitter transmitterid tag tagid",
          "tagcode transmittercode aircraft icao24 collar collarid animal animalid");
  public static final ColumnKind A =
      new ColumnKind("a", "a sensora sensor1 receivera receiver1 anchora anchor1", "");
  public static final ColumnKind B =
      new ColumnKind("b", "b sensorb sensor2 receiverb receiver2 anchorb anchor2", "");
  public static final ColumnKind PHASE = new ColumnKind("phase", "phase phasehint phasetype", "");
  public static final ColumnKind LIST =
      new ColumnKind("list", "measurements receptions arrivals times ranges distances", "");
  public static final ColumnKind DATE = new ColumnKind("date", "date", "");
  public static final ColumnKind TIME =
      new ColumnKind(
          "time",
          "time toa arrival arrivaltime timeofarrival timestamp datetime dateandtime detectiontime"
              + " epoch t",
          "begintime picktime epo sample samples sampleindex",
          PhysicalQuantity.TIME);

  /** The second part of a time in two columns. It is never recognized, only chosen. */
  public static final ColumnKind FRACTION =
      new ColumnKind("fraction", "", "", PhysicalQuantity.TIME);

  public static final ColumnKind X =
      new ColumnKind("x", "x easting east utme utmx utmeasting posx", "", LENGTH);
  public static final ColumnKind Y =
      new ColumnKind("y", "y northing north utmn utmy utmnorthing posy", "", LENGTH);
  public static final ColumnKind LATITUDE = new ColumnKind("latitude", "latitude lat", "", ANGLE);
  static final ColumnKind LONGITUDE =
      new ColumnKind("longitude", "longitude lon long lng", "", ANGLE);
  public static final ColumnKind HEIGHT =
      new ColumnKind(
          "height", "height z altitude alt elevation elev up posz", "geoaltitude", LENGTH);
  public static final ColumnKind DEPTH = new ColumnKind("depth", "depth", "", LENGTH);
  public static final ColumnKind POSITION_ERROR =
      new ColumnKind("position_error", "positionerror sensorerror", "", LENGTH);
  public static final ColumnKind SPEED =
      new ColumnKind(
          "speed", "speed soundspeed speedofsound wavespeed", "", PhysicalQuantity.SPEED);
  public static final ColumnKind TEMPERATURE =
      new ColumnKind(
          "temperature",
          "temperature temp airtemperature airtemp",
          "",
          PhysicalQuantity.TEMPERATURE);

  /** These two are in the quantities of the measurements: see {@link #in}. */
  public static final ColumnKind ERROR =
      new ColumnKind("error", "error", "", LENGTH, PhysicalQuantity.TIME);

  public static final ColumnKind DELAY =
      new ColumnKind(
          "delay", "delay bias timedelay cabledelay latency", "", LENGTH, PhysicalQuantity.TIME);

  /** The name by which options speak of it. */
  public final String label;

  /** What its values may be in, the usual one first; nothing for names. */
  public final List<PhysicalQuantity> quantities;

  private final String titles;
  private final String guesses;

  /** Titles come best first. The guesses count only where no column has one of the titles. */
  public ColumnKind(String label, String titles, String guesses, PhysicalQuantity... quantities) {
    this.label = label;
    this.titles = " " + titles + " ";
    this.guesses = " " + guesses + " ";
    this.quantities = List.of(quantities);
  }

  /** The column that holds the values of a kind of measurement. */
  public static ColumnKind of(MeasurementKind kind) {
    if (kind.sharesEmissionTime() && kind.columnTitles().get(0).equals(TIME.label)) {
      return TIME;
    }
    StringJoiner titles = new StringJoiner(" ");
    for (String title : kind.columnTitles()) {
      titles.add(CellText.key(title));
    }
    return new ColumnKind(kind.name(), titles.toString(), "").in(kind.quantities());
  }

  /** The kind that an option names. */
  public static ColumnKind named(String name, MeasurementKinds kinds) {
    List<ColumnKind> all =
        new ArrayList<>(List.of(ID, EVENT, SENSOR, TRANSMITTER, A, B, PHASE, LIST, DATE));
    kinds.all().forEach(kind -> all.add(of(kind)));
    all.addAll(List.of(TIME, FRACTION, X, Y, LATITUDE, LONGITUDE, HEIGHT, DEPTH, POSITION_ERROR));
    all.addAll(
        List.of(SPEED, TEMPERATURE, ERROR.in(kinds.quantities()), DELAY.in(kinds.quantities())));
    String key = CellText.key(name).equals("z") ? HEIGHT.label : CellText.key(name);
    Set<String> known = new LinkedHashSet<>();
    for (ColumnKind kind : all) {
      if (CellText.key(kind.label).equals(key)) {
        return kind;
      }
      known.add(kind.label);
    }
    throw new IllegalArgumentException(
        CellText.quote(name) + " is no kind of column; the kinds are " + String.join(", ", known));
  }

  /** The same kind of column, for values in other quantities. */
  public ColumnKind in(List<PhysicalQuantity> others) {
    return new ColumnKind(
        label, titles.strip(), guesses.strip(), others.toArray(new PhysicalQuantity[0]));
  }

  public boolean holdsNames() {
    return quantities.isEmpty();
  }

  /** Zero for the kind's own title, more for each later one, and negative for any other. */
  public int rank(String title) {
    return position(titles, title);
  }

  int guessRank(String title) {
    return position(guesses, title);
  }

  private static int position(String list, String title) {
    String key = CellText.key(title);
    return key.isEmpty() ? -1 : list.indexOf(" " + key + " ");
  }
}
