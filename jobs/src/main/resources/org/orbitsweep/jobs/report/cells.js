// A grid's cells: each pixel within the grid's area belongs to the nearest of its points.

const NEVER_SEEN = "#b4b4b4";
const NO_VALUE = "#f6dcc8";

/** For a result that does not record its grids: a spacing from the points' own distances, and the box around them. */
function guessGrid(points) {
  const spots = points.map((point) => [point.lon_deg, point.lat_deg]);
  const triangles = spots.length < 3 ? [] : Array.from(d3.Delaunay.from(spots).trianglePolygons());
  const longestSide = (corners) => d3.max(d3.pairs(corners, d3.geoDistance)) / RADIAN;
  const spacing = Math.min(20, 0.6 * d3.quantile(triangles, 0.8, longestSide) || 2);
  const [[west, east], [south, north]] = [0, 1].map((axis) => d3.extent(spots, (spot) => spot[axis]));
  const half = 0.6 * spacing;
  return { spacing_deg: spacing, west_deg: west - half, east_deg: east + half, south_deg: south - half, north_deg: north + half };
}

const grids = d3.groups(places.filter((place) => place.grid !== null), (place) => place.grid).map(([index, points]) => {
  const grid = data.grids[index] ?? guessGrid(points);
  const rings = grid.region_wkt?.match(/\([^()]+\)/g).map((ring) => ring.slice(1, -1).split(", ").map((corner) => corner.split(" ").map(Number)));
  // Along the area's edge the nearest point may be more than half a spacing away.
  return { ...grid, points, rings, reach: Math.min(90, 1.25 * Math.max(grid.spacing_deg, data.cellDeg ?? 0)) };
});

/** The pixels of a map, as a canvas gives them, that are opaque within a grid's bounds and region. */
function maskOf(map, grid) {
  const { west_deg: west, east_deg: east, south_deg: south, north_deg: north } = grid;
  const pen = new OffscreenCanvas(map.width, map.height).getContext("2d", { willReadFrequently: true });
  const trace = (rings) => {
    pen.beginPath();
    for (const turn of [-720, -360, 0, 360]) {
      rings.forEach((ring) => d3.line().context(pen)(ring.map(([lon, lat]) => [map.x(lon + turn - map.middleLon), map.y(lat)])));
    }
  };
  const box = [[west, south], [east, south], [east, north], [west, north]];
  trace([box]);
  if (grid.rings) {
    pen.clip();
    trace(grid.rings);
  }
  pen.fill();
  return pen.getImageData(0, 0, map.width, map.height).data;
}

/** For each pixel of a map, the index of the place that it belongs to, or -1. */
function ownersOf(map) {
  const { width, height, x, y } = map;
  const owners = new Int32Array(width * height).fill(-1);
  const closeness = new Float64Array(width * height).fill(-1);
  const longitudes = d3.range(width).map((column) => x.invert(column + 0.5) * RADIAN);
  const latitudes = d3.range(height).map((row) => y.invert(row + 0.5) * RADIAN);
  const [cosLon, sinLon, cosLat, sinLat] = [longitudes, latitudes].flatMap((angles) => [angles.map(Math.cos), angles.map(Math.sin)]);
  for (const grid of grids) {
    const mask = maskOf(map, grid);
    const least = Math.cos(grid.reach * RADIAN);
    for (const place of grid.points) {
      const lon = map.fromMiddle(place.lon_deg);
      const [east, north] = [Math.cos(lon * RADIAN), Math.sin(lon * RADIAN)];
      const [sine, cosine] = [Math.sin(place.lat_deg * RADIAN), Math.cos(place.lat_deg * RADIAN)];
      const lastRow = Math.min(height - 1, y(place.lat_deg - grid.reach));
      for (let row = Math.max(0, Math.floor(y(place.lat_deg + grid.reach))); row <= lastRow; row++) {
        const [sines, cosines] = [sine * sinLat[row], cosine * cosLat[row]];
        const half = Math.acos(Math.max(-1, Math.min(1, (least - sines) / cosines))) / RADIAN;
        for (let middle = lon - 360; middle < lon + 361; middle += 360) {
          const last = Math.min(width - 1, x(middle + half));
          for (let column = Math.max(0, Math.floor(x(middle - half))); column <= last; column++) {
            const pixel = row * width + column;
            const near = sines + cosines * (east * cosLon[column] + north * sinLon[column]);
            if (near > closeness[pixel] && mask[4 * pixel + 3] > 100) {
              closeness[pixel] = near;
              owners[pixel] = place.index;
            }
          }
        }
      }
    }
  }
  return owners;
}

/** Colours the cells. What is never seen is striped, so that colour alone need not tell it. */
function paintCells(map, owners, fills) {
  const canvas = Object.assign(document.createElement("canvas"), { width: map.width, height: map.height });
  const image = new ImageData(map.width, map.height);
  const colours = fills.map((fill) => d3.rgb(fill));
  const stripe = d3.rgb("white");
  owners.forEach((owner, pixel) => {
    if (owner < 0) return;
    const striped = fills[owner] === NEVER_SEEN && ((pixel % map.width) + Math.floor(pixel / map.width)) % 7 < 2;
    const { r, g, b } = striped ? stripe : colours[owner];
    image.data[4 * pixel] = r;
    image.data[4 * pixel + 1] = g;
    image.data[4 * pixel + 2] = b;
    image.data[4 * pixel + 3] = 255;
  });
  canvas.getContext("2d").putImageData(image, 0, 0);
  map.field.attr("href", canvas.toDataURL());
}
