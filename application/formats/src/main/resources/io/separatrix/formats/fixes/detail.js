// The card that explains the selected event in words.

const STATUSES = {
  located: "The source is in this one region.",
  ambiguous: "The source is in one of these regions; the measurements cannot tell which.",
  open: "Positions beyond the search frame may fit, so no distance bounds the source.",
  inconsistent: "No position fits the measurements within their error bounds.",
  incomplete: "The search was stopped early. Its regions are coarse, and hold the source only if it is in the search frame.",
};

function introduction() {
  return [
    element("h2", "Reading this report"),
    element("p", "A region holds every position that fits an event's measurements. The source of a located or ambiguous " +
      "event is certain to be in one of its regions, provided that the assumptions above hold."),
    run.track && element("p", "A track's regions hold only the positions on a path that keeps to the top speed. " +
      "Together they make its corridor. Between two instants the source may have left it."),
    element("p", "Choose an event in the table or on the map to see the curves that its measurements draw. " +
      "Drag to pan and scroll to zoom; a region too small to draw is a dot.", "faint"),
  ].filter(Boolean);
}

function describeRegion(event, region) {
  if (!isBounded(event)) {
    return region.exits ? "reaches the side of the search frame, and may go on beyond it" : "lies within the search frame";
  }
  const within = `within ${lengthText(region.radius, Math.ceil)}`;
  const [lowest, highest] = region.heights?.map((z) => z.toFixed(event.decimals)) ?? [];
  return [
    positionText(world.geodetic, region.centre, event.decimals),
    inSpace ? `${within} horizontally\nat a height of ${lowest} to ${highest} m` : within,
    sizeText(data.dimension, region.sizeHi, region.sizeLo),
    region.residual !== undefined && `residual ${region.unit ? `${plain(region.residual)} ${region.unit}` : lengthText(region.residual)}`,
  ].filter(Boolean).join("\n");
}

function describeEvent(event, { onRegion, onClose }) {
  const close = button("×", onClose, "close");
  close.setAttribute("aria-label", "Clear the selection");
  const card = [close, element("h2", event.name)];
  const say = (text, className) => card[card.push(element("p", text, className)) - 1];
  const meaning = event.unsearched ? "The run was stopped before this event was searched." : STATUSES[event.status];
  say(` ${meaning}`).prepend(element("b", event.status, `status ${event.status}`));
  if (event.broken) say("No path leads here from the instants before: the track starts again.", "warning");
  if (event.diagnosis) say(`Why: ${event.diagnosis}.`);
  for (const [i, region] of event.regions.entries()) {
    say(describeRegion(event, region), "region").prepend(button(`Region ${i + 1}`, () => onRegion(region)));
    if (region.suspects.length) say(`Proved wrong if the source is here: ${namesOf(region.suspects)}.`, "warning");
  }
  if (event.truth) {
    const miss = event.miss === undefined ? "" : `, ${lengthText(event.miss)} from the nearest centre`;
    if (event.enclosed) say(`The true position is enclosed${miss}.`);
    else say(`The true position is not enclosed${miss}.`, "warning");
  }
  if (event.slack) say(`Emitted at ${timeText(event.time)} ± ${durationText(event.slack)}.`);
  if (event.slack === null) say(`First heard at ${timeText(event.time)}.`);
  const [wrong, late] = event.outliers ?? [];
  say(`Measured by ${count(event.sensors.length, "sensor")}: ${namesOf(event.sensors)}.` +
    (wrong ? ` Up to ${count(wrong, "measurement")} may be wrong.` : "") +
    (late ? ` Up to ${count(late, "measurement")} may be late.` : ""), "faint");
  if (inSpace) say(`Curves are cut at a height of ${lengthText(event.sliceHeight)}.`, "faint");
  if (event.untraced) say("Some curves are drawn only for earlier events.", "faint");
  return card;
}
