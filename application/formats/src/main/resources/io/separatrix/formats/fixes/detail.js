// The card that explains the selected event in words.

const STATUSES = {
  located: "The source is in this one region.",
  ambiguous: "The source is in one of these regions; the measurements cannot tell which.",
  open: "The positions that fit run out of the search frame, so the source may lie beyond it.",
  inconsistent: "No position in the search frame fits the measurements within their error bounds.",
  incomplete: "The search was stopped early. The regions still hold the source, but they are coarse.",
};

const namesOf = (sensors) => sensors.map((sensor) => sensor.name).join(", ");

function introduction() {
  return [
    element("h2", "Reading this report"),
    element("p", "A region holds every position that fits an event's measurements. The source is certain to be in one " +
      "of its event's regions, provided that it lies in the search frame and the errors keep to the bounds that were given."),
    element("p", "Choose an event in the table or on the map to see the curves that its measurements draw. " +
      "Drag to pan and scroll to zoom; a region too small to draw is a dot.", "faint"),
  ];
}

function describeEvent(event, { geodetic, dimension }, { onRegion, onClose }) {
  const close = button("×", onClose);
  close.style.cssText = "float: right; margin: 0";
  close.setAttribute("aria-label", "Clear the selection");
  const card = [close, element("h2", event.name)];
  const say = (text, className) => card[card.push(element("p", text, className)) - 1];
  say(` ${STATUSES[event.status]}`).prepend(element("b", event.status, `status ${event.status}`));
  if (event.diagnosis) say(event.diagnosis);
  for (const [i, region] of event.regions.entries()) {
    const line = say(`${positionText(geodetic, region.centre, region.radius / 100)}; ` +
      `within ${lengthText(region.radius, Math.ceil)}; ${sizeText(dimension, region.sizeHi, region.sizeLo)}`);
    line.prepend(button(`Region ${i + 1}`, () => onRegion(region)), " ");
    if (region.suspects.length) say(`Proved wrong if the source is here: ${namesOf(region.suspects)}.`, "warning");
  }
  if (event.truth) {
    const miss = event.miss === null ? "" : `, ${lengthText(event.miss)} from the nearest centre`;
    if (event.enclosed) say(`The true position is enclosed${miss}.`);
    else say(`The true position is not enclosed${miss}.`, "warning");
  }
  const outliers = event.outliers ? ` Up to ${count(event.outliers, "measurement")} may be wrong.` : "";
  say(`Heard by ${count(event.sensors.length, "sensor")}: ${namesOf(event.sensors)}.${outliers}`, "faint");
  if (dimension === 3) {
    say(`Regions are seen from above; curves are cut at a height of ${lengthText(event.sliceHeight)}.`, "faint");
  }
  return card;
}
