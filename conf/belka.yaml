# The imager of Mikhaylovskiy and Gorodetsky (2017), over two of their stations.
start: 2026-07-26T00:00:00Z
duration: 3d
dynamics: {zonal_degree: 3}
satellites:
  - name: BelKA
    orbit: {altitude_km: 511, sun_synchronous: true, ltdn: "10:30", frozen: true}
sites:
  - {name: Berlin, lat_deg: 52.52, lon_deg: 13.40}
  - {name: Khabarovsk, lat_deg: 48.48, lon_deg: 135.08}
visibility: {min_elevation_deg: 5}
outputs: [passes, coverage, ephemeris]
