package io.separatrix.formats.input;

import io.separatrix.formats.input.Quantity.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a column can hold, and the titles by which it is recognized, best first. */
enum Role {
  ID(
      "id sensor sensorid serial serialnumber receiver receiverid recorder recorderid name station"
          + " stationid stationname anchor anchorid microphone mic hydrophone"),
  EVENT(
      "event eventid eventname shot shotid call callid ping pingid message messageid fix fixid"
          + " selection"),
  SENSOR(
      "sensor sensorid receiver receiverid recorder recorderid serial serialnumber station"
          + " stationid stationname anchor anchorid microphone mic hydrophone id name"),
  TRANSMITTER("transmitter transmitterid tag tagid"),
  A("a sensora sensor1 receivera receiver1 anchora anchor1"),
  B("b sensorb sensor2 receiverb receiver2 anchorb anchor2"),
  DATE("date"),
  TIME(
      "time toa arrival arrivaltime timeofarrival timestamp datetime dateandtime detectiontime"
          + " epoch t",
      Kind.TIME),
  DIFFERENCE("difference rangedifference diff tdoa timedifference delay", Kind.LENGTH, Kind.TIME),
  RANGE("range distance dist", Kind.LENGTH, Kind.TIME),
  SUM("sum rangesum bistaticrange", Kind.LENGTH, Kind.TIME),
  X("x easting east utme utmx utmeasting posx", Kind.LENGTH),
  Y("y northing north utmn utmy utmnorthing posy", Kind.LENGTH),
  LATITUDE("latitude lat", Kind.ANGLE),
  LONGITUDE("longitude lon long lng", Kind.ANGLE),
  HEIGHT("height z altitude alt elevation elev up posz", Kind.LENGTH),
  DEPTH("depth", Kind.LENGTH),
  ERROR("error", Kind.LENGTH, Kind.TIME),
  POSITION_ERROR("positionerror sensorerror", Kind.LENGTH),
  SPEED("speed soundspeed speedofsound wavespeed", Kind.SPEED),
  TEMPERATURE("temperature temp airtemperature airtemp", Kind.TEMPERATURE);

  private final String titles;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Kind> kinds;

  Role(String titles, Kind... kinds) {
    this.titles = " " + titles + " ";
    this.kinds = List.of(kinds);
  }

  /** The role that an option names. */
  static Role named(String name) {
    String key = Text.key(name);
    List<String> known = new ArrayList<>();
    for (Role role : values()) {
      if (Text.key(role.label()).equals(key)) {
        return role;
      }
      known.add(role.label());
    }
    if (key.equals("z")) {
      return HEIGHT;
    }
    throw new IllegalArgumentException(
        Text.quote(name) + " is no kind of column; the kinds are " + String.join(", ", known));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The kinds of unit that its values may have, the usual one first; none for names. */
  List<Kind> kinds() {
    return kinds;
  }

  /** Zero for the role's own title, more for each later one, and negative for any other. */
  int rank(String key) {
    return titles.indexOf(" " + key + " ");
  }
}
