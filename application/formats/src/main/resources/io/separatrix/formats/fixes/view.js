// The part of the plane on show, and the gestures that move it.

class View {
  x = 0;
  y = 0;
  metresPerPixel = 1;

  constructor(canvas, { onMove, onResize, onHover, onPick }) {
    this.canvas = canvas;
    this.onMove = onMove;
    this.measure();
    new ResizeObserver(() => { this.measure(); onResize(); }).observe(canvas);
    this.followPointers(onHover, onPick);
    canvas.addEventListener("wheel", (e) => {
      e.preventDefault();
      this.zoom(Math.exp(-e.deltaY * (e.deltaMode ? 0.05 : 0.002)), e.offsetX, e.offsetY);
    }, { passive: false });
    canvas.addEventListener("keydown", (e) => {
      const step = { ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] }[e.key];
      const factor = { "+": 2, "=": 2, "-": 0.5 }[e.key];
      if (e.ctrlKey || e.metaKey || e.altKey || !(step || factor)) return;
      e.preventDefault();
      if (step) this.pan(...step);
      else this.zoom(factor);
    });
  }

  measure() {
    this.width = Math.max(1, this.canvas.clientWidth);
    this.height = Math.max(1, this.canvas.clientHeight);
  }

  // One pointer pans, two pinch, and one that barely moved picks.
  followPointers(onHover, onPick) {
    const down = new Map();
    let travel = 0;
    this.canvas.addEventListener("pointerdown", (e) => {
      this.canvas.setPointerCapture(e.pointerId);
      down.set(e.pointerId, [e.offsetX, e.offsetY]);
      travel = down.size > 1 ? Infinity : 0;
    });
    this.canvas.addEventListener("pointermove", (e) => {
      const now = [e.offsetX, e.offsetY], before = down.get(e.pointerId);
      if (!before) return onHover(...now);
      const other = [...down.values()].find((point) => point !== before);
      down.set(e.pointerId, now);
      travel += Math.hypot(now[0] - before[0], now[1] - before[1]);
      if (!other) return this.pan(now[0] - before[0], now[1] - before[1]);
      const gap = ([x, y]) => Math.max(1, Math.hypot(x - other[0], y - other[1]));
      this.zoom(gap(now) / gap(before), ...other);
    });
    this.canvas.addEventListener("pointerup", (e) => {
      if (down.delete(e.pointerId) && travel < 5) onPick(e.offsetX, e.offsetY);
    });
    this.canvas.addEventListener("pointercancel", (e) => down.delete(e.pointerId));
  }

  toScreen([x, y]) {
    return [this.width / 2 + (x - this.x) / this.metresPerPixel, this.height / 2 - (y - this.y) / this.metresPerPixel];
  }

  fromScreen(column, row) {
    return [this.x + (column - this.width / 2) * this.metresPerPixel, this.y - (row - this.height / 2) * this.metresPerPixel];
  }

  shows(bounds) {
    const dx = (this.width / 2 + 10) * this.metresPerPixel, dy = (this.height / 2 + 10) * this.metresPerPixel;
    return bounds.right > this.x - dx && bounds.left < this.x + dx && bounds.top > this.y - dy && bounds.bottom < this.y + dy;
  }

  pan(columns, rows) {
    this.x -= columns * this.metresPerPixel;
    this.y += rows * this.metresPerPixel;
    this.onMove();
  }

  // Keeps the place under the given pixel still.
  zoom(factor, column = this.width / 2, row = this.height / 2) {
    const place = this.fromScreen(column, row);
    this.setScale(this.metresPerPixel / factor);
    const [movedColumn, movedRow] = this.toScreen(place);
    this.pan(column - movedColumn, row - movedRow);
  }

  // Shows the points, which take this share of the map.
  fit(points, share = 0.8) {
    if (!points.length) return;
    const { left, right, bottom, top } = boundsOf(points);
    this.x = (left + right) / 2;
    this.y = (bottom + top) / 2;
    this.setScale(Math.max((right - left) / this.width, (top - bottom) / this.height) / share || this.metresPerPixel);
    this.onMove();
  }

  setScale(metresPerPixel) {
    this.metresPerPixel = Math.min(1e9, Math.max(1e-6, metresPerPixel));
  }
}
