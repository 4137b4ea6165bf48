// The ground segment: delivery, the contacts and their schedule, and each satellite's downlink.

const UNSCHEDULED = "#c9d0d7";

/** The share of the places' weight at or under each of their values. It stops short of 1 by those that have none. */
function cumulativeShares(values) {
  const total = d3.sum(places, (place) => place.weight);
  const known = d3.sort(places.filter((place) => values[place.index] !== null), (place) => values[place.index]);
  const sums = d3.cumsum(known, (place) => place.weight / total);
  return known.map((place, k) => [values[place.index], sums[k]]);
}

function addDelivery(parent, design) {
  const figures = data.figures?.[design] ?? {};
  const charts = (data.deliveryCharts ?? []).filter((keys) => keys.length && keys.every((key) => figures[key]?.some((value) => value !== null)));
  if (!charts.length) return;
  const section = addSection(parent, "delivery", "Delivery");
  const pair = section.append("div").attr("class", "pair");
  for (const keys of charts) {
    const half = pair.append("div");
    const curves = keys.map((key) => cumulativeShares(figures[key]));
    const [x, y] = [scaleFromZero(curves.map((curve) => curve.at(-1)[0])), d3.scaleLinear([0, 1], [])];
    const share = { label: (gridPoints.length ? "Area" : "Sites") + " served within that time", unit: "SHARE" };
    const svg = addChart(half, 280, x, { ...siteQuantity(keys[0]), label: "Time" }, y, share);
    curves.forEach((curve, k) => addLine(svg, [[curve[0][0], 0], ...curve], x, y, PALETTE[k], d3.curveStepAfter));
    addLegend(half, keys.map((key, k) => ({ text: siteQuantity(key).label, fill: PALETTE[k] })));
  }
  addNote(section, "Each " + (data.cellDeg ? "cell" : "site") + " counts by its weight. A curve that stops short of the top leaves out those with no delivery.",
    "The map's menu has the same figures.");
}

/** A row for each antenna, and under a station's antennas one for the contacts that they could not take. */
function rowsByAntenna(contacts, isScheduled) {
  const byStation = d3.group(contacts, (contact) => contact.station_id);
  return stations.filter((station) => byStation.has(station.station_id)).flatMap((station) => {
    const own = byStation.get(station.station_id);
    if (!isScheduled) return [{ name: station.name, intervals: own }];
    const byAntenna = d3.sort(d3.group(own, (contact) => contact.antenna), ([antenna]) => antenna ?? Infinity);
    return byAntenna.map(([antenna, intervals]) => ({
      name: antenna === null ? "not scheduled" : station.name + (station.antennas > 1 ? " · " + antenna : ""), intervals,
    }));
  });
}

function addContactTimeline(section, contacts, design) {
  const isScheduled = data.contacts.columns.includes("antenna");
  const satelliteName = satelliteNames(design);
  const stationNames = new Map(stations.map((station) => [station.station_id, station.name]));
  const stationName = (id) => stationNames.get(id) ?? "Station " + id;
  const bar = section.append("div");
  const kinds = [isScheduled ? "antennas" : "stations", "satellites"];
  addMenu(bar, "Rows", kinds, (kind) => kind, kinds[0], show);
  const [buttons, detail] = [bar.append("span"), section.append("div")];

  function show(kind) {
    // The colour tells what the row does not.
    const [idOf, nameOf] = kind === "satellites" ? [(contact) => contact.station_id, stationName] : [(contact) => contact.satellite_id, satelliteName];
    const ids = d3.sort(new Set(contacts.map(idOf)));
    const palette = ids.length <= PALETTE.length ? PALETTE : [...PALETTE, "#332288", "#882255", "#999933", "#117733", "#aa4499", "#111111"];
    const colour = ids.length <= palette.length ? d3.scaleOrdinal(ids, palette) : () => BLUE;
    const intervals = contacts.map((contact) => ({
      ...contact, start: contact.start_time, end: contact.start_time + contact.duration_s,
      fill: contact.antenna === null ? UNSCHEDULED : colour(idOf(contact)),
      text: satelliteName(contact.satellite_id) + " at " + stationName(contact.station_id) +
        (!isScheduled ? "" : contact.antenna === null ? ", not scheduled" : ", antenna " + contact.antenna),
    }));
    const rows = kind === "satellites" ? rowsBySatellite(intervals, satelliteName) : rowsByAntenna(intervals, isScheduled);
    addTimeline(buttons.text(""), detail.text(""), rows, design, data.cutAt.contacts?.[design]);
    const coloured = ids.length <= palette.length ? ids.map((id) => ({ text: shorten(nameOf(id), 24), fill: colour(id) })) : [{ text: "contact", fill: BLUE }];
    addLegend(detail, [...coloured, ...(intervals.some((each) => each.antenna === null) ? [{ text: "not scheduled", fill: UNSCHEDULED }] : [])]);
    addNote(detail, data.notes.contacts, isScheduled && "Antennas are numbered from 0, as in the table contacts.");
  }
  show(kinds[0]);
}

function addContacts(parent, design, summary) {
  if (!stations.length) return;
  const [scheduled, bound] = data.scheduleFigures.map((column) => ({ ...quantityOf("summary", column), value: summary[column] ?? null }));
  const contacts = rowsOfDesign(data.contacts, design);
  const section = addSection(parent, "contacts", scheduled.value === null ? "Contacts" : "Schedule");
  if (scheduled.value !== null) {
    addBars(section.append("div").attr("id", "bound"), [{ name: scheduled.label, value: scheduled.value }, { name: bound.label, value: bound.value, fill: GREY }],
      { label: "Time of all antennas together", unit: scheduled.unit });
    addNote(section, bound.value > 0 && "The schedule reaches " + describeShare(Math.min(1, scheduled.value / bound.value)) + " of the bound.");
    section.append("h3").text("Contacts");
  }
  if (contacts.length) addContactTimeline(section, contacts, design);
  else addNote(section, data.contacts ? "No station has a contact." : "Add contacts to the outputs for a timeline.");
  const downlink = rowsOfDesign(data.downlink, design);
  if (downlink.length) {
    const nameOf = satelliteNames(design);
    section.append("h3").text("By satellite");
    addRanking(section.append("div").attr("id", "downlink"), "downlink", downlink, (row) => nameOf(row.satellite_id), data.downlinkOpensOn);
  }
  addTable(addMore(section, countOf(data.rowCounts.stations, "station")), [
    { column: "name", label: "Station" }, { column: "lat_deg", label: "Latitude (deg)" }, { column: "lon_deg", label: "Longitude (deg)" },
    { column: "min_elevation_deg", label: "Mask (deg)" }, { column: "antennas", label: "Antennas" }, { column: "rate_mbit_s", label: "Rate (Mbit/s)" },
  ], stations);
  addNote(section, data.notes.stations);
}
