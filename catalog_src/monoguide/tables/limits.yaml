title: Operating limits and materials
id: {label: Series}
view: {transpose: true}
columns:
  v_max: {label: Travel speed, unit: m/s, note: more}
  a_max: {label: Acceleration, unit: m/s^2, note: more}
  T: {label: Operating temperature, unit: °C}
  body: {label: Carriage, type: text, translate: true}
  rail: {label: Rail, type: text, translate: true}
  rollers: {label: Rollers, type: text, translate: true}
  plastics: {label: Plastic parts, type: text}
notes:
  more: Higher values on request. The oil must suit the speed.
rows:
  MG:
    v_max: 3
    a_max: 50
    T: -10..+80
    body: Alloyed heat-treatable steel
    rail: Heat-treatable steel
    rollers: Bearing steel
    plastics: POM, PEI GF30, TPE
