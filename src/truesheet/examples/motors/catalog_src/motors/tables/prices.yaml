title: Prices of the motors
describes: motor # For a wholesaler, each row belongs to its motor.
id: {label: Article no., role: article}
notes:
  net: Net prices ex works, without VAT. All motors are in discount group A1.
columns:
  motor: {label: Type, ref: motors}
  P: {label: Power, symbol: P_N, unit: kW, formula: motor.P}
  gtin: {label: GTIN, type: gtin}
  customs: {label: Customs tariff no., role: customs}
  delivery: {label: Delivery, type: text, translate: true}
  price: {label: List price, unit: EUR, role: price}
rows:
  0180356: {motor: DM 80M2, gtin: 4099999803569, customs: 85015100, delivery: From stock, price: 331.30}
  0162565: {motor: DM 80L2, gtin: 4099999625659, customs: 85015220, delivery: From stock, price: 375.30}
  0159518: {motor: DM 90S2, gtin: 4099999595181, customs: 85015220, delivery: From stock, price: 431.50}
  0141648: {motor: DM 90L2, gtin: 4099999416486, customs: 85015220, delivery: From stock, price: 522.20}
  0177103: {motor: DM 100L2, gtin: 4099999771035, customs: 85015220, delivery: From stock, price: 632.70}
  0142597: {motor: DM 112M2, gtin: 4099999425976, customs: 85015220, delivery: From stock, price: 764.80}
  0192945: {motor: DM 132S2, gtin: 4099999929450, customs: 85015220, delivery: 3 weeks, price: 946.40}
  0187742: {motor: DM 132M2, gtin: 4099999877423, customs: 85015220, delivery: 3 weeks, price: 1190.50}
  0170802: {motor: DM 160M2, gtin: 4099999708024, customs: 85015230, delivery: 3 weeks, price: on request}
  0160257: {motor: DM 80M4, gtin: 4099999602575, customs: 85015100, delivery: From stock, price: 307.60}
  0121552: {motor: DM 80L4, gtin: 4099999215522, customs: 85015100, delivery: From stock, price: 343.30}
  0131259: {motor: DM 90S4, gtin: 4099999312597, customs: 85015220, delivery: From stock, price: 391.30}
  0122485: {motor: DM 90L4, gtin: 4099999224852, customs: 85015220, delivery: From stock, price: 447.50}
  0115546: {motor: DM 100L4, gtin: 4099999155460, customs: 85015220, delivery: From stock, price: 566.20}
  0160087: {motor: DM 100LX4, gtin: 4099999600878, customs: 85015220, delivery: From stock, price: 648.70}
  0180016: {motor: DM 112M4, gtin: 4099999800162, customs: 85015220, delivery: From stock, price: 764.80}
  0131508: {motor: DM 132S4, gtin: 4099999315086, customs: 85015220, delivery: 3 weeks, price: 1030.40}
  0188571: {motor: DM 132M4, gtin: 4099999885718, customs: 85015220, delivery: 3 weeks, price: 1226.50}
  0188407: {motor: DM 160M4, gtin: 4099999884070, customs: 85015230, delivery: 3 weeks, price: 1612.50}
  0172557: {motor: DM 80M6, gtin: 4099999725571, customs: 85015100, delivery: From stock, price: 289.50}
  0148844: {motor: DM 80L6, gtin: 4099999488445, customs: 85015100, delivery: From stock, price: 319.60}
  0146439: {motor: DM 90S6, gtin: 4099999464395, customs: 85015100, delivery: From stock, price: 351.30}
  0155577: {motor: DM 90L6, gtin: 4099999555772, customs: 85015220, delivery: From stock, price: 403.30}
  0160310: {motor: DM 100L6, gtin: 4099999603107, customs: 85015220, delivery: From stock, price: 471.50}
  0146988: {motor: DM 112M6, gtin: 4099999469888, customs: 85015220, delivery: From stock, price: 582.20}
  0175480: {motor: DM 132S6, gtin: 4099999754809, customs: 85015220, delivery: From stock, price: 736.70}
  0117991: {motor: DM 132M6, gtin: 4099999179916, customs: 85015220, delivery: From stock, price: 836.80}
