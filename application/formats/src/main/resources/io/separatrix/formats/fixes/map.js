// Draws the sensors, the events on show and, over them, the selected event.

const DOT_PIXELS = 7;
const MANY = 40;
const BOTTOM_TO_TOP = ["incomplete", "open", "located", "ambiguous"];

// Regions of one colour pile up, so the more there are the fainter each is: its fill, then its line.
function crowdAlphas(size) {
  const fill = Math.min(0.3, Math.max(0.05, 0.8 / Math.sqrt(size)));
  return [fill, Math.min(0.9, 0.4 + 3 * fill)];
}

const hatchings = new Map();

function hatching(pen, colour) {
  if (!hatchings.has(colour)) {
    const tile = Object.assign(element("canvas"), { width: 7, height: 7 }), nib = tile.getContext("2d");
    nib.fillStyle = colour;
    for (let i = 0; i < 7; i++) nib.fillRect(i, 6 - i, 1, 1);
    hatchings.set(colour, pen.createPattern(tile, "repeat"));
  }
  return hatchings.get(colour);
}

// Paints the pen's path. An open region is hatched and dashed, whatever its colour.
function paintRegion(pen, { status }, colour, fillAlpha, lineAlpha) {
  const open = status === "open";
  pen.fillStyle = open ? hatching(pen, colour) : colour;
  pen.strokeStyle = colour;
  pen.globalAlpha = open ? lineAlpha : fillAlpha;
  pen.fill();
  pen.globalAlpha = lineAlpha;
  pen.setLineDash(open ? [5, 4] : []);
  pen.stroke();
  pen.setLineDash([]);
}

function drawCross(pen, [x, y], arm) {
  pen.beginPath();
  addLine(pen, [[x - arm, y], [x + arm, y]]);
  addLine(pen, [[x, y - arm], [x, y + arm]]);
  pen.stroke();
}

function drawTriangle(pen, [x, y], size) {
  pen.beginPath();
  addLine(pen, [[x, y - size], [x + size, y + size * 0.7], [x - size, y + size * 0.7]]);
  pen.fill();
}

// An arrow that starts at a pixel and points away from another.
function drawArrow(pen, [x, y], [fromX, fromY]) {
  const length = Math.hypot(x - fromX, y - fromY) / 3, dx = (x - fromX) / length, dy = (y - fromY) / length;
  const tip = [x + 7 * dx, y + 7 * dy];
  pen.beginPath();
  addLine(pen, [[x, y], tip]);
  addLine(pen, [[x + 5 * dx - dy, y + 5 * dy + dx], tip, [x + 5 * dx + dy, y + 5 * dy - dx]]);
  pen.stroke();
}

class EventMap {
  events = [];
  selected = null;
  companions = []; // Where the other tracks are at the time of the selected event.
  markedSensor = null;
  colouring = byStatus();
  track = false;
  pending = false;

  constructor(canvas, { onHover, onPick, onDraw }) {
    this.onDraw = onDraw;
    const redraw = () => this.redraw();
    this.view = new View(canvas, { onMove: redraw, onResize: () => this.draw(), onHover, onPick });
    this.crowd = new Layer(this.view, (pen, shown) => this.drawCrowd(pen, shown), redraw);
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
    drawGrid(pen, view, world);
    // Sensors are named and lie on top, unless they are so many as to hide the regions.
    const inSight = sensors.filter((sensor) => view.shows(boundsOf([sensor.point])));
    const prominent = selected?.sensors ?? (inSight.length > MANY ? [] : inSight);
    pen.fillStyle = colourOf("dim");
    for (const sensor of inSight) drawTriangle(pen, view.toScreen(sensor.point), 4);
    pen.globalAlpha = selected ? 0.4 : 1;
    this.crowd.drawOn(pen, this.events);
    pen.globalAlpha = 1;
    if (selected) {
      this.measurements.drawOn(pen, selected);
      pen.lineWidth = 2;
      this.drawEvents(pen, [...this.companions, selected], 0.55, 1);
      this.drawTruths(pen, [selected], 6);
    }
    this.drawSensors(pen, this.markedSensor ? [this.markedSensor, ...prominent] : prominent);
    drawScaleBar(pen, view);
    this.onDraw();
  }

  path(pen, lines) {
    pen.beginPath();
    for (const line of lines) addLine(pen, line.map((point) => this.view.toScreen(point)));
  }

  drawTracks(pen, shown) {
    const located = (hasTimes ? inTimeOrder(shown) : shown).filter((event) => event.status === "located");
    const legs = [...groupBy(located, (event) => event.leg).values()];
    this.path(pen, legs.map((leg) => leg.map((event) => event.regions[0].point)));
    pen.strokeStyle = colourOf("faint");
    pen.stroke();
  }

  // A corridor is the union of its regions, so they are painted solid and then faded as one.
  drawCrowd(pen, shown) {
    if (run.track) {
      this.drawEvents(pen, shown, 1, 1);
      pen.globalCompositeOperation = "destination-out";
      pen.globalAlpha = 0.5;
      pen.fillStyle = "black";
      pen.fillRect(0, 0, this.view.width, this.view.height);
      pen.globalCompositeOperation = "source-over";
    } else {
      this.drawEvents(pen, shown, ...crowdAlphas(shown.length));
    }
    pen.globalAlpha = 0.8;
    if (this.track) this.drawTracks(pen, shown);
    this.drawTruths(pen, shown, shown.length > 1000 ? 0.7 : shown.length > 4 * MANY ? 1.5 : 4);
  }

  isTiny({ bounds }) {
    return Math.max(bounds.right - bounds.left, bounds.top - bounds.bottom) < DOT_PIXELS * this.view.metresPerPixel;
  }

  drawEvents(pen, shown, fillAlpha, lineAlpha) {
    const { view } = this;
    // A dot that would land on its like is left out.
    const dots = new Set();
    for (const status of BOTTOM_TO_TOP) {
      // Open and incomplete regions are vast, and would bury the others.
      const weight = shown.length > 1 && !isBounded({ status }) ? 0.4 : 1;
      for (const event of shown.filter((each) => each.status === status)) {
        const colour = this.colouring.of(event);
        for (const region of event.regions.filter(({ bounds }) => view.shows(bounds))) {
          const tiny = this.isTiny(region), [x, y] = view.toScreen(region.point);
          if (tiny) {
            if (dots.size === dots.add(`${colour} ${x >> 1},${y >> 1}`).size) continue;
            pen.beginPath();
            pen.arc(x, y, DOT_PIXELS / 2, 0, 2 * Math.PI);
          } else {
            this.path(pen, region.rings);
          }
          paintRegion(pen, event, colour, (tiny ? lineAlpha * 0.7 : fillAlpha) * weight, lineAlpha * weight);
          for (const exit of region.exits ?? []) drawArrow(pen, view.toScreen(world.toPlane(...exit)), [x, y]);
        }
      }
    }
  }

  drawTruths(pen, shown, arm) {
    pen.strokeStyle = colourOf("ink");
    for (const { truthPoint } of shown) {
      if (truthPoint && this.view.shows(boundsOf([truthPoint]))) drawCross(pen, this.view.toScreen(truthPoint), arm);
    }
  }

  drawMeasurements(pen, event) {
    const mesh = event.curves.length && new Mesh(this.view, world, event.sliceHeight);
    const pathOf = (lines) => {
      const path = new Path2D();
      for (const line of linesOf(lines)) addLine(path, line.map((at) => this.view.toScreen(world.toPlane(...at))));
      return path;
    };
    const traces = [
      ...event.curves.map(([sign, first, second, lo, hi]) => {
        const a = sensors[first], b = sensors[second];
        return { ...mesh.trace({ a, b, sign, lo, hi }), suspect: event.suspects.includes(a) || event.suspects.includes(b) };
      }),
      ...(event.bands ?? []).map(([rings, lines, suspect]) => ({ band: pathOf(rings), line: pathOf(lines), suspect })),
    ];
    for (const { band, line, suspect } of traces) {
      pen.fillStyle = pen.strokeStyle = colourOf(suspect ? "suspect" : "curve");
      pen.globalAlpha = Math.min(0.12, 0.4 / traces.length);
      pen.fill(band);
      pen.globalAlpha = 0.8;
      pen.stroke(line);
    }
    if (!event.frame) return;
    pen.strokeStyle = colourOf("faint");
    pen.setLineDash([2, 3]);
    this.path(pen, [[...event.frame, event.frame[0]].map((corner) => world.toPlane(...corner))]);
    pen.stroke();
  }

  // A name is left out where it would cover a sensor or another name.
  drawSensors(pen, named) {
    const [ink, red] = [colourOf("ink"), colourOf("suspect")];
    const places = named.map((sensor) => this.view.toScreen(sensor.point));
    const taken = places.map(([x, y]) => ({ left: x - 6, right: x + 6, y }));
    pen.strokeStyle = "white";
    pen.lineWidth = 3;
    named.forEach((sensor, i) => {
      const marked = sensor === this.markedSensor, suspect = this.selected?.suspects.includes(sensor);
      pen.fillStyle = suspect ? red : ink;
      drawTriangle(pen, places[i], marked ? 10 : 6);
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
