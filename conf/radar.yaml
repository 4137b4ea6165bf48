# How long does a radar that looks right, on ascending passes, take to cover Kenya?
start: 2026-04-01T00:00:00Z
duration: 24d
satellites:
  - name: radar
    orbit: {repeat: {orbits: 179, days: 12}, sun_synchronous: true, ltan: "18:00"}
    # It looks broadside: a thin fan across the track.
    sensors: [{shape: rectangle, along_track_half_angle_deg: 0.5, cross_track_half_angle_deg: 45}]
sites:
  - grid:
      type: fibonacci
      spacing_km: 15
      region: {file: ../data-samples/countries.geojson, select: Kenya, group_by: name}
visibility: {incidence_deg: {min: 25, max: 45}, look: right, direction: ascending}
outputs: [coverage]
