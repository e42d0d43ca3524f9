// A position is [x, y, z?] in metres or [longitude, latitude, height?]. A world lays positions on
// the map's plane, in metres, and lifts them into the space in which distances are measured.

const RADIAN = Math.PI / 180;
const EARTH_RADIUS = 6371000;
const METRES_PER_DEGREE = 111000; // As in RegionFootprint.

const planarWorld = {
  geodetic: false,
  toPlane: (x, y) => [x, y],
  fromPlane: (x, y) => [x, y],
  toSpace: (x, y, z = 0) => [x, y, z],
};

// Azimuthal equidistant about one place, so that the poles and the 180th meridian are ordinary.
function geodeticWorld([longitude0, latitude0]) {
  const { sin, cos, atan2, hypot, sqrt } = Math;
  const sin0 = sin(latitude0 * RADIAN), cos0 = cos(latitude0 * RADIAN);
  return {
    geodetic: true,
    toPlane(longitude, latitude) {
      const turn = (longitude - longitude0) * RADIAN, s = sin(latitude * RADIAN), c = cos(latitude * RADIAN);
      const east = c * sin(turn), north = cos0 * s - sin0 * c * cos(turn), across = hypot(east, north);
      const scale = across ? EARTH_RADIUS * atan2(across, sin0 * s + cos0 * c * cos(turn)) / across : 0;
      return [east * scale, north * scale];
    },
    fromPlane(x, y) {
      const distance = hypot(x, y), scale = distance ? sin(distance / EARTH_RADIUS) / distance : 0;
      const east = x * scale, north = y * scale, up = cos(distance / EARTH_RADIUS);
      const out = cos0 * up - sin0 * north;
      const longitude = (longitude0 + atan2(east, out) / RADIAN + 540) % 360 - 180;
      return [longitude, atan2(sin0 * up + cos0 * north, hypot(east, out)) / RADIAN];
    },
    toSpace(longitude, latitude, height = 0) {
      const semiMajor = 6378137, eccentricity2 = 6.69437999014e-3; // WGS 84
      const s = sin(latitude * RADIAN), normal = semiMajor / sqrt(1 - eccentricity2 * s * s);
      const out = (normal + height) * cos(latitude * RADIAN);
      return [out * cos(longitude * RADIAN), out * sin(longitude * RADIAN), (normal * (1 - eccentricity2) + height) * s];
    },
  };
}

// Lays a line of positions on the plane. Parallels bend there, so long edges are divided.
function layLine(world, positions) {
  const points = [world.toPlane(...positions[0])];
  for (let i = 1; i < positions.length; i++) {
    const [x0, y0] = positions[i - 1], [x1, y1] = positions[i];
    const steps = world.geodetic ? Math.ceil(Math.hypot(x1 - x0, y1 - y0) / 0.05) : 1;
    for (let k = 1; k <= steps; k++) {
      points.push(world.toPlane(x0 + (x1 - x0) * k / steps, y0 + (y1 - y0) * k / steps));
    }
  }
  return points;
}

// Lines are [unit, line, ...]; each lists steps in x and y, in units, the first from the origin.
function linesOf([unit, ...lines]) {
  return lines.map((steps) => {
    const positions = [];
    for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      positions.push([(x += steps[i]) * unit, (y += steps[i + 1]) * unit]);
    }
    return positions;
  });
}

function boundsOf(points) {
  const bounds = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const [x, y] of points) {
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x);
    bounds.bottom = Math.min(bounds.bottom, y);
    bounds.top = Math.max(bounds.top, y);
  }
  return bounds;
}

const cornersOf = (bounds) => [[bounds.left, bounds.bottom], [bounds.right, bounds.top]];
const distanceBetween = (p, q) => Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2);
