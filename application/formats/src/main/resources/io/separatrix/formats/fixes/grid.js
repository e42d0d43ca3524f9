// The map's backdrop: grid lines with their coordinates, and a scale bar.

// The least of 1, 2 and 5 times a power of ten that reaches the given step.
function roundStep(step) {
  const power = 10 ** Math.floor(Math.log10(step));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= step * 0.999);
}

// The positions on show. Longitudes run on past ±180°, and all the way round with a pole in view.
function positionsOnShow(view, world) {
  const centre = world.fromPlane(view.x, view.y)[0];
  const samples = [];
  for (let i = 0; i < 81; i++) {
    const [x, y] = world.fromPlane(...view.fromScreen(view.width * (i % 9) / 8, view.height * Math.floor(i / 9) / 8));
    samples.push([world.geodetic ? centre + (x - centre + 540) % 360 - 180 : x, y]);
  }
  for (const pole of world.geodetic ? [-90, 90] : []) {
    if (view.shows(boundsOf([world.toPlane(0, pole)]))) samples.push([centre - 180, pole], [centre + 180, pole]);
  }
  return boundsOf(samples);
}

function drawGrid(pen, view, world) {
  const { left, right, bottom, top } = positionsOnShow(view, world);
  const axes = [
    { lo: left, hi: right, pixels: view.width, hemispheres: "EW", at: (x, t) => [x, bottom + t * (top - bottom)] },
    { lo: bottom, hi: top, pixels: view.height, hemispheres: "NS", at: (y, t) => [left + t * (right - left), y] },
  ];
  pen.strokeStyle = colourOf("grid");
  pen.lineWidth = 1;
  pen.fillStyle = colourOf("faint");
  axes.forEach(({ lo, hi, pixels, hemispheres, at }, axis) => {
    const step = roundStep((hi - lo) / pixels * 100);
    const digits = Math.max(0, -Math.floor(Math.log10(step)));
    for (let k = Math.ceil(lo / step); k * step <= hi; k++) {
      const points = Array.from({ length: 65 }, (_, i) => view.toScreen(world.toPlane(...at(k * step, i / 64))));
      pen.beginPath();
      addLine(pen, points);
      pen.stroke();
      const start = points.find(([x, y]) => x >= -1 && y >= 0 && x <= view.width && y <= view.height + 1);
      const label = world.geodetic ? degreesText((k * step + 540) % 360 - 180, digits, hemispheres) : plain(k * step);
      if (start) pen.fillText(label, start[0] + 3, start[1] - 4);
    }
  });
}

function drawScaleBar(pen, view) {
  const metres = roundStep(view.metresPerPixel * 60);
  pen.fillStyle = colourOf("ink");
  pen.fillRect(70, view.height - 34, metres / view.metresPerPixel, 3);
  pen.fillText(lengthText(metres), 70, view.height - 39);
}
