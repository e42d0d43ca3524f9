// The curves of measured sums and differences of distances; others come traced. One method serves hyperbolas, circles and ellipses, on a
// plane or on the Earth: sample the measured quantity on a mesh over the screen, and cut each
// triangle where the quantity crosses a value. They illustrate; the regions carry the proof.

const MESH_PIXELS = 8;

class Mesh {
  distances = new Map();

  // In three dimensions the mesh lies at the given height; otherwise heights are left out.
  constructor(view, world, height) {
    this.world = world;
    this.flat = height === undefined;
    this.columns = Math.ceil(view.width / MESH_PIXELS) + 1;
    this.rows = Math.ceil(view.height / MESH_PIXELS) + 1;
    this.nodes = [];
    for (let row = 0; row < this.rows; row++) {
      for (let column = 0; column < this.columns; column++) {
        const position = world.fromPlane(...view.fromScreen(column * MESH_PIXELS, row * MESH_PIXELS));
        this.nodes.push(world.toSpace(...position, height));
      }
    }
  }

  distancesTo(sensor) {
    if (!this.distances.has(sensor)) {
      const place = this.world.toSpace(...sensor.position.slice(0, this.flat ? 2 : 3));
      this.distances.set(sensor, new Float64Array(this.nodes.map((node) => distanceBetween(node, place))));
    }
    return this.distances.get(sensor);
  }

  // The band in which |p - a| + sign·|p - b| lies from lo to hi, and its middle line.
  trace({ a, b, sign, lo, hi }) {
    const toB = this.distancesTo(b);
    const values = this.distancesTo(a).map((toA, i) => toA + sign * toB[i]);
    const line = new Path2D(), band = new Path2D(), middle = (lo + hi) / 2;
    for (let row = 0; row + 1 < this.rows; row++) {
      const y = row * MESH_PIXELS;
      let run = 0;
      for (let column = 0; column < this.columns; column++) {
        const i = row * this.columns + column, j = i + this.columns, x = column * MESH_PIXELS;
        const last = column + 1 === this.columns;
        const least = last ? Infinity : Math.min(values[i], values[i + 1], values[j], values[j + 1]);
        const most = Math.max(values[i], values[i + 1], values[j], values[j + 1]);
        // Whole cells of the band, off its middle line, are filled a run at a time.
        if (!last && least >= lo && most <= hi && (least > middle || most < middle)) {
          run += MESH_PIXELS;
          continue;
        }
        if (run) band.rect(x - run, y, run, MESH_PIXELS);
        run = 0;
        if (last || most < lo || least > hi) continue;
        const corner = (dx, dy) => [x + dx * MESH_PIXELS, y + dy * MESH_PIXELS, values[i + dx + dy * this.columns]];
        for (const triangle of [[corner(0, 0), corner(1, 0), corner(1, 1)], [corner(0, 0), corner(1, 1), corner(0, 1)]]) {
          addLine(band, keepSide(keepSide(triangle, lo, 1), hi, -1));
          addLine(line, keepSide(triangle, middle, 1).filter((vertex) => vertex[2] === middle));
        }
      }
    }
    return { line, band };
  }
}

// The part of a polygon of [x, y, value] where side·(value - level) is not negative.
function keepSide(polygon, level, side) {
  const kept = [];
  polygon.forEach((p, i) => {
    const q = polygon[(i + 1) % polygon.length];
    if (side * (p[2] - level) >= 0) kept.push(p);
    if ((p[2] - level) * (q[2] - level) < 0) {
      const t = (level - p[2]) / (q[2] - p[2]);
      kept.push([p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1]), level]);
    }
  });
  return kept;
}

function addLine(path, points) {
  points.forEach(([x, y], i) => (i ? path.lineTo(x, y) : path.moveTo(x, y)));
}
