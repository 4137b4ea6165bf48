// The plan of collects, on the map and in time, and the fill of the recorders.

const OUTCOMES = [
  { text: "served", fill: BLUE, holds: (served) => served === 1 },
  { text: "served in part", fill: PALETTE[5], holds: (served) => served > 0 },
  { text: "had a chance, but not served", fill: ORANGE, holds: (served, reachable) => reachable > 0 },
  { text: "had no chance", fill: GREY, holds: () => true },
];

/** A satellite's collects in runs, each of which it takes on one pass over a region. */
function runsOf(collects) {
  const longestPause = 300;
  const runs = [];
  collects.forEach((collect, k) => {
    if (!k || collect.start - collects[k - 1].start - collects[k - 1].duration > longestPause) runs.push([]);
    runs.at(-1).push(collect);
  });
  return runs;
}

function addPlanMap(section, settings, collects, design) {
  const [served, reachable] = [settings.served, settings.reachable].map((key) => data.figures[design][key]);
  const outcomes = places.map((place) => OUTCOMES.find((outcome) => outcome.holds(served[place.index], reachable[place.index])));
  const placeOfSite = new Map(places.map((place) => [place.site_id, place]));
  const bySatellite = d3.group(collects.filter((collect) => placeOfSite.has(collect.site_id)), (collect) => collect.satellite_id);
  const ids = d3.sort(bySatellite.keys());
  const nameOf = satelliteNames(design);
  const bar = section.append("div");
  const first = ids[0] ?? "none";
  if (ids.length) addMenu(bar, "Slews of", ["none", ...ids], (id) => (id === "none" ? "no satellite" : nameOf(id)), first, show);
  const map = addMap(bar, section.append("div").attr("id", "plan-map"), viewAround(places, 4), "Map of the plan");
  addMarks(map, stations, d3.symbolTriangle, 70);
  addMarks(map, places.map((place) => ({ ...place, name: null })), d3.symbolCircle, places.length > 2000 ? 12 : 30)
    .select(".mark").attr("fill", (place) => outcomes[place.index].fill)
    .append("title").text((place) => describePlace(places[place.index]) + ": " + outcomes[place.index].text);
  addLegend(section, OUTCOMES.filter((outcome) => outcomes.includes(outcome)));
  addNote(section, ids.length && "A line joins the collects that the satellite takes in a row.",
    data.cellDeg && "The sites are gathered into cells, and no slews are drawn.");

  function show(id) {
    const coordinates = runsOf(bySatellite.get(id) ?? []).filter((run) => run.length > 1)
      .map((run) => run.map((collect) => placeOfSite.get(collect.site_id)).map((place) => [place.lon_deg, place.lat_deg]));
    map.layer.text("").append("path").attr("class", "outline slews").attr("d", map.path({ type: "MultiLineString", coordinates }))
      .attr("stroke", INK).attr("stroke-width", 1);
  }
  show(first);
}

function addPlanTimeline(section, settings, collects, design) {
  const nameOf = satelliteNames(design);
  const intervals = collects.map((collect) => ({
    ...collect, end: collect.start + collect.duration, fill: BLUE,
    text: nameOf(collect.satellite_id) + " images " + siteName(collect.site_id) + " after a slew of " + describe(collect.slew, { unit: "DEGREES" }),
  }));
  section.append("h3").text("In time");
  addTimeline(section.append("div"), section.append("div"), rowsBySatellite(intervals, nameOf), design, data.cutAt[settings.table]?.[design]);
  addNote(section, data.notes[settings.table]);
}

function addPlan(parent, picture, design) {
  const { settings } = picture;
  const section = sectionFor(parent, picture);
  if (!data.figures[design]?.[settings.served]) return addNote(section, "Add collects to the outputs for the plan on a map and in time.");
  const collects = rowsOfDesign(data[settings.table], design);
  addPlanMap(section, settings, collects, design);
  if (collects.length) addPlanTimeline(section, settings, collects, design);
}

function addRecorderFill(parent, picture, design) {
  const { table } = picture.settings;
  const section = sectionFor(parent, picture);
  const bySatellite = d3.group(rowsOfDesign(data[table], design), (corner) => corner.satellite_id);
  if (!bySatellite.size) return addNote(section, data[table] ? "No recorder is at work in this design." : "Add recorder to the outputs for its fill through time.");
  const ids = d3.sort(bySatellite.keys());
  const nameOf = satelliteNames(design);
  const corners = [...bySatellite.values()].flat();
  const start = d3.min(corners, (corner) => corner.time);
  const fullest = d3.greatest(corners, (corner) => corner.stored).satellite_id;
  const several = ids.length > PALETTE.length ? "the first " + PALETTE.length : "all";
  addMenu(section, "Satellite", ["first", ...ids], (id) => (id === "first" ? several : nameOf(id)), fullest, show);
  const chart = section.append("div").attr("id", "fill");

  function show(choice) {
    const shown = choice === "first" ? ids.slice(0, PALETTE.length) : [choice];
    const x = scaleFromZero(corners.map((corner) => corner.time - start));
    const y = scaleFromZero(corners.map((corner) => corner.stored));
    const svg = addChart(chart.text(""), 260, x, { label: "Time from the window's start", unit: "SECONDS" }, y, { label: "Data aboard", unit: "GIGABYTES" });
    shown.forEach((id, k) => addLine(svg, bySatellite.get(id).map((corner) => [corner.time - start, corner.stored]), x, y, PALETTE[k]).attr("stroke-width", 1.5));
    addLegend(chart, shown.map((id, k) => ({ text: nameOf(id), fill: PALETTE[k] })));
    addNote(chart, "The line rises while the instrument runs, and falls during contacts. It opens on the satellite that holds the most.", data.notes[table]);
  }
  show(fullest);
}
