// Values as people say them. A quantity is a declared figure, or the page's own {label, unit}.

const data = JSON.parse(document.getElementById("data").textContent);

function rowsOf(table) {
  return (table?.rows ?? []).map((row) => Object.fromEntries(table.columns.map((key, k) => [key, row[k]])));
}

function rowsOfDesign(table, design) {
  return rowsOf(table).filter((row) => row.design_id === design);
}

/** A table's column as a quantity. One that is no figure, such as a sweep's parameter, goes by its name. */
function quantityOf(table, column) {
  return { column, label: column, ...data.declared[table]?.[column] };
}

function describeShare(share) {
  const percent = share * 100;
  let digits = 2;
  while (share > 0 && share < 1 && digits < 20 && [0, 100].includes(Number(percent.toFixed(digits)))) digits++;
  return percent.toFixed(digits) + "%";
}

function describeDuration(seconds) {
  const [whole, minutes, hours] = [1, 60, 3600].map((size) => Math.round(seconds / size));
  if (seconds > 0 && seconds < 0.1) return d3.format(".2~r")(seconds) + " s";
  if (whole < 120) return (whole === seconds ? whole : seconds.toFixed(1)) + " s";
  if (whole < 7200) return Math.floor(whole / 60) + " min " + (whole % 60) + " s";
  if (minutes < 72 * 60) return Math.floor(minutes / 60) + " h " + (minutes % 60) + " min";
  return Math.floor(hours / 24) + " d " + (hours % 24) + " h";
}

function describeTime(unixSeconds) {
  return d3.utcFormat("%Y-%m-%d %H:%M:%S")(new Date(unixSeconds * 1000));
}

/** The twin of the engine's Unit.describe, which the browser tests hold it to. */
function describe(value, { unit } = {}) {
  if (value === null || value === undefined) return unit ? "none" : "–";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value !== "number") return value;
  if (!unit) return d3.format(Number.isInteger(value) ? ",d" : ",.6~r")(value);
  if (unit === "TIME") return describeTime(value);
  if (unit === "SHARE") return describeShare(value);
  if (unit === "SECONDS") return describeDuration(value);
  if (isCount(unit) && Number.isInteger(value)) return d3.format(",d")(value);
  const [size, symbol] = unit === "GIGABYTES" && value > 0 ? axisUnit(unit, value) : [1, data.symbols[unit]];
  return (d3.format(value !== 0 && Math.abs(value / size) < 0.1 ? ".2~r" : ",.2f")(value / size) + " " + symbol).trim();
}

function isCount(unit) {
  return unit === "COUNT" || unit === "LONG_COUNT";
}

/** The unit for an axis whose greatest magnitude is `reach`: its size in the table's unit, and its symbol. */
function axisUnit(unit, reach) {
  const { size = 1, symbol = "" } = data.axisUnits[unit]?.find(({ size, below }) => below === null || reach < below * size) ?? {};
  return [size, symbol];
}

/** An axis with round ticks in such a unit, and its caption. */
function axisOf(side, scale, { label, unit, isWhole }, count) {
  const [size, symbol] = axisUnit(unit, d3.max(scale.domain(), Math.abs));
  const caption = label + (symbol ? " (" + symbol + ")" : "");
  if (scale.base) return [side(scale).ticks(count, "~g"), caption];
  const shown = d3.scaleLinear(scale.domain().map((end) => end / size), []);
  const whole = (isWhole || isCount(unit)) && shown.ticks(count).some(Number.isInteger);
  const ticks = shown.ticks(count).filter((tick) => (!whole || Number.isInteger(tick)) && (unit !== "SHARE" || tick <= 100));
  const format = whole ? d3.format(",d") : shown.tickFormat(count);
  return [side(scale).tickValues(ticks.map((tick) => tick * size)).tickFormat((tick) => format(tick / size)), caption];
}

function shorten(text, longest) {
  return text.length > longest ? text.slice(0, Math.max(1, longest - 1)) + "…" : text;
}

function countOf(number, thing) {
  return describe(number) + " " + thing + (number === 1 ? "" : "s");
}

function satelliteNames(design) {
  const names = new Map(rowsOfDesign(data.satellites, design).map((row) => [row.satellite_id, row.name]));
  return (id) => names.get(id) ?? (id === null ? null : "Satellite " + id);
}
