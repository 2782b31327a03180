title: Inductive limit switches
id: {label: Switch set}
columns:
  name: {label: Description, type: text, translate: true}
  plug_right: {label: right, template: "{id}1", under: With plug}
  plug_left: {label: left, template: "{id}3", under: With plug}
  cable_right: {label: right, template: "{id}2", under: Without plug}
  cable_left: {label: left, template: "{id}4", under: Without plug}
rows:
  FA: {name: Two end switches and a home switch at the motor end}
  FB: {name: Two end switches and a home switch at the far end}
  FC: {name: Two end switches}
  FD: {name: One home switch}
