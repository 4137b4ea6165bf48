// The base map: an equirectangular projection, with Natural Earth's land.

const places = rowsOf(data.places).map((place, index) => ({ ...place, index }));
const stations = places.filter((place) => place.name !== null);
const field = places.filter((place) => place.name === null);
const WHOLE_WORLD = { west: -180, east: 180, south: -90, north: 90 };

/** The land as GeoJSON. TopoJSON stores each arc as quantised steps, and a ring as a list of arcs. */
const land = (() => {
  const { arcs, objects, transform } = JSON.parse(document.getElementById("land").textContent);
  const lines = arcs.map((steps) => d3.transpose([0, 1].map((axis) =>
    Array.from(d3.cumsum(steps, (step) => step[axis]), (sum) => sum * transform.scale[axis] + transform.translate[axis]))));
  const ring = (ids) => ids.flatMap((id, k) => (id < 0 ? d3.reverse(lines[~id]) : lines[id]).slice(k ? 1 : 0));
  return { type: "MultiPolygon", coordinates: objects.land.geometries[0].arcs.map((rings) => rings.map(ring)) };
})();

/** The part of the world that holds some places with a margin, and is at least twice as wide as high. */
function viewAround(points, margin) {
  const fit = (key, limit, atLeast) => {
    const [low, high] = d3.extent(points, (point) => point[key]);
    const half = Math.min(limit, Math.max(atLeast, (high - low) * 0.55 + margin));
    const middle = Math.max(half - limit, Math.min(limit - half, (low + high) / 2));
    return [middle - half, middle + half];
  };
  const [lonLow, lonHigh] = fit("lon_deg", 180, 0.5);
  const [south, north] = fit("lat_deg", 90, (lonHigh - lonLow) / 4);
  const [west, east] = fit("lon_deg", 180, north - south);
  return { west, east, south, north };
}

/** Adds a map. `layer` lies over the land and under the coastlines. */
function addMap(parent, view, description) {
  const [left, top, width] = [60, 8, WIDTH - 80];
  const height = Math.round((width * (view.north - view.south)) / (view.east - view.west));
  const svg = addPicture(parent, WIDTH, top + height + 24, description);
  const x = d3.scaleLinear([view.west, view.east], [left, left + width]);
  const y = d3.scaleLinear([view.north, view.south], [top, top + height]);
  const projection = d3.geoEquirectangular().scale(((x(1) - x(0)) * 180) / Math.PI).translate([x(0), y(0)])
    .clipExtent([[left, top], [left + width, top + height]]);
  const path = d3.geoPath(projection).digits(1);
  const addFrame = () => svg.append("rect").attr("x", left).attr("y", top).attr("width", width).attr("height", height);
  addFrame().attr("fill", "#f3f8fc");
  svg.append("path").attr("d", path(land)).attr("fill", "#e7e5df");
  const layer = svg.append("g");
  // A dark line on a light one shows at both ends of the colour scale.
  for (const [stroke, thickness] of [["white", 1.8], ["#111", 0.6]]) {
    svg.append("path").attr("d", path(land)).attr("fill", "none").attr("stroke-linejoin", "round")
      .attr("stroke", stroke).attr("stroke-opacity", 0.7).attr("stroke-width", thickness);
  }
  addFrame().attr("fill", "none").attr("stroke", GREY);
  const degrees = (axis, scale, below, above) => {
    const [low, high] = d3.extent(scale.domain());
    const ticks = high - low > 120 ? d3.range(Math.ceil(low / 30) * 30, high + 1e-9, 30) : scale.ticks(7);
    return axis(scale).tickValues(ticks).tickSizeOuter(0)
      .tickFormat((angle) => Math.abs(angle) + "°" + (angle % 180 === 0 ? "" : angle < 0 ? below : above));
  };
  svg.append("g").attr("transform", "translate(0," + (top + height) + ")").call(degrees(d3.axisBottom, x, "W", "E"));
  svg.append("g").attr("transform", "translate(" + left + ",0)").call(degrees(d3.axisLeft, y, "S", "N"));
  return { svg, layer, path, x, y, left, top, width, height };
}

/** Marks the stations on a map, and names them if they are few. */
function addStationMarks(map, fillOf) {
  const marks = map.svg.append("g").selectAll("g").data(stations).join("g")
    .attr("transform", (station) => "translate(" + [map.x(station.lon_deg), map.y(station.lat_deg)] + ")");
  marks.append("circle").attr("r", 6.5).attr("fill", "white").attr("stroke", "#111");
  marks.append("circle").attr("r", 4.5).attr("fill", fillOf).append("title").text((station) => station.name);
  if (stations.length <= 30) {
    const side = (station) => (map.x(station.lon_deg) > WIDTH - 180 ? -1 : 1);
    marks.append("text").attr("class", "halo").attr("x", (station) => 10 * side(station)).attr("y", 4)
      .attr("text-anchor", (station) => (side(station) < 0 ? "end" : "start")).text((station) => shorten(station.name, 24));
  }
  return marks;
}
