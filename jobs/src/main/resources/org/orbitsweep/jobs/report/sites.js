// Named sites: their figures, a timeline of their passes, and each one's sky.

const elevationColour = d3.scaleSequential([0, 90], d3.interpolateViridis);
const PASS_COLUMNS = [
  { column: "satellite", label: "Satellite" },
  { column: "start", label: "Start (UTC)", unit: "TIME" },
  { column: "duration", label: "Duration", unit: "SECONDS" },
  { column: "peakElevation", label: "Peak elevation", unit: "DEGREES" },
  { column: "peakRange", label: "Range at the peak", unit: "KILOMETRES" },
  { column: "startAzimuth", label: "Azimuth at the start", unit: "DEGREES" },
  { column: "endAzimuth", label: "Azimuth at the end", unit: "DEGREES" },
];

/** A path through rise, peak and set, as pairs of azimuth and elevation. The peak is taken as midway. */
function sketchOf(pass) {
  const turn = ((pass.endAzimuth - pass.startAzimuth + 540) % 360) - 180;
  const peak = [pass.startAzimuth + turn / 2, pass.peakElevation];
  return [[pass.startAzimuth, data.mask], peak, [pass.endAzimuth, data.mask]];
}

function addSky(parent, passes, samples) {
  const mostDrawn = 60;
  const size = Math.min(380, widthOf(parent));
  const rim = size / 2 - 25;
  const svg = addPicture(parent, size, size, "Sky plot").attr("id", "sky").append("g").attr("transform", "translate(" + [size / 2, size / 2] + ")");
  const radius = d3.scaleLinear([90, Math.min(0, data.mask)], [0, rim]);
  const spot = ([azimuth, elevation]) => d3.pointRadial(azimuth * RADIAN, radius(elevation));
  ["N", "E", "S", "W"].forEach((point, k) => {
    const [x, y] = d3.pointRadial((k * Math.PI) / 2, rim);
    svg.append("line").attr("x2", x).attr("y2", y).attr("stroke", "#dde3e9");
    svg.append("text").attr("x", x * 1.08).attr("y", y * 1.08 + 4).attr("text-anchor", "middle").text(point);
  });
  const bySatellite = d3.group(samples, (sample) => sample.satellite_id);
  const trackOf = (pass) => (bySatellite.get(pass.satellite_id) ?? [])
    .filter((sample) => sample.time >= pass.start && sample.time <= pass.end).map((sample) => [sample.azimuth, sample.elevation]);
  // Only a short, whole pass that the horizon bounds has a shape that three points tell.
  const canSketch = (pass) => !data.storedColumns.passes.includes("sensor_id") && !pass.startClipped && !pass.endClipped && pass.duration < 3600;
  const drawn = passes.slice(0, mostDrawn).map((pass) => [pass, data.tracks ? trackOf(pass) : canSketch(pass) ? sketchOf(pass) : []])
    .filter(([, points]) => points.length);
  const groups = svg.append("g").selectAll("g").data(drawn).join("g").attr("color", ([pass]) => pass.fill);
  groups.append("path").attr("d", ([, points]) => d3.line().curve(d3.curveNatural)(points.map(spot)))
    .attr("fill", "none").attr("stroke", "currentColor").attr("stroke-width", 1.5).attr("stroke-dasharray", data.tracks ? null : "5 3");
  groups.append("circle").attr("r", 2.5).attr("fill", "currentColor").attr("transform", ([, points]) => "translate(" + spot(points[0]) + ")");
  groups.append("title").text(([pass]) => pass.text + ", from " + describeTime(pass.start) + " UTC");
  for (const elevation of [0, 30, 60]) {
    svg.append("circle").attr("r", radius(elevation)).attr("fill", "none").attr("stroke", GREY);
    svg.append("text").attr("class", "halo").attr("x", 3).attr("y", 13 - radius(elevation)).text(elevation + "°");
  }
  const among = passes.length > mostDrawn ? "the first " + mostDrawn : passes.length;
  addNote(parent, "Draws " + drawn.length + " of " + among + " passes, each with a dot at its start.",
    data.tracks ? data.notes.tracks : "They are sketched from rise, peak and set, as if each began and ended at the minimum elevation. Add tracks to the outputs for true paths.");
}

function addPasses(section, design) {
  const satelliteName = satelliteNames(design);
  const passes = rowsOfDesign(data.passes, design).map((pass) => ({
    ...pass, end: pass.start + pass.duration, satellite: satelliteName(pass.satellite_id),
    fill: elevationColour(Math.round(pass.peakElevation)),
    text: satelliteName(pass.satellite_id) + " over " + siteName(pass.site_id) + ", peak " + pass.peakElevation.toFixed(1) + "°",
  }));
  if (!passes.length) {
    addNote(section, data.passes ? "No named site has a pass." : "Add passes to the outputs for a timeline and sky plots.");
    return;
  }
  const bySite = d3.group(passes, (pass) => pass.site_id);
  const samples = d3.group(rowsOfDesign(data.tracks, design), (sample) => sample.site_id);
  const choice = { site: namedSites.find((site) => bySite.has(site.site_id)).site_id, rows: "satellites" };
  section.append("h3").text("Passes");
  const bar = section.append("div");
  addMenu(bar, "Site", [...siteNamesById.keys()], siteName, choice.site, (site) => show({ site }));
  addMenu(bar, "Rows", ["satellites", "sites"], (rows) => (rows === "sites" ? "all sites" : "satellites over this site"), choice.rows, (rows) => show({ rows }));
  const [buttons, detail] = [bar.append("span"), section.append("div")];

  function show(change) {
    const { site, rows } = Object.assign(choice, change);
    const own = bySite.get(site) ?? [];
    const timeline = rows === "sites" || !own.length
      ? namedSites.map((each) => ({ name: each.name, intervals: bySite.get(each.site_id) ?? [] }))
      : rowsBySatellite(own, satelliteName);
    addTimeline(buttons.text(""), detail.text(""), timeline, design, data.cutAt.passes?.[design]);
    addColourKey(detail, elevationColour, PASS_COLUMNS[3]);
    addNote(detail, data.notes.passes);
    const beside = detail.append("div").attr("class", "beside");
    addSky(beside.append("div"), own, samples.get(site) ?? []);
    addTable(beside.append("div").attr("id", "pass-table"), PASS_COLUMNS, own);
  }
  show({});
}

function addNamedSites(parent, picture, design) {
  const figures = data.figures?.[design] ?? {};
  if (!namedSites.length || (!data.figures[design] && !data.passes)) return;
  const section = sectionFor(parent, picture);
  const shown = data.siteTableShows.filter((key) => key in figures);
  const where = [{ column: "name", label: "Site" }, { column: "lat_deg", label: "Latitude (deg)" }, { column: "lon_deg", label: "Longitude (deg)" }];
  addTable(section.append("div").attr("id", "site-table"), [...where, ...shown.map(siteQuantity)],
    namedSites.map((site) => ({ ...site, ...Object.fromEntries(shown.map((key) => [key, figures[key][site.index]])) })));
  addNote(section, data.notes.sites);
  addPasses(section, design);
}
