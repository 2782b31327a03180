title: Resolutions of the linear encoders
id: {hidden: true}
designation: "{r}"
view: {transpose: true}
columns:
  r: {label: Resolution, unit: mm}
rows:
  0.1: {r: 0.1}
  0.01: {r: 0.01}
  0.005: {r: 0.005}
  0.001: {r: 0.001}
