// The base map: an equirectangular projection that zooms, with Natural Earth's countries.

const RADIAN = Math.PI / 180;
const places = rowsOf(data.places).map((place, index) => ({ ...place, index }));
const namedSites = places.filter((place) => place.name !== null);
const stations = rowsOf(data.stations).map((station) => ({ ...station, name: station.name ?? "Station " + station.station_id }));
const siteNamesById = new Map(namedSites.map((site) => [site.site_id, site.name]));
const stationNamesById = new Map(stations.map((station) => [station.station_id, station.name]));
const siteName = (id) => siteNamesById.get(id) ?? "Site " + id;
const stationName = (id) => stationNamesById.get(id) ?? data.furtherStationNames?.[id] ?? "Station " + id;
const WHOLE_WORLD = { lon: 0, lat: 0, width: 360, height: 180 };

/** The countries as GeoJSON. TopoJSON stores each arc as quantised steps, and a ring as a list of arcs. */
const countries = (() => {
  const { arcs, objects, transform: { scale, translate } } = JSON.parse(document.getElementById("land").textContent);
  const lines = arcs.map((steps) => {
    let [x, y] = [0, 0];
    return steps.map((step) => [(x += step[0]) * scale[0] + translate[0], (y += step[1]) * scale[1] + translate[1]]);
  });
  const ring = (ids) => ids.flatMap((id, k) => (id < 0 ? d3.reverse(lines[~id]) : lines[id]).slice(k ? 1 : 0));
  const polygons = objects.countries.geometries.flatMap((country) => (country.type === "Polygon" ? [country.arcs] : country.arcs));
  return { type: "MultiPolygon", coordinates: polygons.map((rings) => rings.map(ring)) };
})();

/** The countries' rings on the plane, by the meridian in its middle, since a sweep draws the same map for each design. */
const projectedRings = new Map();

function projectCountries(projection) {
  const rings = [];
  const pen = { moveTo: (x, y) => rings.push([[x, y]]), lineTo: (x, y) => rings.at(-1).push([x, y]), closePath: () => {} };
  d3.geoPath(projection, pen)(countries);
  return rings.map((points) => ({ points, across: d3.extent(points, ([x]) => x), down: d3.extent(points, ([, y]) => y) }));
}

/** The path of the rings in or near a map's view, with no more detail than a pixel shows. That keeps it quick to move. */
function outlineOf(rings, { x, y }) {
  const isNear = ([low, high], [from, to]) => high > 2 * from - to && low < 2 * to - from;
  const pixel = 1 / (y(0) - y(1));
  const isShown = (ring) => isNear(ring.across, x.domain()) && isNear(ring.down, y.domain().map((lat) => -lat));
  return rings.filter(isShown).map(({ points }) => {
    const kept = [points[0]];
    for (const point of points) {
      if (Math.abs(point[0] - kept.at(-1)[0]) + Math.abs(point[1] - kept.at(-1)[1]) > 1.5 * pixel) kept.push(point);
    }
    return kept.length < 2 ? "" : d3.line()(kept) + "Z";
  }).join("");
}

/** The part of the world that holds some places with a margin. It leaves out the widest stretch of empty meridians. */
function viewAround(points, margin) {
  const longitudes = d3.sort(points.map((point) => point.lon_deg));
  const [east, west] = d3.greatest(d3.pairs([...longitudes, longitudes[0] + 360]), ([from, to]) => to - from);
  const [south, north] = d3.extent(points, (point) => point.lat_deg);
  const width = 1.1 * (360 - (west - east)) + 2 * margin;
  const lon = width > 270 ? 0 : (((east + west) / 2) % 360) - 180;
  return width > 270 ? WHOLE_WORLD : { lon, lat: (south + north) / 2, width, height: 1.1 * (north - south) + 2 * margin };
}

/**
 * Adds a map. Its `layer` takes paths in degrees, as `path` makes them, and `x` and `y` give pixels
 * at the present zoom. `whenSettled` is called after each move.
 */
function addMap(bar, parent, view, description) {
  const width = widthOf(parent);
  const squeeze = view.width > 120 ? 1 : Math.max(0.3, Math.cos(view.lat * RADIAN));
  const tallest = Math.min(560, 1.1 * width);
  const perDegree = Math.min(width / (view.width * squeeze), tallest / Math.min(180, view.height));
  const height = Math.round(Math.min(180 * perDegree, Math.max(0.4 * width, view.height * perDegree)));
  const reach = height / 2 / perDegree;
  const middle = Math.max(reach - 90, Math.min(90 - reach, view.lat));
  const span = width / 2 / perDegree / squeeze;
  const [wholeX, wholeY] = [d3.scaleLinear([-span, span], [0, width]), d3.scaleLinear([middle + reach, middle - reach], [0, height])];
  const projection = d3.geoEquirectangular().rotate([-view.lon, 0]).scale(1 / RADIAN).translate([0, 0]).precision(0.02);
  const path = d3.geoPath(projection);
  if (!projectedRings.has(view.lon)) projectedRings.set(view.lon, projectCountries(projection));

  const svg = addPicture(parent, width, height, description).attr("class", "map").style("background", "#eef5fa");
  const below = svg.append("g");
  const field = svg.append("image").attr("width", width).attr("height", height);
  const above = svg.append("g");
  below.append("path").attr("class", "countries").attr("fill", "#e7e5df");
  const layer = above.append("g");
  // A dark line on a light one shows at both ends of the colour scale.
  for (const [stroke, thickness] of [["#fff8", 1.5], ["#222", 0.5]]) {
    above.append("path").attr("class", "outline countries").attr("stroke", stroke).attr("stroke-width", thickness);
  }
  const [degrees, marks] = [svg.append("g"), svg.append("g")];
  const fromMiddle = (lon) => ((((lon - view.lon + 180) % 360) + 360) % 360) - 180;
  const map = { svg, field, layer, marks, path, width, height, fromMiddle, middleLon: view.lon, whenSettled: () => {} };
  map.shows = (place) => d3.min([map.x(fromMiddle(place.lon_deg)) / width, map.y(place.lat_deg) / height], (at) => at * (1 - at)) >= 0;
  const drawCountries = () => svg.selectAll(".countries").attr("d", outlineOf(projectedRings.get(view.lon), map));
  let painted = d3.zoomIdentity;

  map.move = (transform = d3.zoomTransform(svg.node())) => {
    const [x, y] = [transform.rescaleX(wholeX), transform.rescaleY(wholeY)];
    Object.assign(map, { x, y });
    [below, above].forEach((group) => group.attr("transform", "matrix(" + [x(1) - x(0), 0, 0, y(0) - y(1), x(0), y(0)] + ")"));
    field.attr("transform", transform.scale(1 / painted.k).translate(-painted.x, -painted.y));
    marks.selectChildren().attr("transform", (place) => "translate(" + [x(fromMiddle(place.lon_deg)), y(place.lat_deg)] + ")");
    addDegrees(degrees.text(""), map);
  };
  addZoom(bar, svg, [width, height], 200).on("zoom", (event) => map.move(event.transform)).on("end", (event) => {
    if (String(event.transform) === String(painted)) return;
    painted = event.transform;
    map.move();
    drawCountries();
    map.whenSettled();
  });
  map.move();
  drawCountries();
  return map;
}

/** Writes longitudes along a map's foot, and latitudes up its left side. */
function addDegrees(group, { x, y, width, height, middleLon }) {
  const ticks = ([from, to], count) => {
    const step = Math.abs(to - from) / count > 15 ? 30 * Math.ceil(Math.abs(to - from) / count / 40) : Math.abs(d3.tickStep(from, to, count));
    return d3.range(Math.ceil(Math.min(from, to) / step), Math.max(from, to) / step).map((k) => k * step);
  };
  const name = (angle, below, above) => d3.format(".5~r")(Math.abs(angle)) + "°" + (angle % 180 === 0 ? "" : angle < 0 ? below : above);
  const write = (left, top, anchor, text) => group.append("text").attr("class", "halo").style("font-size", "10px")
    .attr("x", left).attr("y", top).attr("text-anchor", anchor).text(text);
  for (const lon of ticks([x.invert(30) + middleLon, x.invert(width - 20) + middleLon], width / 110)) {
    write(x(lon - middleLon), height - 4, "middle", name(lon - 360 * Math.round(lon / 360), "W", "E"));
  }
  ticks([y.invert(10), y.invert(height - 20)], height / 90).forEach((lat) => write(3, y(lat) + 3, "start", name(lat, "S", "N")));
}

/** Marks places on a map, and names them if they are few. */
function addMarks(map, points, symbol, size) {
  const marks = map.marks.selectAll(null).data(points).join("g");
  if (size > 50) marks.append("path").attr("d", d3.symbol(symbol, size)).attr("stroke", "white").attr("stroke-width", 4);
  marks.append("path").attr("class", "mark").attr("d", d3.symbol(symbol, size)).attr("fill", "white").attr("stroke", INK).attr("stroke-width", size > 50 ? 1.2 : 0.3);
  const named = marks.filter((point) => point.name !== null);
  named.append("title").text((point) => point.name);
  if (named.size() <= map.width / 30) {
    const side = (point) => (map.x(map.fromMiddle(point.lon_deg)) > map.width - 130 ? -1 : 1);
    named.append("text").attr("class", "halo").attr("x", (point) => 10 * side(point)).attr("y", 4)
      .attr("text-anchor", (point) => (side(point) < 0 ? "end" : "start")).text((point) => shorten(point.name, 20));
  }
  map.move();
  return marks;
}
