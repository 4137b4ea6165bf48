# Do three Molniya satellites keep the Arctic covered, high in the sky?
start: 2026-06-01T00:00:00Z
duration: 2d
dynamics: {model: secular}
satellites:
  - name: molniya
    orbit: {semi_major_axis_km: 26556, eccentricity: 0.72, inclination_deg: 63.43, arg_perigee_deg: 270}
    walker: {planes: 3, per_plane: 1, phasing: 1}
sites:
  - grid: {type: latlon, step_deg: 5, bounds: {south: 60}}
visibility: {min_elevation_deg: 30}
outputs: [coverage, elevation]
elevation: {step_s: 300}
