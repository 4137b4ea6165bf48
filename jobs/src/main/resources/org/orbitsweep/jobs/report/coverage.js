// Any figure of the sites, on a map and by latitude; the area covered against time; and the groups.

const gridPoints = places.filter((place) => place.grid !== null);
let mappedFigure;

/** The quantity of a key of data.figures, which is a table's name, a dot and a column's. */
function siteQuantity(key) {
  return { ...quantityOf(...key.split(".")), column: key };
}

function addByLatitude(parent, values, quantity) {
  const known = gridPoints.filter((place) => values[place.index] !== null);
  if (!known.length) return;
  const [south, north] = spanOf(known.map((place) => place.lat_deg));
  const count = Math.min(90, Math.ceil(Math.sqrt(known.length) * 1.5));
  const bandOf = (place) => Math.round(((place.lat_deg - south) / (north - south)) * count);
  const valueOf = (place) => values[place.index];
  const bands = d3.sort(d3.group(known, bandOf), ([band]) => band).map(([, members]) => {
    const weight = d3.sum(members, (place) => place.weight);
    return {
      latitude: d3.mean(members, (place) => place.lat_deg),
      mean: weight > 0 ? d3.sum(members, (place) => place.weight * valueOf(place)) / weight : d3.mean(members, valueOf),
      range: d3.extent(members, valueOf),
    };
  });
  const [x, y] = [scaleAround([south, north], 0.01), scaleAround(bands.flatMap((band) => band.range))];
  const svg = addChart(parent, 280, x, { label: "Latitude", unit: "DEGREES" }, y, quantity);
  // No line is drawn over latitudes that hold no site, as between two countries.
  const widest = Math.max((4 * (north - south)) / count, 2 * d3.max(grids, (grid) => grid.reach));
  const broken = bands.flatMap((band, k) => (k && band.latitude - bands[k - 1].latitude > widest ? [null, band] : [band]));
  svg.append("path").attr("fill", BLUE).attr("opacity", 0.18)
    .attr("d", d3.area((band) => x(band.latitude), (band) => y(band.range[0]), (band) => y(band.range[1])).defined(Boolean)(broken));
  addLine(svg, broken.map((band) => [band?.latitude, band?.mean ?? null]), x, y, BLUE);
  addNote(parent, "The weighted mean in each band of latitude, and the range of its " + (data.cellDeg ? "cells." : "sites."));
}

function addCoverCurve(parent, curves) {
  const x = scaleFromZero(curves.flatMap((curve) => curve.points.map(([time]) => time)));
  const y = d3.scaleLinear([0, 1], []);
  const covered = { label: gridPoints.length ? "Area covered at least once" : "Sites covered at least once", unit: "SHARE" };
  const svg = addChart(parent, 280, x, { label: "Time from the window's start", unit: "SECONDS" }, y, covered);
  const reached = (curve) => curve.points.at(-1)?.[1] ?? 0;
  const entries = curves.map((curve, k) => ({
    text: (curve.group ?? "All sites") + (reached(curve) < 1 ? ", up to " + describeShare(reached(curve)) : ""),
    fill: k ? PALETTE[k - 1] : INK,
  }));
  curves.forEach((curve, k) => {
    if (curve.isSketch) {
      svg.append("g").selectAll("circle").data(curve.points).join("circle").attr("r", 4).attr("fill", INK)
        .attr("cx", ([time]) => x(time)).attr("cy", ([, share]) => y(share));
    } else {
      addLine(svg, [[0, 0], ...curve.points], x, y, entries[k].fill, d3.curveStepAfter);
    }
  });
  if (curves[0].isSketch) addNote(parent, "These are the summary's percentiles. Add coverage to the outputs for the whole curve, and for a map.");
  else addLegend(parent, entries);
  addNote(parent, data.notes.curves);
}

function describePlace(place) {
  const who = place.name ?? (place.site_id === null ? "The cell" : "Site " + place.site_id);
  return who + " at " + place.lat_deg.toFixed(2) + "°, " + place.lon_deg.toFixed(2) + "°";
}

/** Adds the map of a design's figures. `whenShown` gets the values and the quantity of each one that is chosen. */
function addFigureMap(section, figures, opensOn, whenShown) {
  const keys = Object.keys(figures);
  const varies = (key) => new Set(figures[key]?.filter((value) => value !== null)).size > 1;
  let shown = mappedFigure ?? [...opensOn, ...keys].find(varies) ?? opensOn.filter((key) => key in figures).at(-1) ?? keys[0];
  const bar = section.append("div");
  addMenu(bar, "Figure", keys, (key) => siteQuantity(key).label, shown, (key) => show((mappedFigure = key)));
  const map = addMap(bar, section, viewAround(places, d3.max(grids, (grid) => grid.reach) ?? 8), "Map of the chosen figure");
  const loose = places.filter((place) => place.grid === null);
  addMarks(map, stations, d3.symbolTriangle, 70);
  const dots = addMarks(map, loose, d3.symbolCircle, loose.length > 300 ? 24 : 110).select(".mark");
  const key = section.append("div");
  const readout = section.append("p").attr("class", "readout").text("Point at the map for a value.");
  const meaning = addNote(section);
  const isNeverSeen = (place) => figures[data.passCount]?.[place.index] === 0;
  let owners = ownersOf(map);
  let fills;

  function show(figure) {
    shown = figure;
    const [values, quantity] = [figures[figure], siteQuantity(figure)];
    const span = spanOf(values.filter((value, k) => !isNeverSeen(places[k])));
    const colour = d3.scaleSequential(quantity.better === "LOWER" ? span.reverse() : span, d3.interpolateViridis);
    fills = places.map((place) => (isNeverSeen(place) ? NEVER_SEEN : values[place.index] === null ? NO_VALUE : colour(values[place.index])));
    paintCells(map, owners, fills);
    dots.attr("fill", (place) => fills[place.index]);
    const others = [{ fill: NEVER_SEEN, text: "never seen" }, { fill: NO_VALUE, text: "no value" }].filter(({ fill }) => fills.includes(fill));
    const station = stations.some(map.shows) ? [{ text: "station", symbol: d3.symbolTriangle, size: 60, fill: "white", stroke: INK }] : [];
    addColourKey(key.text(""), colour, quantity, [...others, ...station]);
    meaning.text([quantity.meaning, data.notes.map].join(" "));
    whenShown(values, quantity);
  }

  map.whenSettled = () => paintCells(map, (owners = ownersOf(map)), fills);
  map.svg.on("pointermove pointerdown", (event) => {
    const [column, row] = d3.pointer(event).map(Math.floor);
    const marked = d3.select(event.target).datum();
    const place = marked?.index === undefined ? places[owners[row * map.width + column]] : marked;
    if (!place) return;
    const quantity = siteQuantity(shown);
    readout.text(describePlace(place) + (isNeverSeen(place) ? ", never seen" : "") + ". " + quantity.label + ": " + describe(figures[shown][place.index], quantity));
  });
  return () => show(shown);
}

function addSiteMap(parent, picture, design) {
  const figures = places.length ? data.figures[design] : undefined;
  const curves = data.curves?.[design];
  if (!figures && !curves) return;
  const section = sectionFor(parent, picture);
  const showMap = figures && addFigureMap(section, figures, picture.opensOn, (values, quantity) => addByLatitude(byLatitude.text(""), values, quantity));
  const charts = section.append("div").classed("pair", Boolean(curves && figures && gridPoints.length));
  if (curves) addCoverCurve(charts.append("div").attr("id", "cover-curve"), curves);
  const byLatitude = charts.append("div").attr("id", "latitude");
  showMap?.();
}

function addGroups(parent, picture, design) {
  const groups = rowsOfDesign(data.groups, design);
  if (!groups.length) return;
  const section = sectionFor(parent, picture);
  addRanking(section, "groups", groups, (row) => row.group, data.groupFigures);
  const figures = data.topics.flatMap((topic) => topic.figures).filter((column) => data.groups.columns.includes(column));
  addTable(section, [{ column: "group", label: "Group" }, ...figures.map((column) => quantityOf("groups", column))], groups);
}
