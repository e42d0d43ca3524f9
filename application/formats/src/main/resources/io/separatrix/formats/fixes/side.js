// A search in space as seen from the south, under the map and moving with it. Heights have a scale
// of their own, which fits what is in sight.

function drawSideView(canvas, { view, events: shown, selected, colouring }) {
  const size = { width: view.width, height: canvas.clientHeight };
  const pen = blankPen(canvas, size);
  const subjects = (selected ? [selected] : shown).filter((event) => event.regions.some((r) => view.shows(r.bounds)));
  const posts = (selected?.sensors ?? sensors).filter((sensor) => view.shows(boundsOf([sensor.point])))
    .map(({ point, position }) => [point[0], position[2] ?? 0]);
  const truths = subjects.filter((event) => event.truth?.length === 3).map((event) => [event.truthPoint[0], event.truth[2]]);
  const scaling = subjects.some(isBounded) ? subjects.filter(isBounded) : subjects;
  const heights = scaling.flatMap((event) => event.regions.flatMap((region) => region.heights.map((z) => [0, z])));
  const { bottom, top } = boundsOf([...posts, ...truths, ...heights]);
  if (bottom > top) return;
  const span = top - bottom || 1;
  const toScreen = ([x, z]) => [view.toScreen([x, 0])[0], size.height - 10 - (z - bottom) / span * (size.height - 34)];

  const step = roundStep(span / 4);
  pen.strokeStyle = colourOf("grid");
  pen.fillStyle = colourOf("faint");
  for (let k = Math.ceil(bottom / step); k * step <= top; k++) {
    const [, y] = toScreen([0, k * step]);
    pen.strokeRect(-1, y, size.width + 2, 0);
    pen.fillText(`${plain(k * step)} m`, 3, y - 3);
  }
  const stretch = shorten(view.metresPerPixel * (size.height - 34) / span);
  pen.textAlign = "right";
  pen.fillText(`From the south; heights × ${stretch}`, size.width - 8, 14);

  for (const event of subjects.slice(0, MAX_FROM_THE_SIDE)) {
    pen.beginPath();
    for (const region of event.regions) for (const ring of region.side) addLine(pen, ring.map(toScreen));
    paintRegion(pen, event, colouring.of(event), ...(selected ? [0.55, 1] : crowdAlphas(subjects.length)));
  }
  pen.globalAlpha = 1;
  if (subjects.length > MAX_FROM_THE_SIDE) {
    pen.fillStyle = colourOf("faint");
    pen.fillText(`the first ${plain(MAX_FROM_THE_SIDE)} events in sight`, size.width - 8, 28);
  }
  pen.strokeStyle = colourOf("ink");
  for (const truth of truths.slice(0, MAX_FROM_THE_SIDE)) drawCross(pen, toScreen(truth), truths.length > MANY ? 1.5 : 5);
  pen.fillStyle = colourOf(posts.length > MANY ? "dim" : "ink");
  for (const post of posts) drawTriangle(pen, toScreen(post), posts.length > MANY ? 4 : 6);
}

const MAX_FROM_THE_SIDE = 2000;
