// The ways to colour events, and the legend, which has every colour that the map uses.

const STYLE = getComputedStyle(document.documentElement);
const colourOf = (name) => STYLE.getPropertyValue(`--${name}`).trim();
const STATUS_COLOURS = Object.fromEntries(Object.keys(data.statuses).map((status) => [status, colourOf(status)]));

// None is the blue of a curve or the red of a suspect.
const PALETTE = ["#00805f", "#d98a00", "#8e44ad", "#17a9c4", "#d6569a", "#7f9c10", "#8c564b", "#33349c"];
const OTHERS = "#98a2a7";
const RAMP = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [226, 200, 20]];
const RAMP_STEPS = 64;

function key(mark, colour, text) {
  const item = element("li", text), sample = element("i", "", `key-${mark}`);
  sample.style.setProperty("--tint", colour);
  item.prepend(sample);
  return item;
}

function byStatus() {
  const shown = ["located", "ambiguous", "incomplete"].filter((status) => data.statuses[status]);
  return {
    of: (event) => STATUS_COLOURS[event.status],
    keys: shown.map((status) => key("region", STATUS_COLOURS[status], status)),
    open: STATUS_COLOURS.open,
  };
}

// The transmitters with the most events on show get a colour each.
function byTransmitter(shown) {
  const groups = [...groupBy(shown, (event) => event.transmitter)].sort((a, b) => b[1].length - a[1].length);
  const colours = new Map(groups.slice(0, PALETTE.length).map(([name], i) => [name, PALETTE[i]]));
  const keys = [...colours].map(([name, colour]) => key("region", colour, name ?? "no transmitter"));
  if (groups.length > colours.size) keys.push(key("region", OTHERS, count(groups.length - colours.size, "other")));
  return { of: (event) => colours.get(event.transmitter) ?? OTHERS, keys };
}

function byTime(shown) {
  const timed = inTimeOrder(shown), first = timed[0], last = timed.at(-1);
  const ramp = Array.from({ length: RAMP_STEPS + 1 }, (_, step) => {
    const at = step / RAMP_STEPS * (RAMP.length - 1), i = Math.min(RAMP.length - 2, Math.floor(at));
    return `rgb(${RAMP[i].map((from, k) => Math.round(from + (RAMP[i + 1][k] - from) * (at - i)))})`;
  });
  const keys = first ? [key("ramp", `linear-gradient(to right, ${ramp})`, timeText(last.time))] : [];
  keys[0]?.prepend(`${timeText(first.time)} `);
  if (timed.length < shown.length) keys.push(key("region", OTHERS, "no time"));
  const share = (event) => (event.seconds - first.seconds) / (last.seconds - first.seconds || 1);
  return { of: (event) => (event.time ? ramp[Math.round(share(event) * RAMP_STEPS)] : OTHERS), keys };
}

const COLOURINGS = { status: byStatus, transmitter: byTransmitter, time: byTime };

function legendOf({ colouring, selected, track }) {
  return [
    ...colouring.keys,
    data.statuses.open && key("open", colouring.open ?? colourOf("faint"), "open: may go on"),
    key("sensor", colourOf("ink"), selected ? "its sensors" : "sensor"),
    sensors.length > (selected?.sensors.length ?? MANY) && key("sensor", colourOf("dim"), selected ? "other sensors" : "sensor, in a crowd"),
    hasTruth && key("truth", colourOf("ink"), "true position"),
    track && key("line", colourOf("faint"), "line through the centres"),
    selected && key("line", colourOf("curve"), "measurement ± error"),
    selected?.suspects.length && key("line", colourOf("suspect"), "suspect"),
    selected?.frame && key("frame", colourOf("faint"), "search frame"),
  ].filter(Boolean);
}
