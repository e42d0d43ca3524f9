// What the results rest on: in brief above the map, and whole at the end of the page.

const NOTICES_ON_TOP = 2;
const LONGEST_ON_TOP = 150;

const rangeText = ([lo, hi], text) => [...new Set([text(lo, Math.floor), text(hi, Math.ceil)])].join(" to ");
const shellWord = (word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
const speedText = (speed, round) => plain(round(Number((speed * 100).toPrecision(12))) / 100);

function omissionText({ count: n, of, what, why }) {
  return `${plain(n)} ${of ? `of ${plain(of)} ${what} (${shorten(100 * n / of)}%)` : what}: ${why}`;
}

function assumptions() {
  const withOwn = (given, own) => [given.join(", "), own && `${own} from the input`].filter(Boolean).join("; ");
  // The least reach is the one that holds for every event.
  const reach = run.reach && `up to ${lengthText(run.reach[0], Math.floor)} from each event's sensors`;
  return [
    ["Error bounds", withOwn(run.errorBounds, run.ownErrorBounds.join(", ")) || "not recorded"],
    ["Speed", withOwn(run.speeds, run.ownSpeeds && `${rangeText(run.ownSpeeds, speedText)} m/s`)],
    ...Object.entries(run.settings).filter(([name]) => name !== "crs")
      .map(([name, value]) => [name[0].toUpperCase() + name.slice(1).replaceAll("-", " "), value]),
    ["Searched", run.searched || reach],
  ].filter(([, value]) => value);
}

function writeRecord(total) {
  byId("assumptions").append(...assumptions().map(([name, value]) => {
    const item = element("span", ` ${value.length > LONGEST_ON_TOP ? "as stated below" : value}`);
    item.prepend(element("b", name));
    return item;
  }));
  const omissions = [...run.leftOut].sort((a, b) => b.count - a.count).map(omissionText);
  const more = omissions.length - NOTICES_ON_TOP;
  const notices = [
    total > events.length && `The map and the table show the first ${plain(events.length)} of ${plain(total)} events. ` +
      "The counts and the sensors' figures cover them all, as do CSV, JSON, GeoJSON and KML.",
    omissions.length && `Left out: ${omissions.slice(0, NOTICES_ON_TOP).join("; ")}${more > 0 ? `; and ${plain(more)} more below` : ""}.`,
    run.breaks?.length && `No path fits in ${count(run.breaks.length, "place")}, where a track starts again.`,
    run.warnings.length && `${run.warnings.length > 1 ? "Warnings are" : "A warning is"} listed below.`,
  ].filter(Boolean);
  byId("notice").hidden = !notices.length;
  byId("notice").textContent = notices.join(" ");

  const entries = [
    ...assumptions().map(([name, value]) => [name, [value]]),
    ["Projection", [run.crs]],
    ["Input files", run.inputs.map(({ role, file, bytes }) => `${file} (${role}${bytes === undefined ? "" : `, ${count(bytes, "byte")}`})`)],
    ["Left out", omissions.length || !run.inputs.length ? omissions : ["nothing"]],
    ["Breaks", run.breaks?.map(({ transmitter, before }) => `${transmitter} before ${before}`.trim())],
    ["Warnings", run.warnings],
    ["Command", [run.command.map(shellWord).join(" ")]],
    ["Version", [run.version && `Separatrix ${run.version}`]],
  ];
  for (const [name, lines] of entries.filter(([, some]) => some?.[0])) {
    const text = element("dd", "", name === "Command" ? "code" : "");
    for (const line of lines) text.append(element("div", line));
    byId("entries").append(element("dt", name), text);
  }
}
