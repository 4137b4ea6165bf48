// Any figure of the sites, on a map and by latitude.

const NEVER_SEEN = "#c4c4c4";
const NO_VALUE = "#f6dcc8";
const RADIAN = Math.PI / 180;
let chosenFigure;

/** How far a place's colour reaches, in degrees: enough to meet its neighbours', and no further. */
function reachOf(points) {
  const spots = points.map((point) => [point.lon_deg, point.lat_deg]);
  const triangles = spots.length < 3 ? [] : Array.from(d3.Delaunay.from(spots).trianglePolygons());
  const longestSide = (corners) => d3.max(d3.pairs(corners, d3.geoDistance)) / RADIAN;
  return Math.min(25, 0.66 * d3.quantile(triangles, 0.8, longestSide) || 2);
}

/** For each pixel of a map, the index of the nearest place on the sphere, or -1 if none is in reach. */
function nearestPlaces(map, reach) {
  const { width, height, x, y } = map;
  const owners = new Int32Array(width * height).fill(-1);
  const closeness = new Float64Array(width * height).fill(Math.cos(reach * RADIAN));
  const longitudes = d3.range(width).map((column) => x.invert(map.left + column + 0.5) * RADIAN);
  const [cosLon, sinLon] = [longitudes.map(Math.cos), longitudes.map(Math.sin)];
  const perDegree = x(1) - x(0);
  const wraps = x.domain()[1] - x.domain()[0] > 359.99;
  for (const place of field) {
    const [lat, lon] = [place.lat_deg * RADIAN, place.lon_deg * RADIAN];
    const [east, north] = [Math.cos(lon), Math.sin(lon)];
    const [middle, level] = [Math.floor(x(place.lon_deg) - map.left), y(place.lat_deg) - map.top];
    const last = Math.min(height - 1, level + reach * perDegree);
    for (let row = Math.max(0, Math.floor(level - reach * perDegree)); row <= last; row++) {
      const rowLat = y.invert(map.top + row + 0.5) * RADIAN;
      const [sines, cosines] = [Math.sin(lat) * Math.sin(rowLat), Math.cos(lat) * Math.cos(rowLat)];
      const half = Math.min(width, Math.ceil((reach * perDegree) / Math.sqrt(cosines) * 1.6));
      for (let at = middle - half; at <= middle + half; at++) {
        const column = wraps ? (at + 2 * width) % width : at;
        const cosine = sines + cosines * (east * cosLon[column] + north * sinLon[column]);
        if (column >= 0 && column < width && cosine > closeness[row * width + column]) {
          closeness[row * width + column] = cosine;
          owners[row * width + column] = place.index;
        }
      }
    }
  }
  return owners;
}

/** The field as an image. What is never seen is striped, so that colour alone need not tell it. */
function paintField(map, owners, fills) {
  const canvas = Object.assign(document.createElement("canvas"), { width: map.width, height: map.height });
  const image = new ImageData(map.width, map.height);
  const colours = fills.map((fill) => d3.rgb(fill));
  const stripe = d3.rgb("white");
  owners.forEach((owner, pixel) => {
    if (owner < 0) return;
    const striped = fills[owner] === NEVER_SEEN && ((pixel % map.width) + Math.floor(pixel / map.width)) % 7 < 2;
    const { r, g, b } = striped ? stripe : colours[owner];
    image.data.set([r, g, b, 255], 4 * pixel);
  });
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas.toDataURL();
}

function addByLatitude(parent, values, figure) {
  const known = (field.length ? field : places).filter((place) => values[place.index] !== null);
  const [south, north] = spanOf(known.map((place) => place.lat_deg));
  const count = Math.min(90, Math.ceil(Math.sqrt(known.length) * 1.5));
  const bandOf = (place) => Math.round(((place.lat_deg - south) / (north - south)) * count);
  const bands = d3.sort(d3.group(known, bandOf), ([band]) => band).map(([, members]) => {
    const valueOf = (place) => values[place.index];
    const weight = d3.sum(members, (place) => place.weight);
    return {
      latitude: d3.mean(members, (place) => place.lat_deg),
      mean: weight > 0 ? d3.sum(members, (place) => place.weight * valueOf(place)) / weight : d3.mean(members, valueOf),
      range: d3.extent(members, valueOf),
    };
  });
  const x = d3.scaleLinear([Math.max(-90, Math.floor(south - 1)), Math.min(90, Math.ceil(north + 1))], []);
  const y = d3.scaleLinear(spanOf(bands.flatMap((band) => band.range)), []).nice();
  const svg = addChart(parent, WIDTH, 240, x, "latitude (°)", y, labelOf(figure));
  const along = (band) => x(band.latitude);
  if (field.length) {
    svg.append("path").attr("fill", BLUE).attr("opacity", 0.18)
      .attr("d", d3.area(along, (band) => y(band.range[0]), (band) => y(band.range[1]))(bands));
    svg.append("path").attr("fill", "none").attr("stroke", BLUE).attr("stroke-width", 1.5)
      .attr("d", d3.line(along, (band) => y(band.mean))(bands));
  }
  svg.append("g").selectAll("circle").data(bands).join("circle").attr("fill", BLUE)
    .attr("cx", along).attr("cy", (band) => y(band.mean)).attr("r", field.length ? 2 : 4)
    .append("title").text((band) => spell(band.mean));
  addNote(parent, "The weighted mean in each band of latitude" + (field.length ? ", and the range of its " + (data.gathered ? "cells." : "sites.") : "."));
}

function addCoverage(parent, design) {
  const figures = data.figures?.[design];
  if (!figures || !places.length) return;
  const section = addSection(parent, "coverage", "Coverage");
  const names = Object.keys(figures);
  const varies = (figure) => new Set(figures[figure] ?? []).size > 1;
  chosenFigure ??= ["coverage.covered_fraction", "coverage.mean_in_view", ...names].find(varies) ?? names[0];
  addMenu(section, "Figure", names, labelOf, chosenFigure, show);
  const reach = reachOf(field);
  const map = addMap(section, field.length ? viewAround(places, reach) : WHOLE_WORLD, "Map of the chosen figure");
  const owners = nearestPlaces(map, reach);
  const image = map.layer.append("image").attr("x", map.left).attr("y", map.top).attr("width", map.width).attr("height", map.height);
  const marks = addStationMarks(map, "white");
  const key = section.append("div");
  const readout = section.append("p").attr("class", "readout").text("Point at the map for a value.");
  addNote(section, data.notes.map);
  const byLatitude = section.append("div").attr("id", "latitude");
  const sightings = figures["coverage.pass_count"] ?? figures["elevation.visible_samples"];
  const isNeverSeen = (place) => sightings?.[place.index] === 0;

  function show(figure) {
    chosenFigure = figure;
    const values = figures[figure];
    const colour = d3.scaleSequential(spanOf(values.filter((value, k) => !isNeverSeen(places[k]))), d3.interpolateViridis);
    const fills = places.map((place) =>
      isNeverSeen(place) ? NEVER_SEEN : values[place.index] === null ? NO_VALUE : colour(values[place.index]));
    image.attr("href", paintField(map, owners, fills));
    marks.select("circle + circle").attr("fill", (station) => fills[station.index]);
    const others = [[NEVER_SEEN, "never seen"], [NO_VALUE, "no value"]].filter(([fill]) => fills.includes(fill));
    addKey(key.text(""), colour, labelOf(figure), others);
    addByLatitude(byLatitude.text(""), values, figure);
  }

  map.svg.on("pointermove", (event) => {
    const [column, row] = d3.pointer(event).map((at, axis) => Math.floor(at - [map.left, map.top][axis]));
    const station = d3.select(event.target).datum();
    const place = station?.name ? station : column >= 0 && column < map.width && places[owners[row * map.width + column]];
    if (!place) return;
    const who = place.name ?? (place.site_id === null ? "The cell" : "Site " + place.site_id);
    readout.text(who + " at " + place.lat_deg.toFixed(2) + "°, " + place.lon_deg.toFixed(2) + "°" +
      (isNeverSeen(place) ? ", never seen" : "") + ": " + labelOf(chosenFigure) + " = " + spell(figures[chosenFigure][place.index]));
  });
  show(chosenFigure);
}
