// Routes between sites, and the closest approaches of satellites.

const ROUND_TRIP = { label: "Round-trip time", unit: "MILLISECONDS" };
const siteNamesById = new Map(namedSites.map((site) => [site.site_id, site.name]));

function pairName(row) {
  return [row.from_site_id, row.to_site_id].map((id) => siteNamesById.get(id) ?? "Site " + id).join(" – ");
}

function addRoundTrips(section, samples, design) {
  const pairs = d3.groups(samples, (sample) => sample.from_site_id + " " + sample.to_site_id).map(([, own]) => own);
  const start = data.windows[design]?.[0] ?? samples[0].time;
  const choices = ["first", ...pairs.keys()];
  const several = pairs.length > PALETTE.length ? "the first " + PALETTE.length : "all";
  addMenu(section, "Pair", choices, (choice) => (choice === "first" ? several : pairName(pairs[choice][0])), "first", show);
  const picture = section.append("div").attr("id", "round-trips");

  function show(choice) {
    const shown = choice === "first" ? pairs.slice(0, PALETTE.length) : [pairs[choice]];
    const x = scaleFromZero(samples.map((sample) => sample.time - start));
    const y = scaleFromZero(shown.flat().map((sample) => sample.rtt_ms));
    const svg = addChart(picture.text(""), 300, x, { label: "Time from the window's start", unit: "SECONDS" }, y, ROUND_TRIP);
    shown.forEach((own, k) => addLine(svg, own.map((sample) => [sample.time - start, sample.rtt_ms]), x, y, PALETTE[k]).attr("stroke-width", 1.5));
    addLegend(picture, shown.map((own, k) => ({ text: pairName(own[0]), fill: PALETTE[k] })));
    addNote(picture, "A line breaks where there is no route.", data.notes.routes);
  }
  show("first");
}

function addRoutes(parent, design) {
  const mostBars = 20;
  const samples = rowsOfDesign(data.routes, design);
  const pairs = rowsOfDesign(data.route_statistics, design).map((pair) => ({ ...pair, name: pairName(pair) }));
  if (!samples.length && !pairs.length) return;
  const section = addSection(parent, "routes", "Routes");
  if (samples.length) addRoundTrips(section, samples, design);
  if (!pairs.length) return;
  section.append("h3").text("By pair of sites");
  const slowest = d3.sort(pairs, (pair) => -(pair.mean_rtt_ms ?? Infinity)).slice(0, mostBars);
  addBars(section, slowest.map((pair) => ({
    name: pair.name, value: pair.mean_rtt_ms, range: pair.mean_rtt_ms === null ? undefined : [pair.min_rtt_ms, pair.max_rtt_ms],
  })), ROUND_TRIP);
  addNote(section, "The mean, on a line from the least to the greatest.",
    pairs.length > mostBars && "Shows the slowest " + mostBars + " of " + describe(pairs.length) + ".", data.notes.route_statistics);
  const figures = Object.keys(data.declared.route_statistics).map((column) => quantityOf("route_statistics", column));
  addTable(section, [{ column: "name", label: "Pair" }, ...figures], pairs);
}

function addSeparation(parent, design) {
  const mostBars = 12;
  const nameOf = satelliteNames(design);
  const approaches = d3.sort(rowsOfDesign(data.separation, design).filter((row) => row.distance_km !== null), (row) => row.distance_km)
    .map((row) => ({ ...row, satellite: nameOf(row.satellite_id), other: nameOf(row.other_satellite_id) }));
  if (!approaches.length) return;
  const section = addSection(parent, "separation", "Separation");
  const distance = { column: "distance_km", label: "Closest approach", unit: "KILOMETRES" };
  const pairs = d3.groups(approaches, (row) => String(d3.sort([row.satellite_id, row.other_satellite_id]))).map(([, [first]]) => first);
  addBars(section, pairs.slice(0, mostBars).map((row) => ({ name: row.satellite + " – " + row.other, value: row.distance_km })), distance);
  addNote(section, pairs.length > mostBars && "Shows the closest " + mostBars + " pairs.", "The table has each satellite's closest approach to any other.", data.notes.separation);
  addTable(section, [{ column: "satellite", label: "Satellite" }, { column: "other", label: "Comes closest to" }, distance,
    { column: "time", label: "Time (UTC)", unit: "TIME" }], approaches);
}
