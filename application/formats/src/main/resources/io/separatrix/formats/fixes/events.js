// Reads the data that ReportRows wrote into sensors, events and tracks on the map's plane.

const data = JSON.parse(byId("data").textContent);
const { run } = data;
const inSpace = data.dimension === 3;
const world = data.geodetic ? geodeticWorld(middleOf(data.sensors)) : planarWorld;
const sensors = data.sensors.map(([name, position, heard, suspected]) => (
  { name, position, heard, suspected, point: world.toPlane(...position) }));
const events = data.events.map(readEvent);
const transmitters = [...new Set(events.map((event) => event.transmitter))].filter((name) => name !== undefined);
const hasTimes = events.some((event) => event.time);
const hasTruth = data.withTruth > 0;
numberLegs();

// Whether the regions are proved to hold every position that fits.
function isBounded({ status }) {
  return status === "located" || status === "ambiguous";
}

// The mean direction from the Earth's centre, as a longitude and a latitude.
function middleOf(rows) {
  const { toSpace } = geodeticWorld([0, 0]);
  const places = rows.map(([, position]) => toSpace(...position));
  const [x, y, z] = [0, 1, 2].map((axis) => places.reduce((sum, place) => sum + place[axis], 0));
  return [Math.atan2(y, x) / RADIAN, Math.atan2(z, Math.hypot(x, y)) / RADIAN];
}

function readRegion([centre, radius, sizeLo, sizeHi, suspects, outline, more]) {
  const rings = linesOf(outline).map((ring) => layLine(world, [...ring, ring[0]]));
  const across = (x) => world.toPlane(world.geodetic ? x / METRES_PER_DEGREE : x, centre[1])[0];
  return {
    ...more, centre, radius, sizeLo, sizeHi, rings,
    suspects: suspects.map((i) => sensors[i]),
    point: world.toPlane(...centre),
    bounds: boundsOf(rings.flat()),
    side: more.side && linesOf(more.side).map((ring) => [...ring, ring[0]].map(([x, z]) => [across(x), z])),
  };
}

function readEvent([name, status, decimals, heard, curves, regionRows, more]) {
  const regions = regionRows.map(readRegion);
  const event = { ...more, name, status, decimals, curves, regions, sensors: heard.map((i) => sensors[i]) };
  event.suspects = [...new Set(regions.flatMap((region) => region.suspects))];
  event.words = [name, event.transmitter, ...event.suspects.map((sensor) => sensor.name)].join("\n").toLowerCase();
  event.truthPoint = event.truth && world.toPlane(...event.truth);
  if (event.time) event.seconds = secondsOf(event.time);
  if (inSpace) event.sliceHeight = regions[0]?.centre[2] ?? event.sensors[0].position[2] ?? 0;
  return event;
}

// A date keeps the decimals that Date would drop.
function secondsOf(time) {
  const [, date, decimals = 0] = time.match(/^(.*:\d\d)(\.\d+)?Z$/) ?? [];
  return date ? Date.parse(`${date}Z`) / 1000 + Number(decimals) : Number(time);
}

// A leg is a stretch of one transmitter's events without a break.
function numberLegs() {
  const breaks = new Set(run.breaks?.map(({ transmitter, before }) => JSON.stringify([transmitter, before])));
  const legs = new Map();
  let made = 0;
  for (const event of events) {
    event.broken = breaks.size > 0 && breaks.has(JSON.stringify([event.transmitter ?? "", event.name]));
    if (event.broken || !legs.has(event.transmitter)) legs.set(event.transmitter, made++);
    event.leg = legs.get(event.transmitter);
  }
}

// The events that have a time, earliest first.
function inTimeOrder(some) {
  return some.filter((event) => event.time).sort((a, b) => a.seconds - b.seconds);
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}
