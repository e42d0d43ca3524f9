// The columns of the two tables. Only a located event has one position and one radius to state.

const theRegion = (event) => (event.status === "located" ? event.regions[0] : null);
const unstated = (event) => ({ ambiguous: count(event.regions.length, "region"), inconsistent: "" })[event.status] ?? "unknown";

const coordinateColumn = (title, axis) => ({
  title, hint: "Of the region's centre",
  value: (e) => theRegion(e)?.centre[axis],
  text: (value, e) => value.toFixed(e.decimals + (world.geodetic && axis < 2 ? 5 : 0)),
});

const EVENT_COLUMNS = [
  { title: "Event", value: (e) => e.name },
  transmitters.length && { title: "Transmitter", value: (e) => e.transmitter },
  hasTimes && {
    title: events.some((e) => e.time?.endsWith("Z")) ? "Time (UTC)" : "Time", hint: "Of the emission where that is bounded, and otherwise of the measurements",
    value: (e) => e.seconds, text: (_, e) => timeText(e.time), left: true,
  },
  { title: "Status", value: (e) => e.status, decorate: (cell, e) => cell.classList.add("status", e.status) },
  ...(world.geodetic
    ? [coordinateColumn("Latitude", 1), coordinateColumn("Longitude", 0)]
    : [coordinateColumn("x (m)", 0), coordinateColumn("y (m)", 1)]),
  inSpace && coordinateColumn(world.geodetic ? "Height (m)" : "z (m)", 2),
  {
    title: inSpace ? "Horizontally within" : "Within", hint: "The source is at most this far from the centre",
    value: (e) => theRegion(e)?.radius, text: (radius) => lengthText(radius, Math.ceil), otherwise: unstated,
  },
  inSpace && {
    title: "Vertically within", hint: "The source is at most this far above or below the centre",
    value: (e) => theRegion(e)?.heights.reduce((most, z) => Math.max(most, Math.abs(z - e.regions[0].centre[2])), 0),
    text: (metres) => lengthText(metres, Math.ceil), otherwise: unstated,
  },
  {
    title: inSpace ? "Volume" : "Area", hint: "An upper bound for all the event's regions",
    value: (e) => (isBounded(e) ? e.regions.reduce((sum, region) => sum + region.sizeHi, 0) : null),
    text: (size) => sizeText(data.dimension, size), otherwise: unstated,
  },
  { title: "Sensors", value: (e) => e.sensors.length, text: plain },
  hasTruth && {
    title: "To truth", hint: "From the true position to the nearest centre",
    value: (e) => e.miss, text: (miss, e) => `${e.enclosed ? "" : "not enclosed, "}${lengthText(miss)}`,
    decorate: (cell, e) => cell.classList.toggle("warning", !e.enclosed),
  },
  events.some((e) => e.suspects.length) && {
    title: "Suspects", hint: "Sensors proved wrong in a region", value: (e) => namesOf(e.suspects) || null,
  },
].filter(Boolean);

const SENSOR_COLUMNS = [
  { title: "Sensor", value: (s) => s.name },
  { title: "Events", value: (s) => s.heard, text: plain },
  { title: "Suspect in", hint: "Events in which it is proved wrong in every region", value: (s) => s.suspected, text: plain },
  {
    title: "Share", value: (s) => s.suspected / s.heard, text: (share) => `${shorten(100 * share)}%`,
    decorate(cell, s) {
      cell.classList.add("bar");
      cell.style.setProperty("--share", `${100 * s.suspected / s.heard}%`);
    },
  },
  { title: "Position", value: (s) => positionText(world.geodetic, s.position, 2) },
];
