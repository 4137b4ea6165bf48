// Ground tracks and swaths. d3's spherical geometry cuts them at 180°.

/** A sensor's strip, as a quadrangle for each step. Each is wound so that it holds the smaller side. */
function stripOf(samples) {
  const edge = (sample, side) => [sample[side + "Longitude"], sample[side + "Latitude"]];
  const coordinates = d3.pairs(samples, (a, b) => [edge(a, "left"), edge(b, "left"), edge(b, "right"), edge(a, "right"), edge(a, "left")])
    .filter((ring) => !ring.flat().includes(null))
    .map((ring) => [d3.geoArea({ type: "Polygon", coordinates: [ring] }) > 2 * Math.PI ? ring.reverse() : ring]);
  return { type: "MultiPolygon", coordinates };
}

function addGroundTracks(parent, picture, design) {
  const bySatellite = (table) => d3.group(rowsOfDesign(table, design), (sample) => sample.satellite_id);
  const swaths = bySatellite(data.swaths);
  const tracks = data.ephemeris ? bySatellite(data.ephemeris) : swaths;
  if (!tracks.size) return;
  const section = sectionFor(parent, { ...picture, heading: picture.heading + (swaths.size ? " and swaths" : "") });
  const nameOf = satelliteNames(design);
  const ids = d3.sort(tracks.keys());
  const colour = d3.scaleOrdinal(ids, PALETTE);
  const first = ids.length > PALETTE.length ? ids[0] : "all";
  const bar = section.append("div");
  addMenu(bar, "Satellite", ["all", ...ids], (id) => (id === "all" ? id : nameOf(id)), first, show);
  const map = addMap(bar, section, WHOLE_WORLD, "Ground tracks");
  addMarks(map, namedSites, d3.symbolCircle, 60);
  addMarks(map, stations, d3.symbolTriangle, 70);
  const key = section.append("div");
  const [from, to] = d3.extent([...tracks.values()].flat(), (sample) => sample.time);
  addNote(section, "From " + describeTime(from) + " to " + describeTime(to) + " UTC. A dot marks the start.",
    data.notes.ground, data.notes.ephemeris, data.notes.swaths);

  function show(choice) {
    const chosen = choice === "all" ? ids : [choice];
    map.layer.text("");
    for (const id of chosen) {
      const group = map.layer.append("g").attr("color", colour(id));
      const coordinates = tracks.get(id).map((sample) => [sample.longitude, sample.latitude]);
      for (const samples of d3.group(swaths.get(id) ?? [], (sample) => sample.sensor_id).values()) {
        group.append("path").attr("class", "swath").attr("d", map.path(stripOf(samples))).attr("fill", "currentColor").attr("opacity", 0.3);
      }
      group.append("path").attr("class", "outline track").attr("d", map.path({ type: "LineString", coordinates }))
        .attr("stroke", "currentColor").attr("stroke-width", 1.1);
      group.append("path").attr("class", "outline").attr("d", "M" + [coordinates[0][0], -coordinates[0][1]] + "h0.001")
        .attr("stroke", "currentColor").attr("stroke-width", 9).attr("stroke-linecap", "round");
    }
    addLegend(key.text(""), chosen.length > PALETTE.length ? [] : chosen.map((id) => ({ text: nameOf(id), fill: colour(id) })));
  }
  show(first);
}
