// Reads the data that ReportOutput wrote, and ties the map, the tables and the card together.

const data = JSON.parse(byId("data").textContent);
const world = data.geodetic ? geodeticWorld(middleOf(data.sensors)) : planarWorld;
const sensors = data.sensors.map(([name, position, heard, suspected]) => (
  { name, position, heard, suspected, point: world.toPlane(...position) }));
const events = data.events.map(readEvent);
const hasTruth = data.withTruth > 0;
const filter = { status: null, text: "", sensor: null };

// The mean direction from the Earth's centre, as a longitude and a latitude.
function middleOf(rows) {
  const { toSpace } = geodeticWorld([0, 0]);
  const places = rows.map(([, position]) => toSpace(...position));
  const [x, y, z] = [0, 1, 2].map((axis) => places.reduce((sum, place) => sum + place[axis], 0));
  return [Math.atan2(y, x) / RADIAN, Math.atan2(z, Math.hypot(x, y)) / RADIAN];
}

function readRegion([centre, radius, sizeLo, sizeHi, suspects, outline]) {
  const rings = layOutline(world, outline);
  return {
    centre, radius, sizeLo, sizeHi, rings,
    suspects: suspects.map((i) => sensors[i]),
    point: world.toPlane(...centre),
    bounds: boundsOf(rings.flat()),
  };
}

function readEvent([name, status, outliers, diagnosis, frame, heard, curves, regionRows, truth, enclosed, miss = null]) {
  const regions = regionRows.map(readRegion);
  const event = { name, status, outliers, diagnosis, frame, curves, regions, truth, enclosed, miss };
  event.sensors = heard.map((i) => sensors[i]);
  event.suspects = [...new Set(regions.flatMap((region) => region.suspects))];
  event.words = [name, ...event.suspects.map((sensor) => sensor.name)].join("\n").toLowerCase();
  event.truthPoint = truth && world.toPlane(...truth);
  if (data.dimension === 3) event.sliceHeight = regions[0]?.centre[2] ?? truth?.[2] ?? event.sensors[0].position[2] ?? 0;
  return event;
}

const map = new EventMap(byId("map"), world, sensors, {
  onPick: (column, row) => select(map.eventAt(column, row)),
  onHover(column, row) {
    const position = world.fromPlane(...map.view.fromScreen(column, row));
    const event = map.eventAt(column, row);
    byId("pointer").textContent = (event ? `${event.name} · ` : "") + positionText(world.geodetic, position, map.view.metresPerPixel);
    byId("map").style.cursor = event ? "pointer" : "";
  },
});

const eventTable = new Table(byId("events"), [
  { title: "Event", value: (e) => e.name },
  { title: "Status", width: "108px", value: (e) => e.status, decorate: (cell, e) => cell.classList.add("status", e.status) },
  {
    title: "Radius", width: "76px", hint: "Every region lies within this distance of its centre",
    value: (e) => (e.regions.length ? e.regions.reduce((most, region) => Math.max(most, region.radius), 0) : null),
    text: (radius) => lengthText(radius, Math.ceil),
  },
  {
    title: data.dimension === 3 ? "Volume" : "Area", width: "86px", hint: "An upper bound for all the event's regions",
    value: (e) => (e.regions.length ? e.regions.reduce((sum, region) => sum + region.sizeHi, 0) : null),
    text: (size) => sizeText(data.dimension, size),
  },
  hasTruth && {
    title: "To truth", width: "84px", hint: "From the true position to the nearest centre; red if no region holds it",
    value: (e) => e.miss, text: (miss) => lengthText(miss), decorate: (cell, e) => cell.classList.toggle("warning", !e.enclosed),
  },
  sensors.some((s) => s.suspected) && {
    title: "Suspects", width: "90px", hint: "Sensors proved wrong in a region", value: (e) => namesOf(e.suspects) || null,
  },
].filter(Boolean), (event) => { select(event); showRegionsOrArray(event); });

const sensorTable = new Table(byId("sensors"), [
  { title: "Sensor", value: (s) => s.name },
  { title: "Events", width: "90px", value: (s) => s.heard, text: plain },
  { title: "Suspect in", width: "110px", hint: "Events in which it is proved wrong in every region", value: (s) => s.suspected, text: plain },
  {
    title: "Share", width: "110px", value: (s) => s.suspected / s.heard, text: (share) => `${shorten(100 * share)}%`,
    decorate(cell, s) {
      cell.classList.add("bar");
      cell.style.setProperty("--share", `${100 * s.suspected / s.heard}%`);
    },
  },
], (sensor) => {
  map.markedSensor = filter.sensor = sensor === filter.sensor ? null : sensor;
  sensorTable.select(filter.sensor);
  applyFilter();
});

const extentOf = (event) => event.regions.flatMap((region) => cornersOf(region.bounds));
const showRegion = (event) => map.view.fit(extentOf(event), 0.45);
const showArray = (event) => map.view.fit([...extentOf(event), ...event.sensors.map((sensor) => sensor.point)]);
let closeUp = false;
const showRegionsOrArray = (event) => (closeUp && event.regions.length ? showRegion : showArray)(event);

// An open region may fill its whole frame, which would dwarf everything else.
function showAll() {
  const heard = new Set(map.events.flatMap((event) => event.sensors));
  map.view.fit([
    ...[...heard].map((sensor) => sensor.point),
    ...map.events.filter(isClosed).flatMap(extentOf),
    ...map.events.map((event) => event.truthPoint).filter(Boolean),
  ]);
}

function select(event) {
  map.selected = event;
  eventTable.select(event);
  byId("show-array").disabled = !event;
  byId("show-region").disabled = !event?.regions.length;
  const actions = { onRegion: (region) => map.view.fit(cornersOf(region.bounds), 0.45), onClose: () => select(null) };
  byId("detail").replaceChildren(...(event ? describeEvent(event, data, actions) : introduction()));
  map.redraw();
}

function applyFilter() {
  map.events = events.filter((event) => (!filter.status || event.status === filter.status) &&
    (!filter.sensor || event.sensors.includes(filter.sensor)) && event.words.includes(filter.text));
  eventTable.show(map.events);
  byId("shown").textContent = `${plain(map.events.length)} of ${plain(events.length)}`;
  byId("heard-by").hidden = !filter.sensor;
  byId("heard-by").textContent = `heard by ${filter.sensor?.name} ×`;
  for (const chip of byId("statuses").children) chip.setAttribute("aria-pressed", chip.value === filter.status);
  select(map.events.includes(map.selected) ? map.selected : null);
}

function writeHeader() {
  const total = Object.values(data.statuses).reduce((sum, n) => sum + n, 0);
  const truths = hasTruth ? ` · truth enclosed in ${plain(data.enclosed)} of ${plain(data.withTruth)}` : "";
  byId("summary").textContent = `${count(total, "event")} · ${count(sensors.length, "sensor")}${truths}`;
  byId("legend-truth").hidden = !hasTruth;
  byId("notice").hidden = total === events.length;
  byId("notice").textContent = `The map and the table show the first ${plain(events.length)} of ${plain(total)} events. ` +
    "The counts and the sensors' figures cover them all, as do CSV, JSON and GeoJSON output.";
  for (const [status, n] of Object.entries(data.statuses)) {
    const chip = button(`${plain(n)} ${status}`, () => {
      filter.status = filter.status === status ? null : status;
      applyFilter();
    }, `status ${status}`);
    byId("statuses").append(Object.assign(chip, { value: status, title: STATUSES[status] }));
  }
}

function showTab(name) {
  for (const tab of ["events", "sensors"]) {
    byId(tab).hidden = tab !== name;
    byId(`tab-${tab}`).setAttribute("aria-pressed", tab === name);
  }
}

const clicks = {
  "zoom-in": () => map.view.zoom(2),
  "zoom-out": () => map.view.zoom(0.5),
  "show-all": () => { select(null); showAll(); },
  "show-array": () => { closeUp = false; showArray(map.selected); },
  "show-region": () => { closeUp = true; showRegion(map.selected); },
  "track": () => { map.track = byId("track").checked; map.redraw(); },
  "tab-events": () => showTab("events"),
  "tab-sensors": () => showTab("sensors"),
  "heard-by": () => sensorTable.onSelect(filter.sensor),
};
for (const [id, action] of Object.entries(clicks)) byId(id).addEventListener("click", action);
byId("filter").addEventListener("input", (e) => {
  filter.text = e.target.value.trim().toLowerCase();
  showTab("events");
  applyFilter();
});
document.addEventListener("keydown", (e) => { if (e.key === "Escape") select(null); });

writeHeader();
sensorTable.show(sensors);
sensorTable.sortBy(sensorTable.columns[3], -1);
applyFilter();
map.view.measure();
showAll();
if (events.length === 1) {
  select(events[0]);
  showArray(events[0]);
}
