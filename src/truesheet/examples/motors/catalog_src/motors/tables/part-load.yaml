title: Efficiency at part load
id: {hidden: true}
columns:
  motor: {label: Motor, ref: motors}
  load: {label: Load, symbol: P/P_N, unit: "%"}
  eta: {label: Efficiency, unit: "%"}
groups: # A chart draws a curve for each group.
  DM 80L4:
    shared: {motor: DM 80L4}
    rows:
      80L4-25: {load: 25, eta: 70.2}
      80L4-50: {load: 50, eta: 79.9}
      80L4-75: {load: 75, eta: 82.3}
      80L4-100: {load: 100, eta: 82.5}
      80L4-125: {load: 125, eta: 81.2}
  DM 100L4:
    shared: {motor: DM 100L4}
    rows:
      100L4-25: {load: 25, eta: 79.0}
      100L4-50: {load: 50, eta: 85.9}
      100L4-75: {load: 75, eta: 87.0}
      100L4-100: {load: 100, eta: 86.7}
      100L4-125: {load: 125, eta: 85.5}
  DM 132S4:
    shared: {motor: DM 132S4}
    rows:
      132S4-25: {load: 25, eta: 84.1}
      132S4-50: {load: 50, eta: 89.4}
      132S4-75: {load: 75, eta: 90.0}
      132S4-100: {load: 100, eta: 89.6}
      132S4-125: {load: 125, eta: 88.5}
  DM 160M4:
    shared: {motor: DM 160M4}
    rows:
      160M4-25: {load: 25, eta: 87.3}
      160M4-50: {load: 50, eta: 91.2}
      160M4-75: {load: 75, eta: 91.9}
      160M4-100: {load: 100, eta: 91.4}
      160M4-125: {load: 125, eta: 90.5}
