// The generic kinds of picture. Each draws an entry of data.pictures, which names its tables, columns and captions.

/** The share of the places' weight at or under each of their values. Places without a value keep it short of 1. */
function cumulativeShares(values) {
  const total = d3.sum(places, (place) => place.weight);
  const known = d3.sort(places.filter((place) => values[place.index] !== null), (place) => values[place.index]);
  const sums = d3.cumsum(known, (place) => place.weight / total);
  return known.map((place, k) => [values[place.index], sums[k]]);
}

function addSiteCurves(parent, picture, design) {
  const figures = data.figures?.[design] ?? {};
  const charts = picture.charts.filter((keys) => keys.length && keys.every((key) => figures[key]?.some((value) => value !== null)));
  if (!charts.length) return;
  const section = sectionFor(parent, picture);
  const pair = section.append("div").attr("class", "pair");
  for (const keys of charts) {
    const half = pair.append("div");
    const curves = keys.map((key) => cumulativeShares(figures[key]));
    const [x, y] = [scaleFromZero(curves.map((curve) => curve.at(-1)[0])), d3.scaleLinear([0, 1], [])];
    const share = { label: (gridPoints.length ? "Area " : "Sites ") + picture.share, unit: "SHARE" };
    const svg = addChart(half, 280, x, { ...siteQuantity(keys[0]), label: picture.across }, y, share);
    curves.forEach((curve, k) => addLine(svg, [[curve[0][0], 0], ...curve], x, y, PALETTE[k], d3.curveStepAfter));
    addLegend(half, keys.map((key, k) => ({ text: siteQuantity(key).label, fill: PALETTE[k] })));
  }
  addNote(section, "Each " + (data.cellDeg ? "cell" : "site") + " counts by its weight.",
    "A curve that stops short of the top leaves out those with " + picture.nullMeans + ".", "The map's menu has the same figures.");
}

function addHistograms(parent, picture, design, summary) {
  const charts = (picture.charts[design] ?? []).filter(({ bins }) => bins.rows.length);
  if (!charts.length && !picture.note) return;
  const section = sectionFor(parent, picture);
  const pair = section.append("div").attr("class", "pair");
  for (const { column, byRatio, bins, percentiles } of charts) {
    const quantity = quantityOf(picture.table, column);
    const { svg, x, y } = addHistogram(pair.append("div"), rowsOf(bins), quantity, { label: picture.up }, byRatio);
    Object.entries(percentiles).filter(([, figure]) => summary[figure] >= x.domain()[0]).forEach(([percent, figure], level) =>
      addMarker(svg, x, y, summary[figure], percent + "% under " + describe(summary[figure], quantity), level));
  }
  addNote(section, picture.note);
}

function addRankedRows(parent, picture, design) {
  const { table, namedBy, opensOn, isMostFirst } = picture;
  const rows = rowsOfDesign(data[table], design);
  if (!rows.length) return;
  const nameOf = { satellite_id: satelliteNames(design), site_id: siteName, station_id: stationName }[namedBy];
  const isIdTaken = data.pictures.some(({ section }) => section === table);
  const part = sectionFor(parent, picture).append("div").attr("id", isIdTaken ? null : table);
  addRanking(part, table, rows, (row) => nameOf(row[namedBy]), opensOn, isMostFirst);
}

function addSortableTable(parent, picture, design) {
  const { table, keys } = picture;
  if (!data[table]) return;
  const section = sectionFor(parent, picture);
  const headlines = data.topics.flatMap((topic) => topic.figures).filter((column) => column in data.declared[table]);
  const figures = headlines.length ? headlines : Object.keys(data.declared[table]);
  addTable(section, [...keys, ...figures.map((column) => quantityOf(table, column))], rowsOfDesign(data[table], design));
  addNote(section, data.notes[table]);
}
