title: Materials of the additional wipers
id: {label: Type}
columns:
  material: {label: Material, type: text}
  resists: {label: Resistant to, type: text, translate: true}
  strength: {label: Mechanical strength, type: text, translate: true}
  T: {label: Operating temperature, unit: °C}
rows:
  TPNBR: {material: NBR, resists: Oil, strength: good, T: -30..+110}
  TPVIT: {material: Viton, resists: Oil and chemicals, strength: moderate, T: -30..+200}
