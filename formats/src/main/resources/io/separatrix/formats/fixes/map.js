// Draws the sensors, the events on show and, over them, the selected event.

const DOT_PIXELS = 7;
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
    this.pen = canvas.getContext("2d");
    this.view = new View(canvas, { onMove: () => this.redraw(), onHover, onPick });
  }

  redraw() {
    if (this.pending) return;
    this.pending = true;
    requestAnimationFrame(() => { this.pending = false; this.draw(); });
  }

  draw() {
    const { pen, view, selected } = this;
    pen.canvas.width = Math.round(view.width * devicePixelRatio);
    pen.canvas.height = Math.round(view.height * devicePixelRatio);
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.font = "11px system-ui, sans-serif";
    pen.lineJoin = "round";
    drawGrid(pen, view, this.world);
    if (this.track) this.drawTrack();
    // Regions of one colour pile up, so the more there are the fainter each is.
    const fill = Math.min(0.3, 3 / Math.sqrt(this.events.length + 1));
    if (selected) this.drawEvents(this.events.filter((event) => event !== selected), fill / 8, fill / 2);
    else this.drawEvents(this.events, fill, 0.8);
    if (selected) {
      this.drawMeasurements(selected);
      pen.lineWidth = 2;
      this.drawEvents([selected], 0.55, 1);
    }
    this.drawSensors();
    drawScaleBar(pen, view);
  }

  path(lines) {
    this.pen.beginPath();
    for (const line of lines) addLine(this.pen, line.map((point) => this.view.toScreen(point)));
  }

  drawTrack() {
    const located = this.events.filter((event) => event.status === "located");
    this.path([located.map((event) => event.regions[0].point)]);
    this.pen.strokeStyle = "#5d6b7388";
    this.pen.stroke();
  }

  isTiny({ bounds }) {
    return Math.max(bounds.right - bounds.left, bounds.top - bounds.bottom) < DOT_PIXELS * this.view.metresPerPixel;
  }

  drawEvents(events, fillAlpha, lineAlpha) {
    const { pen, view } = this;
    // A mark that would land on its like is left out.
    const marks = new Set();
    const isNew = (kind, [x, y]) => marks.size < marks.add(`${kind}${x >> 1},${y >> 1}`).size;
    for (const status of Object.keys(STATUSES).reverse()) {
      pen.fillStyle = pen.strokeStyle = colourOf(status);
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
            this.path(region.rings);
          }
          pen.globalAlpha = tiny ? lineAlpha * 0.7 : fillAlpha;
          pen.fill();
          pen.globalAlpha = lineAlpha;
          pen.stroke();
        }
      }
    }
    pen.strokeStyle = colourOf("ink");
    for (const event of events) {
      if (!event.truthPoint) continue;
      const [x, y] = view.toScreen(event.truthPoint), arm = 2 + 2 * pen.lineWidth;
      if (x < 0 || y < 0 || x > view.width || y > view.height || !isNew("+", [x, y])) continue;
      pen.beginPath();
      addLine(pen, [[x - arm, y], [x + arm, y]]);
      addLine(pen, [[x, y - arm], [x, y + arm]]);
      pen.stroke();
    }
    pen.globalAlpha = pen.lineWidth = 1;
  }

  drawMeasurements(event) {
    const { pen } = this;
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
    this.path([[...event.frame, event.frame[0]].map((corner) => this.world.toPlane(...corner))]);
    pen.stroke();
    pen.setLineDash([]);
  }

  drawSensors() {
    const { pen, selected } = this;
    const [ink, red] = [colourOf("ink"), colourOf("suspect")];
    const heard = (sensor) => !selected || selected.sensors.includes(sensor);
    const labels = [];
    pen.strokeStyle = "white";
    pen.lineWidth = 3;
    for (const sensor of [...this.sensors].sort((p, q) => heard(q) - heard(p))) {
      if (!this.view.shows(boundsOf([sensor.point]))) continue;
      const [x, y] = this.view.toScreen(sensor.point), size = sensor === this.markedSensor ? 11 : 6;
      pen.globalAlpha = heard(sensor) ? 1 : 0.25;
      pen.fillStyle = selected?.suspects.includes(sensor) ? red : ink;
      pen.beginPath();
      addLine(pen, [[x, y - size], [x + size, y + size * 0.7], [x - size, y + size * 0.7]]);
      pen.closePath();
      pen.stroke();
      pen.fill();
      const left = x + size + 2, right = left + pen.measureText(sensor.name).width;
      const crowded = labels.some((label) => left < label.right && right > label.left && Math.abs(label.y - y) < 12);
      if (!heard(sensor) || (crowded && sensor !== this.markedSensor)) continue;
      labels.push({ left: x - size, right, y });
      pen.strokeText(sensor.name, left, y + 4);
      pen.fillText(sensor.name, left, y + 4);
    }
    pen.globalAlpha = pen.lineWidth = 1;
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
