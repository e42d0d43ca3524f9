// Draws the sensors, the events on show and, over them, the selected event.

const DOT_PIXELS = 7;
const MANY = 40;
const BOTTOM_TO_TOP = ["incomplete", "open", "located", "ambiguous"];
const isClosed = ({ status }) => status === "located" || status === "ambiguous";
const colourOf = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

class EventMap {
  events = [];
  selected = null;
  markedSensor = null;
  track = false;
  pending = false;

  constructor(canvas, world, sensors, { onHover, onPick }) {
    this.world = world;
    this.sensors = sensors;
    const redraw = () => this.redraw();
    this.view = new View(canvas, { onMove: redraw, onResize: () => this.draw(), onHover, onPick });
    this.crowd = new Layer(this.view, (pen, events) => this.drawCrowd(pen, events), redraw);
    this.measurements = new Layer(this.view, (pen, event) => this.drawMeasurements(pen, event), redraw);
  }

  redraw() {
    if (this.pending) return;
    this.pending = true;
    this.view.canvas.setAttribute("aria-busy", true);
    requestAnimationFrame(() => { this.pending = false; this.draw(); });
  }

  draw() {
    const { view, selected } = this;
    const pen = blankPen(view.canvas, view);
    view.canvas.setAttribute("aria-busy", this.pending);
    drawGrid(pen, view, this.world);
    if (this.track) this.drawTrack(pen);
    // Sensors are named and lie on top, unless they are so many as to hide the regions.
    const inSight = this.sensors.filter((sensor) => view.shows(boundsOf([sensor.point])));
    const prominent = selected?.sensors ?? (inSight.length > MANY ? [] : inSight);
    pen.fillStyle = "#8a969c";
    for (const sensor of inSight) this.drawTriangle(pen, sensor, 4);
    pen.globalAlpha = selected ? 0.3 : 1;
    this.crowd.drawOn(pen, this.events);
    pen.globalAlpha = 1;
    if (selected) {
      this.measurements.drawOn(pen, selected);
      pen.lineWidth = 2;
      this.drawEvents(pen, [selected], 0.55, 1);
    }
    this.drawSensors(pen, this.markedSensor ? [this.markedSensor, ...prominent] : prominent);
    drawScaleBar(pen, view);
  }

  path(pen, lines) {
    pen.beginPath();
    for (const line of lines) addLine(pen, line.map((point) => this.view.toScreen(point)));
  }

  drawTrack(pen) {
    const located = this.events.filter((event) => event.status === "located");
    this.path(pen, [located.map((event) => event.regions[0].point)]);
    pen.strokeStyle = "#5d6b7388";
    pen.stroke();
  }

  // Regions of one colour pile up, so the more there are the fainter each is.
  drawCrowd(pen, events) {
    const fill = Math.min(0.3, Math.max(0.05, 1.5 / Math.sqrt(events.length)));
    this.drawEvents(pen, events, fill, Math.max(0.5, 3 * fill));
  }

  isTiny({ bounds }) {
    return Math.max(bounds.right - bounds.left, bounds.top - bounds.bottom) < DOT_PIXELS * this.view.metresPerPixel;
  }

  drawEvents(pen, events, fillAlpha, lineAlpha) {
    const { view } = this;
    // A mark that would land on its like is left out.
    const marks = new Set();
    const isNew = (kind, [x, y]) => marks.size < marks.add(`${kind}${x >> 1},${y >> 1}`).size;
    for (const status of BOTTOM_TO_TOP) {
      pen.fillStyle = pen.strokeStyle = colourOf(status);
      // Open and incomplete regions are vast, and would bury the others.
      const weight = events.length > 1 && !isClosed({ status }) ? 0.4 : 1;
      for (const event of events) {
        if (event.status !== status) continue;
        for (const region of event.regions) {
          if (!view.shows(region.bounds)) continue;
          const tiny = this.isTiny(region);
          if (tiny) {
            const centre = view.toScreen(region.point);
            if (!isNew(status, centre)) continue;
            pen.beginPath();
            pen.arc(...centre, DOT_PIXELS / 2, 0, 2 * Math.PI);
          } else {
            this.path(pen, region.rings);
          }
          pen.globalAlpha = tiny ? lineAlpha * 0.7 : fillAlpha * weight;
          pen.fill();
          pen.globalAlpha = lineAlpha * weight;
          pen.stroke();
        }
      }
    }
    pen.strokeStyle = colourOf("ink");
    pen.globalAlpha = lineAlpha;
    for (const event of events) {
      if (!event.truthPoint) continue;
      const [x, y] = view.toScreen(event.truthPoint), arm = events.length > MANY ? 1.5 : 2 + 2 * pen.lineWidth;
      if (x < 0 || y < 0 || x > view.width || y > view.height || !isNew("+", [x, y])) continue;
      pen.beginPath();
      addLine(pen, [[x - arm, y], [x + arm, y]]);
      addLine(pen, [[x, y - arm], [x, y + arm]]);
      pen.stroke();
    }
  }

  drawMeasurements(pen, event) {
    const mesh = new Mesh(this.view, this.world, event.sliceHeight);
    for (const [sign, first, second, lo, hi] of event.curves) {
      const a = this.sensors[first], b = this.sensors[second];
      const { line, band } = mesh.trace({ a, b, sign, lo, hi });
      const suspect = event.suspects.includes(a) || event.suspects.includes(b);
      pen.fillStyle = pen.strokeStyle = colourOf(suspect ? "suspect" : "curve");
      pen.globalAlpha = Math.min(0.12, 0.4 / event.curves.length);
      pen.fill(band);
      pen.globalAlpha = 0.8;
      pen.stroke(line);
    }
    pen.globalAlpha = 1;
    pen.strokeStyle = colourOf("faint");
    pen.setLineDash([6, 4]);
    this.path(pen, [[...event.frame, event.frame[0]].map((corner) => this.world.toPlane(...corner))]);
    pen.stroke();
  }

  drawTriangle(pen, sensor, size) {
    const [x, y] = this.view.toScreen(sensor.point);
    pen.beginPath();
    addLine(pen, [[x, y - size], [x + size, y + size * 0.7], [x - size, y + size * 0.7]]);
    pen.fill();
  }

  // A name is left out where it would cover a sensor or another name.
  drawSensors(pen, sensors) {
    const [ink, red] = [colourOf("ink"), colourOf("suspect")];
    const places = sensors.map((sensor) => this.view.toScreen(sensor.point));
    const taken = places.map(([x, y]) => ({ left: x - 6, right: x + 6, y }));
    pen.strokeStyle = "white";
    pen.lineWidth = 3;
    sensors.forEach((sensor, i) => {
      const marked = sensor === this.markedSensor, suspect = this.selected?.suspects.includes(sensor);
      pen.fillStyle = suspect ? red : ink;
      this.drawTriangle(pen, sensor, marked ? 10 : 6);
      const [x, y] = places[i], left = x + (marked ? 12 : 8), right = left + pen.measureText(sensor.name).width;
      if (!marked && !suspect && taken.some((other) => left < other.right && right > other.left && Math.abs(other.y - y) < 12)) return;
      taken.push({ left, right, y });
      pen.strokeText(sensor.name, left, y + 4);
      pen.fillText(sensor.name, left, y + 4);
    });
  }

  // The event under a pixel: of the regions that cover it, the one whose centre is nearest.
  eventAt(column, row) {
    const [x, y] = this.view.fromScreen(column, row);
    let best = null, least = Infinity;
    for (const event of this.events) {
      for (const region of event.regions) {
        const distance = Math.hypot(region.point[0] - x, region.point[1] - y) / this.view.metresPerPixel;
        if (distance < least && (distance < DOT_PIXELS || covers(region, x, y))) [best, least] = [event, distance];
      }
    }
    return best;
  }
}

function covers({ bounds, rings }, x, y) {
  if (x < bounds.left || x > bounds.right || y < bounds.bottom || y > bounds.top) return false;
  let winding = 0;
  for (const ring of rings) {
    for (let i = 1; i < ring.length; i++) {
      const [x0, y0] = ring[i - 1], [x1, y1] = ring[i];
      if (y0 > y !== y1 > y && x < x0 + (x1 - x0) * (y - y0) / (y1 - y0)) winding += Math.sign(y1 - y0);
    }
  }
  return winding !== 0;
}
