# Nobody types these rows: they are each motor with each gear unit that suits it.
title: Geared motors
id: {label: Geared motor}
combine: {motor: motors, gear: [helical, bevel, worm]}
where: motor.poles == 4 and 1 <= f_B <= 2.2
designation: "{gear} {motor}"
columns:
  motor: {label: Motor}
  gear: {label: Gear unit}
  P: {label: Power, symbol: P_N, unit: kW, formula: motor.P}
  i: {label: Ratio, formula: gear.i}
  n_2: {label: Output speed, unit: 1/min, formula: motor.n / gear.i, decimals: 0}
  M_2: {label: Output torque, unit: Nm, formula: motor.P / (2 * pi * motor.n) * gear.i * gear.eta, decimals: 0}
  f_B: {label: Service factor, formula: gear.M_max / M_2, decimals: 2, round: down}
  F_R: {label: Radial load, unit: N, formula: gear.F_R}
  m: {label: Mass, unit: kg, formula: motor.m + gear.m, decimals: 0}
