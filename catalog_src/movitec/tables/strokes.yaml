title: Dimensions and masses
datasheets: rows
sheet: stroke-sheet
figure: dimensions
id: {label: Table and stroke}
designation: "TV{size}-{s:04}"
columns:
  size: {label: Size, ref: sizes, hidden: true}
  s: {label: Stroke, unit: mm}
  L1: {unit: mm, under: Dimensions}
  L2: {unit: mm, under: Dimensions}
  Q: {under: Dimensions}
  t: {unit: mm, under: Dimensions, formula: size.t, note: pitch}
  m_t: {label: Mass, unit: kg, under: Complete table}
  z_t: {label: Centre of gravity, unit: mm, under: Complete table}
  m_c: {label: Mass, unit: kg, under: &carriage {text: Carriage, context: linear table}, formula: size.m_c}
  z_c: {label: Centre of gravity, unit: mm, under: *carriage, formula: size.z_c}
  m_b: {label: Mass, unit: kg, under: Base plate}
  z_b: {label: Centre of gravity, unit: mm, under: Base plate}
  code: {label: Order code, template: "TVP{size}A{s:04}S", hidden: true}
  # For the drawing, which leaves a hole pattern open where it does not add up to the length, until the maker confirms one.
  Q_confirmed: {hidden: true, optional: true}
  L2_drawn: {symbol: L2, unit: mm, formula: L2 if L1 == 2 * L2 + Q * t else (L1 - Q_confirmed * t) / 2, hidden: true}
  Q_drawn: {symbol: Q, formula: Q if L1 == 2 * L2 + Q * t else Q_confirmed, hidden: true}
notes:
  pitch: The hole pitch is inferred from the other dimensions.
  holes: The length and the hole pattern do not agree, and the right values are unknown. Ask the maker before drilling.
groups:
  TV100:
    shared: {size: 100}
    rows:
      TV100-0050: {s: 50, L1: 240, L2: 70, Q: 1, m_t: 3.2, z_t: 23, m_b: 2.1, z_b: 18}
      TV100-0100: {s: 100, L1: 310, L2: 55, Q: 2, m_t: 3.6, z_t: 22, m_b: 2.5, z_b: 17}
      TV100-0150: {s: 150, L1: 370, L2: 35, Q: 3, m_t: 4.0, z_t: 21, m_b: 2.9, z_b: 17}
      TV100-0200: {s: 200, L1: 440, L2: 70, Q: 3, m_t: 4.4, z_t: 21, m_b: 3.3, z_b: 17}
      TV100-0250: {s: 250, L1: 500, L2: 50, Q: 4, m_t: 4.8, z_t: 20, m_b: 3.7, z_b: 16}
      TV100-0300: {s: 300, L1: 570, L2: 35, Q: 5, m_t: 5.2, z_t: 20, m_b: 4.1, z_b: 16}
      TV100-0350: {s: 350, L1: 640, L2: 70, Q: 5, m_t: 5.6, z_t: 19, m_b: 4.5, z_b: 16}
      TV100-0400: {s: 400, L1: 700, L2: 50, Q: 6, m_t: 6.0, z_t: 19, m_b: 4.9, z_b: 16}
      TV100-0450: {s: 450, L1: 770, L2: 35, Q: 7, m_t: 6.4, z_t: 19, m_b: 5.3, z_b: 16}
      TV100-0500: {s: 500, L1: 840, L2: 70, Q: 7, m_t: 6.8, z_t: 19, m_b: 5.7, z_b: 16}
      TV100-0550: {s: 550, L1: 910, L2: 55, Q: 8, m_t: 7.2, z_t: 18, m_b: 6.1, z_b: 16}
      TV100-0600: {s: 600, L1: 970, L2: 35, Q: 9, m_t: 7.6, z_t: 18, m_b: 6.5, z_b: 16}
      TV100-0650: {s: 650, L1: 1030, L2: 65, Q: 9, m_t: 8.0, z_t: 18, m_b: 6.9, z_b: 16}
      TV100-0700: {s: 700, L1: 1100, L2: 50, Q: 10, m_t: 8.4, z_t: 18, m_b: 7.3, z_b: 16}
      TV100-0800: {s: 800, L1: 1240, L2: 70, Q: 11, m_t: 9.2, z_t: 17, m_b: 8.1, z_b: 15}
  TV150:
    shared: {size: 150}
    rows:
      TV150-0050: {s: 50, L1: 300, L2: 50, Q: 2, m_t: 7.5, z_t: 34, m_b: 4.7, z_b: 25}
      TV150-0100: {s: 100, L1: 360, L2: 30, Q: 3, m_t: 8.2, z_t: 33, m_b: 5.4, z_b: 25}
      TV150-0150: {s: 150, L1: 420, L2: 60, Q: 3, m_t: 8.9, z_t: 32, m_b: 6.1, z_b: 24}
      TV150-0200: {s: 200, L1: 480, L2: 40, Q: 4, m_t: 9.6, z_t: 31, m_b: 6.8, z_b: 24}
      TV150-0250: {s: 250, L1: 540, L2: 70, Q: 4, m_t: 10.2, z_t: 30, m_b: 7.4, z_b: 24}
      TV150-0300: {s: 300, L1: 600, L2: 50, Q: 5, m_t: 10.9, z_t: 30, m_b: 8.1, z_b: 24}
      TV150-0350: {s: 350, L1: 660, L2: 30, Q: 6, m_t: 11.6, z_t: 29, m_b: 8.8, z_b: 23}
      TV150-0400: {s: 400, L1: 720, L2: 60, Q: 6, m_t: 12.3, z_t: 29, m_b: 9.5, z_b: 23}
      TV150-0500: {s: 500, L1: 850, L2: 75, Q: 7, m_t: 13.6, z_t: 28, m_b: 10.8, z_b: 23}
      TV150-0600: {s: 600, L1: 980, L2: 40, Q: 9, m_t: 15.0, z_t: 27, m_b: 12.2, z_b: 23}
      TV150-0700: {s: 700, L1: 1110, L2: 55, Q: 10, m_t: 16.4, z_t: 27, m_b: 13.6, z_b: 22}
      TV150-0800: {s: 800, L1: 1230, L2: 65, Q: 11, m_t: 17.7, z_t: 26, m_b: 14.9, z_b: 22}
      TV150-0900: {s: 900, L1: 1350, L2: 75, Q: 12, m_t: 19.1, z_t: 26, m_b: 16.3, z_b: 22}
      TV150-1000: {s: 1000, L1: 1490, L2: 45, Q: 14, m_t: 20.4, z_t: 25, m_b: 17.6, z_b: 22}
      TV150-1200: {s: 1200, L1: 1740, L2: 70, Q: 16, m_t: 23.2, z_t: 25, m_b: 20.4, z_b: 22}
  TV200:
    shared: {size: 200}
    rows:
      TV200-0050: {s: 50, L1: 350, L2: 75, Q: 2, m_t: 14.0, z_t: 39, m_b: 8.1, z_b: 28}
      TV200-0100: {s: 100, L1: 410, L2: 55, Q: 3, m_t: 15.1, z_t: 38, m_b: 9.2, z_b: 28}
      TV200-0150: {s: 150, L1: 470, L2: 35, Q: 4, m_t: 16.1, z_t: 37, m_b: 10.2, z_b: 28}
      TV200-0200: {s: 200, L1: 530, L2: 65, Q: 4, m_t: 17.2, z_t: 37, m_b: 11.3, z_b: 27}
      TV200-0250: {s: 250, L1: 590, L2: 45, Q: 5, m_t: 18.2, z_t: 36, m_b: 12.3, z_b: 27}
      TV200-0300: {s: 300, L1: 650, L2: 75, Q: 5, m_t: 19.2, z_t: 35, m_b: 13.3, z_b: 27}
      TV200-0400: {s: 400, L1: 770, L2: 35, Q: 7, m_t: 21.3, z_t: 34, m_b: 15.4, z_b: 27}
      TV200-0500: {s: 500, L1: 890, L2: 45, Q: 8, m_t: 23.4, z_t: 33, m_b: 17.5, z_b: 26}
      TV200-0600: {s: 600, L1: 1010, L2: 55, Q: 9, m_t: 25.5, z_t: 33, m_b: 19.6, z_b: 26}
      TV200-0700: {s: 700, L1: 1130, L2: 65, Q: 10, m_t: 27.6, z_t: 32, m_b: 21.7, z_b: 26}
      TV200-0800: {s: 800, L1: 1260, L2: 80, Q: 11, m_t: 29.7, z_t: 31, m_b: 23.8, z_b: 26}
      TV200-1000: {s: 1000, L1: 1530, L2: 65, Q: 14, m_t: 33.9, z_t: 30, m_b: 28.0, z_b: 25}
      TV200-1200: {s: 1200, L1: 1770, L2: 35, Q: 17, m_t: 38.1, z_t: 30, m_b: 32.2, z_b: 25}
      TV200-1400: {s: 1400, L1: 2010, L2: 55, Q: 19, m_t: 42.2, z_t: 29, m_b: 36.3, z_b: 25}
      TV200-1600: {s: 1600, L1: 2290, L2: 45, Q: 22, m_t: 46.4, z_t: 29, m_b: 40.5, z_b: 25}
  TV250:
    shared: {size: 250}
    rows:
      TV250-0150: {s: 150, L1: 520, L2: 35, Q: 3, m_t: 23.8, z_t: 43, m_b: 14.2, z_b: 30}
      TV250-0200: {s: 200, L1: 580, L2: 65, Q: 3, m_t: 25.0, z_t: 42, m_b: 15.4, z_b: 30}
      TV250-0250: {s: 250, L1: 640, L2: 95, Q: 3, m_t: 26.3, z_t: 42, m_b: 16.7, z_b: 30}
      TV250-0300: {s: 300, L1: 700, L2: 50, Q: 4, m_t: 27.6, z_t: 41, m_b: 18.0, z_b: 29}
      TV250-0350: {s: 350, L1: 760, L2: 80, Q: 4, m_t: 28.9, z_t: 40, m_b: 19.3, z_b: 29}
      TV250-0400: {s: 400, L1: 820, L2: 35, Q: 5, m_t: 30.1, z_t: 40, m_b: 20.5, z_b: 29}
      TV250-0500: {s: 500, L1: 950, L2: 100, Q: 5, m_t: 32.7, z_t: 39, m_b: 23.1, z_b: 29}
      TV250-0600: {s: 600, L1: 1070, L2: 85, Q: 6, m_t: 35.2, z_t: 38, m_b: 25.6, z_b: 29}
      TV250-0800: {s: 800, L1: 1310, L2: 55, Q: 8, m_t: 40.3, z_t: 36, m_b: 30.7, z_b: 28}
      TV250-1000: {s: 1000, L1: 1570, L2: 35, Q: 10, m_t: 45.4, z_t: 35, m_b: 35.8, z_b: 28}
      TV250-1200: {s: 1200, L1: 1810, L2: 80, Q: 11, m_t: 50.4, z_t: 34, m_b: 40.8, z_b: 27}
      TV250-1400: {s: 1400, L1: 2050, L2: 50, Q: 13, m_t: 55.5, z_t: 33, m_b: 45.9, z_b: 27}
      TV250-1600: {s: 1600, L1: 2330, L2: 40, Q: 15, m_t: 60.6, z_t: 33, m_b: 51.0, z_b: 27}
      TV250-1800: {s: 1800, L1: 2570, L2: 85, Q: 16, m_t: 65.7, z_t: 32, m_b: 56.1, z_b: 27}
      TV250-2000: {s: 2000, L1: 2810, L2: 55, Q: 18, m_t: 70.8, z_t: 32, m_b: 61.2, z_b: 27}
  TV400:
    shared: {size: 400}
    rows:
      TV400-0200: {s: 200, L1: 760, L2: 80, Q: 4, m_t: 88.2, z_t: 59, m_b: 55.2, z_b: 40}
      TV400-0300: {s: 300, L1: 880, L2: 65, Q: 5, m_t: 95.4, z_t: 57, m_b: 62.4, z_b: 39}
      TV400-0400: {s: 400, L1: 1010, L2: 55, Q: 6, m_t: 102.5, z_t: 56, m_b: 69.5, z_b: 39}
      TV400-0500: {s: 500, L1: 1130, L2: 40, Q: 7, m_t: 109.6, z_t: 54, m_b: 76.6, z_b: 38}
      TV400-0600: {s: 600, L1: 1260, L2: 105, Q: 7, m_t: 116.7, z_t: 53, m_b: 83.7, z_b: 38}
      TV400-0800: {s: 800, L1: 1500, L2: 75, Q: 9, m_t: 130.9, z_t: 51, m_b: 97.9, z_b: 38}
      TV400-1000: {s: 1000, L1: 1720, L2: 110, Q: 10, m_t: 145.1, z_t: 50, m_b: 112.1, z_b: 37}
      TV400-1200: {s: 1200, L1: 1980, L2: 90, Q: 12, m_t: 159.3, z_t: 48, m_b: 126.3, z_b: 37}
      TV400-1400: {s: 1400, L1: 2220, L2: 60, Q: 14, m_t: 173.6, z_t: 47, m_b: 140.6, z_b: 37}
      TV400-1600: {s: 1600, L1: 2440, L2: 95, Q: 15, m_t: 187.8, z_t: 46, m_b: 154.8, z_b: 37}
      TV400-1800: {s: 1800, L1: {value: 2640, note: holes}, L2: 105, Q: 16, m_t: 202.0, z_t: 46, m_b: 169.0, z_b: 37}
      TV400-2000: {s: 2000, L1: {value: 2880, note: holes}, L2: 35, Q: 19, m_t: 216.2, z_t: 45, m_b: 183.2, z_b: 36}
      TV400-2200: {s: 2200, L1: {value: 3100, note: holes}, L2: 45, Q: 21, m_t: 230.3, z_t: 44, m_b: 197.3, z_b: 36}
      TV400-2400: {s: 2400, L1: {value: 3320, note: holes}, L2: 35, Q: 23, m_t: 244.6, z_t: 44, m_b: 211.6, z_b: 36}
      TV400-2600: {s: 2600, L1: {value: 3540, note: holes}, L2: 110, Q: 24, m_t: 258.8, z_t: 43, m_b: 225.8, z_b: 36}
