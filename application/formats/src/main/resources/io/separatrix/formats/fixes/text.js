// Numbers and names for people. Names reach the page through textContent alone.

const byId = (id) => document.getElementById(id);

function element(tag, text = "", className = "") {
  const node = document.createElement(tag);
  node.textContent = text;
  if (className) node.className = className;
  return node;
}

function button(text, action, className) {
  const node = element("button", text, className);
  node.addEventListener("click", action);
  return node;
}

const decimals = new Intl.NumberFormat("en", { maximumSignificantDigits: 12 });
const plain = (value) => decimals.format(value || 0);
const count = (n, noun) => `${plain(n)} ${noun}${n === 1 ? "" : "s"}`;

// Three significant digits; a bound passes Math.floor or Math.ceil so that it stays a bound.
function shorten(value, round = Math.round) {
  if (!value) return "0";
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 2);
  // Binary noise must not push a short decimal on to the next one.
  return plain(round(Number((value / step).toPrecision(12))) * step);
}

function lengthText(metres, round) {
  const size = Math.abs(metres);
  if (size >= 1000) return `${shorten(metres / 1000, round)} km`;
  return size && size < 0.1 ? `${shorten(metres * 1000, round)} mm` : `${shorten(metres, round)} m`;
}

// An area or a volume, given as one upper bound or as both bounds.
function sizeText(dimension, hi, lo) {
  const large = 1000 ** dimension;
  const scale = hi >= 1e6 ? large : 1;
  const from = lo === undefined ? "" : `${shorten(lo / scale, Math.floor)} to `;
  return `${from}${shorten(hi / scale, Math.ceil)} ${scale > 1 ? "km" : "m"}${dimension === 3 ? "³" : "²"}`;
}

function degreesText(value, digits, hemispheres) {
  return `${Math.abs(value).toFixed(digits)}° ${hemispheres[value < 0 ? 1 : 0]}`;
}

// A position with so many decimals of a metre. Five more decimals of a degree are about as fine.
function positionText(geodetic, [x, y, z], digits) {
  const height = z === undefined ? "" : `, ${geodetic ? "height" : "z"} ${z.toFixed(digits)} m`;
  if (!geodetic) return `x ${x.toFixed(digits)}, y ${y.toFixed(digits)}${height}`;
  return `${degreesText(y, digits + 5, "NS")}, ${degreesText(x, digits + 5, "EW")}${height}`;
}

// An upper bound on a time.
function durationText(seconds) {
  const [scale, unit] = [[1, "s"], [1e3, "ms"], [1e6, "µs"]].find(([factor]) => seconds * factor >= 1) ?? [1e9, "ns"];
  return `${shorten(seconds * scale, Math.ceil)} ${unit}`;
}

const timeText = (time) => (time.endsWith("Z") ? time.slice(0, -1).replace("T", " ") : `${time} s`);
const namesOf = (some) => some.map((sensor) => sensor.name).join(", ");
