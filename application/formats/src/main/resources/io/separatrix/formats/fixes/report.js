// Ties the map, the tables, the slider and the card together.

const filter = { status: null, text: "", sensor: null };

const map = new EventMap(byId("map"), {
  onPick: (column, row) => select(map.eventAt(column, row)),
  onHover(column, row) {
    const position = world.fromPlane(...map.view.fromScreen(column, row));
    const event = map.eventAt(column, row);
    const decimals = Math.min(6, Math.max(0, Math.ceil(-Math.log10(map.view.metresPerPixel))));
    byId("pointer").textContent = (event ? `${event.name} · ` : "") + positionText(world.geodetic, position, decimals);
    byId("map").style.cursor = event ? "pointer" : "";
  },
  onDraw: () => inSpace && drawSideView(byId("side"), map),
});

const eventTable = new Table(byId("events"), EVENT_COLUMNS, (event) => { select(event); showRegionsOrArray(event); });
const sensorTable = new Table(byId("sensors"), SENSOR_COLUMNS, (sensor) => {
  map.markedSensor = filter.sensor = sensor === filter.sensor ? null : sensor;
  sensorTable.select(filter.sensor);
  applyFilter();
});
const timeline = new Timeline((event) => { select(event); if (closeUp) showRegionsOrArray(event); });

const extentOf = (event) => event.regions.flatMap((region) => cornersOf(region.bounds));
const showRegion = (event) => map.view.fit(extentOf(event), isBounded(event) ? 0.45 : 0.8);
let closeUp = false;
const showRegionsOrArray = (event) => (closeUp && event.regions.length ? showRegion : showArray)(event);

// An open region may fill its whole frame, which would dwarf the sensors: its nearest point will do.
function showArray(event) {
  const points = event.sensors.map((sensor) => sensor.point), [x, y] = points[0];
  const away = (point) => Math.hypot(point[0] - x, point[1] - y);
  const nearest = (region) => region.rings.flat().reduce((best, point) => (away(point) < away(best) ? point : best));
  if (isBounded(event)) map.view.fit([...points, ...extentOf(event)]);
  else map.view.fit([...points, ...event.regions.map(nearest)], 0.5);
}

function showAll() {
  const heard = new Set(map.events.flatMap((event) => event.sensors));
  map.view.fit([
    ...[...heard].map((sensor) => sensor.point),
    ...map.events.filter(isBounded).flatMap(extentOf),
    ...map.events.map((event) => event.truthPoint).filter(Boolean),
  ], 0.88);
}

function select(event) {
  map.selected = event;
  const latest = timeline.select(event);
  map.companions = run.track ? latest.filter((other) => other !== event) : [];
  eventTable.select(event);
  byId("show-array").disabled = !event;
  byId("show-region").disabled = !event?.regions.length;
  const actions = { onRegion: (region) => map.view.fit(cornersOf(region.bounds), 0.45), onClose: () => select(null) };
  byId("detail").replaceChildren(...(event ? describeEvent(event, actions) : introduction()));
  byId("legend").replaceChildren(...legendOf(map));
  map.redraw();
}

function applyFilter() {
  const shown = events.filter((event) => (!filter.status || event.status === filter.status) &&
    (!filter.sensor || event.sensors.includes(filter.sensor)) && event.words.includes(filter.text));
  eventTable.show(shown);
  timeline.show(shown);
  byId("shown").textContent = `${plain(shown.length)} of ${plain(events.length)}`;
  byId("heard-by").hidden = !filter.sensor;
  byId("heard-by").textContent = `heard by ${filter.sensor?.name} ×`;
  for (const chip of byId("statuses").children) chip.setAttribute("aria-pressed", chip.value === filter.status);
  repaint(shown);
}

// A new list of events tells the map's layer that its picture is stale.
function repaint(shown = [...map.events]) {
  map.events = shown;
  map.colouring = COLOURINGS[byId("colour").value](shown);
  map.track = byId("track").checked;
  select(shown.includes(map.selected) ? map.selected : null);
}

function writeHeader() {
  const total = Object.values(data.statuses).reduce((sum, n) => sum + n, 0);
  byId("summary").textContent = [
    count(total, run.track ? "instant" : "event"),
    transmitters.length && total === events.length && count(transmitters.length, "transmitter"),
    count(sensors.length, "sensor"),
    hasTruth && `truth enclosed in ${plain(data.enclosed)} of ${plain(data.withTruth)}`,
  ].filter(Boolean).join(" · ");
  for (const [status, n] of Object.entries(data.statuses).filter(([, some]) => some)) {
    const chip = button(`${plain(n)} ${status}`, () => {
      filter.status = filter.status === status ? null : status;
      applyFilter();
    }, `status ${status}`);
    byId("statuses").append(Object.assign(chip, { value: status, title: STATUSES[status] }));
  }
  writeRecord(total);
}

function offerChoices() {
  const names = ["status", transmitters.length && "transmitter", hasTimes && "time"].filter(Boolean);
  byId("colour").append(...names.map((name) => element("option", name)));
  byId("colour").parentElement.hidden = names.length === 1;
  if (run.track && hasTimes) byId("colour").value = transmitters.length > 1 ? "transmitter" : "time";
  byId("track").checked = run.track;
  byId("sites").append(...data.sites.map(([left, right, bottom, top, n], i) => button(`Site ${i + 1}: ${count(n, "event")}`, () => {
    select(null);
    map.view.fit([left, right].flatMap((x) => [bottom, top].map((y) => world.toPlane(x, y))), 0.95);
  })));
  byId("side").hidden = !inSpace;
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
  "track": () => repaint(),
  "tab-events": () => showTab("events"),
  "tab-sensors": () => showTab("sensors"),
  "heard-by": () => sensorTable.onSelect(filter.sensor),
};
for (const [id, action] of Object.entries(clicks)) byId(id).addEventListener("click", action);
byId("colour").addEventListener("change", () => repaint());
byId("filter").addEventListener("input", (e) => {
  filter.text = e.target.value.trim().toLowerCase();
  showTab("events");
  applyFilter();
});
document.addEventListener("keydown", (e) => { if (e.key === "Escape") select(null); });

writeHeader();
offerChoices();
sensorTable.show(sensors);
sensorTable.sortBy(SENSOR_COLUMNS[3], -1);
applyFilter();
if (events.length === 1) select(events[0]);
map.view.measure();
if (events.length === 1) showArray(events[0]);
else if (data.sites.length) byId("sites").firstChild.click();
else showAll();
