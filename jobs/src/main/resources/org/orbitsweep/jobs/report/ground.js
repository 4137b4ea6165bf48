// Ground tracks and swaths. d3's spherical geometry cuts them at 180°.

// The palette of Okabe and Ito (2008), less its yellow and black.
const TRACK_COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

/** A sensor's strip, as a quadrangle for each step. Each is wound so that it holds the smaller side. */
function stripOf(samples) {
  const edge = (sample, side) => [sample[side + "_lon_deg"], sample[side + "_lat_deg"]];
  const coordinates = d3.pairs(samples, (a, b) => [edge(a, "left"), edge(b, "left"), edge(b, "right"), edge(a, "right"), edge(a, "left")])
    .filter((ring) => !ring.flat().includes(null))
    .map((ring) => [d3.geoArea({ type: "Polygon", coordinates: [ring] }) > 2 * Math.PI ? ring.reverse() : ring]);
  return { type: "MultiPolygon", coordinates };
}

function addGround(parent, design) {
  const bySatellite = (sheet) => d3.group(rowsOfDesign(sheet, design), (sample) => sample.satellite_id);
  const swaths = bySatellite(data.swaths);
  const tracks = data.ephemeris ? bySatellite(data.ephemeris) : swaths;
  if (!tracks.size) return;
  const section = addSection(parent, "ground", swaths.size ? "Ground tracks and swaths" : "Ground tracks");
  const names = satelliteNames(design);
  const ids = d3.sort(tracks.keys());
  const colour = d3.scaleOrdinal(ids, TRACK_COLOURS);
  const first = ids.length > TRACK_COLOURS.length ? ids[0] : "all";
  addMenu(section, "Satellite", ["all", ...ids], (id) => names.get(id) ?? id, first, show);
  const map = addMap(section, WHOLE_WORLD, "Ground tracks");
  addStationMarks(map, "#111");
  const key = section.append("p").attr("class", "readout");
  const [from, to] = d3.extent([...tracks.values()].flat(), (sample) => new Date(sample.time * 1000));
  addNote(section, "From " + spell(from) + " to " + spell(to) + " UTC. A dot marks the start.",
    data.notes.ground, data.notes.ephemeris, data.notes.swaths);

  function show(choice) {
    const chosen = choice === "all" ? ids : [choice];
    map.layer.text("");
    key.text("");
    for (const id of chosen) {
      const group = map.layer.append("g").attr("fill", colour(id));
      const coordinates = tracks.get(id).map((sample) => [sample.lon_deg, sample.lat_deg]);
      group.append("title").text(names.get(id));
      for (const samples of d3.group(swaths.get(id) ?? [], (sample) => sample.sensor_id).values()) {
        group.append("path").attr("class", "swath").attr("d", map.path(stripOf(samples))).attr("opacity", 0.3);
      }
      group.append("path").attr("class", "track").attr("d", map.path({ type: "LineString", coordinates }))
        .attr("fill", "none").attr("stroke", colour(id)).attr("stroke-width", 1.1);
      group.append("path").attr("d", map.path({ type: "Point", coordinates: coordinates[0] }));
      if (chosen.length <= TRACK_COLOURS.length) {
        key.append("span").style("color", colour(id)).text("● ");
        key.append("span").style("margin-right", "16px").text(names.get(id));
      }
    }
  }
  show(first);
}
