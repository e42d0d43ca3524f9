// A picture that may be slow to paint. While the view moves, a slow one is stretched into place,
// and painted again once the view rests.

const SLOW_MILLISECONDS = 25;
const REST_MILLISECONDS = 150;

// Sizes a canvas to the view, which clears it, and returns its pen.
function blankPen(canvas, view) {
  canvas.width = Math.round(view.width * devicePixelRatio);
  canvas.height = Math.round(view.height * devicePixelRatio);
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = "11px system-ui, sans-serif";
  pen.lineJoin = "round";
  return pen;
}

class Layer {
  canvas = document.createElement("canvas");
  subject = null;

  constructor(view, paint, redraw) {
    Object.assign(this, { view, paint, redraw });
  }

  drawOn(pen, subject) {
    const { view } = this;
    const corners = [view.fromScreen(0, 0), view.fromScreen(view.width, view.height)];
    const moved = String(corners) !== String(this.corners);
    const jumped = Math.abs(Math.log2(view.metresPerPixel / this.scale)) > 3;
    const repaint = subject !== this.subject || jumped || (moved && !this.slow);
    const start = performance.now();
    clearTimeout(this.timer);
    if (repaint) {
      Object.assign(this, { subject, corners, scale: view.metresPerPixel });
      this.paint(blankPen(this.canvas, view), subject);
    } else if (moved) {
      view.canvas.setAttribute("aria-busy", true);
      this.timer = setTimeout(() => { this.slow = false; this.redraw(); }, REST_MILLISECONDS);
    }
    const [[left, top], [right, bottom]] = this.corners.map((corner) => view.toScreen(corner));
    pen.drawImage(this.canvas, left, top, right - left, bottom - top);
    if (repaint) this.slow = performance.now() - start > SLOW_MILLISECONDS;
  }
}
