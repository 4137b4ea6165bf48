package org.orbitsweep.engine.table;

/** The columns by which tables are joined. */
public enum Id {
  DESIGN("design_id", "the design, as in `summary`"),
  SATELLITE("satellite_id", "the satellite, as in `satellites`"),
  SITE("site_id", "the site, as in `sites`"),
  STATION("station_id", "the station, as in `stations`");

  private final String column;
  private final String meaning;

  Id(String column, String meaning) {
    this.column = column;
    this.meaning = meaning;
  }

  public String column() {
    return column;
  }

  public String meaning() {
    return meaning;
  }
}
