// The ground segment: the schedule beside its bound, a timeline of contacts, and the stations.

const UNSCHEDULED = "#c9d0d7";

/** A row for each antenna, and under a station's antennas one for the contacts that they could not take. */
function rowsByAntenna(contacts, isScheduled) {
  const byStation = d3.group(contacts, (contact) => contact.station_id);
  return stations.filter((station) => byStation.has(station.station_id)).flatMap((station) => {
    const own = byStation.get(station.station_id);
    if (!isScheduled) return [{ name: station.name, intervals: own }];
    const byAntenna = d3.sort(d3.group(own, (contact) => contact.servedBy), ([antenna]) => antenna ?? Infinity);
    return byAntenna.map(([antenna, intervals]) => ({
      name: antenna === null ? "not scheduled" : station.name + (station.antennas > 1 ? " · " + antenna : ""), intervals,
    }));
  });
}

function addContactTimeline(section, contacts, design) {
  const isScheduled = data.contacts.columns.includes("servedBy");
  const satelliteName = satelliteNames(design);
  const bar = section.append("div");
  const kinds = [isScheduled ? "antennas" : "stations", "satellites"];
  addMenu(bar, "Rows", kinds, (kind) => kind, kinds[0], show);
  const [buttons, detail] = [bar.append("span"), section.append("div")];

  function show(kind) {
    // Rows of satellites are coloured by station, and rows of stations by satellite.
    const [idOf, nameOf] = kind === "satellites" ? [(contact) => contact.station_id, stationName] : [(contact) => contact.satellite_id, satelliteName];
    const ids = d3.sort(new Set(contacts.map(idOf)));
    const palette = ids.length <= PALETTE.length ? PALETTE : [...PALETTE, "#332288", "#882255", "#999933", "#117733", "#aa4499", "#111111"];
    const colour = ids.length <= palette.length ? d3.scaleOrdinal(ids, palette) : () => BLUE;
    const intervals = contacts.map((contact) => ({
      ...contact, end: contact.start + contact.duration,
      fill: contact.servedBy === null ? UNSCHEDULED : colour(idOf(contact)),
      text: satelliteName(contact.satellite_id) + " at " + stationName(contact.station_id) +
        (!isScheduled ? "" : contact.servedBy === null ? ", not scheduled" : ", antenna " + contact.servedBy),
    }));
    const rows = kind === "satellites" ? rowsBySatellite(intervals, satelliteName) : rowsByAntenna(intervals, isScheduled);
    addTimeline(buttons.text(""), detail.text(""), rows, design, data.cutAt.contacts?.[design]);
    const coloured = ids.length <= palette.length ? ids.map((id) => ({ text: shorten(nameOf(id), 24), fill: colour(id) })) : [{ text: "contact", fill: BLUE }];
    addLegend(detail, [...coloured, ...(intervals.some((each) => each.servedBy === null) ? [{ text: "not scheduled", fill: UNSCHEDULED }] : [])]);
    addNote(detail, data.notes.contacts, isScheduled && "Antennas are numbered from 0, as in the table contacts.");
  }
  show(kinds[0]);
}

function addSchedule(parent, picture, design, summary) {
  const [scheduled, bound] = [picture.settings.scheduled, picture.settings.bound]
    .map((column) => ({ ...quantityOf("summary", column), value: summary[column] ?? null }));
  if (!stations.length || scheduled.value === null) return;
  const section = sectionFor(parent, picture);
  const gapInTime = bound.value > 0 ? Math.max(0, 1 - scheduled.value / bound.value) : 0;
  // A result without the gap is from a release that scheduled by time alone.
  const gap = summary[picture.settings.gap] ?? gapInTime;
  // The bound on time says how good the schedule is only if it is the bound that gave the gap. The page's values have six digits.
  const isGapInTime = Math.abs(gap - gapInTime) < 1e-5;
  if (isGapInTime) {
    addBars(section.append("div").attr("id", "bound"), [{ name: scheduled.label, value: scheduled.value }, { name: bound.label, value: bound.value, fill: GREY }],
      { label: "Time of all antennas together", unit: scheduled.unit });
  }
  addNote(section, gap > 0 ? "The schedule is short of the best possible by at most " + describeShare(gap) + " of its worth." : "No schedule is worth more than this one.",
    "A schedule's worth is its data or its time, whichever it maximises, weighted by the satellites' priorities.").attr("id", "gap");
}

function addContacts(parent, picture, design) {
  if (!stations.length) return;
  const contacts = rowsOfDesign(data.contacts, design);
  const section = sectionFor(parent, picture);
  if (contacts.length) addContactTimeline(section, contacts, design);
  else addNote(section, data.contacts ? "No station has a contact." : "Add contacts to the outputs for a timeline.");
}

function addStations(parent, picture) {
  if (!stations.length) return;
  const section = sectionFor(parent, picture);
  addTable(addMore(section, countOf(data.rowCounts.stations, "station")), [
    { column: "name", label: "Station" }, { column: "lat_deg", label: "Latitude (deg)" }, { column: "lon_deg", label: "Longitude (deg)" },
    { column: "min_elevation_deg", label: "Mask (deg)" }, { column: "antennas", label: "Antennas" }, { column: "rate_mbit_s", label: "Rate (Mbit/s)" },
  ], stations);
  addNote(section, data.notes.stations);
}
