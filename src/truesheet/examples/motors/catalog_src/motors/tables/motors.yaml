title: Three-phase motors DM
id: {label: Type}
designation: "DM {size}{poles}"
datasheets: rows
figure: [photo-motor, motor-b3] # The drawing finds its dimensions through the column size.
etim: {class: EC999901, version: "10.0"} # All ETIM codes here are placeholders. Look yours up in ETIM.
notes:
  supply: At 400 V and 50 Hz, in continuous duty S1.
  iron: Cast iron housing.
  sound: At a distance of 1 m, with a tolerance of +3 dB.
columns:
  poles: {label: Poles, etim: {feature: EF999901, values: {2: EV999902, 4: EV999904, 6: EV999906}}}
  size: {label: Frame size, ref: frames}
  P: {label: Power, symbol: P_N, unit: kW, under: Rated values, etim: EF999902}
  n: {label: Speed, symbol: n_N, unit: 1/min, under: Rated values, etim: EF999903}
  M: {label: Torque, symbol: M_N, unit: Nm, under: Rated values, formula: P / (2 * pi * n), decimals: 1}
  I: {label: Current, symbol: I_N, unit: A, under: Rated values, etim: EF999904}
  eta: {label: Efficiency, unit: "%", under: Rated values}
  cos_phi: {label: Power factor, symbol: cos phi, under: Rated values}
  k_I: {label: Current, symbol: I_A/I_N, under: Starting}
  k_M: {label: Torque, symbol: M_A/M_N, under: Starting}
  k_K: {label: Pull-out torque, symbol: M_K/M_N}
  J: {label: Inertia, unit: kg*m^2}
  m: {label: Mass, unit: kg, etim: EF999905}
  L_pA: {label: Sound level, unit: dB(A), note: sound}
groups:
  2-pole:
    label: 2 poles
    shared: {poles: 2}
    rows:
      DM 80M2: {size: 80M, P: 0.75, n: 2850, I: 1.56, eta: 80.7, cos_phi: 0.86, k_I: 6.2, k_M: 2.6, k_K: 3.0, J: 0.0011, m: 11, L_pA: 60}
      DM 80L2: {size: 80L, P: 1.1, n: 2885, I: 2.26, eta: 82.7, cos_phi: 0.85, k_I: 7.1, k_M: 3.0, k_K: 3.3, J: 0.0013, m: 12, L_pA: 60}
      DM 90S2: {size: 90S, P: 1.5, n: 2910, I: 2.99, eta: 84.2, cos_phi: 0.86, k_I: 8.1, k_M: 2.7, k_K: 4.2, J: 0.0021, m: 15, L_pA: 65}
      DM 90L2: {size: 90L, P: 2.2, n: 2910, I: 4.20, eta: 85.9, cos_phi: 0.88, k_I: 8.3, k_M: 2.6, k_K: 4.0, J: 0.0031, m: 19, L_pA: 65}
      DM 100L2: {size: 100L, P: 3, n: 2920, I: 5.65, eta: 87.1, cos_phi: 0.88, k_I: 8.1, k_M: 3.2, k_K: 4.6, J: 0.0054, m: 26, L_pA: 67}
      DM 112M2: {size: 112M, P: 4, n: 2950, I: 7.36, eta: 88.1, cos_phi: 0.89, k_I: 8.7, k_M: 2.5, k_K: 4.0, J: 0.012, m: 34, L_pA: 69}
      DM 132S2: {size: 132S, P: 5.5, n: 2950, I: 9.9, eta: 89.2, cos_phi: 0.90, k_I: 7.3, k_M: 1.8, k_K: 3.6, J: 0.024, m: 43, L_pA: 68}
      DM 132M2: {size: 132M, P: 7.5, n: 2950, I: 13.1, eta: 90.1, cos_phi: 0.92, k_I: 8.3, k_M: 1.9, k_K: 3.9, J: 0.031, m: 57, L_pA: 68}
      DM 160M2: {size: 160M, P: 11, n: 2955, I: 19.6, eta: 91.2, cos_phi: 0.89, k_I: 7.9, k_M: 2.4, k_K: 3.8, J: 0.053, m: {value: 75, note: iron}, L_pA: 70}
  4-pole:
    label: 4 poles
    shared: {poles: 4}
    rows:
      DM 80M4: {size: 80M, P: 0.55, n: 1440, I: 1.26, eta: 80.8, cos_phi: 0.78, k_I: 5.9, k_M: 2.1, k_K: 3.1, J: 0.0021, m: 11, L_pA: 53}
      DM 80L4: {size: 80L, P: 0.75, n: 1450, I: 1.75, eta: 82.5, cos_phi: 0.75, k_I: 7.1, k_M: 2.7, k_K: 3.9, J: 0.0029, m: 14, L_pA: 53}
      DM 90S4: {size: 90S, P: 1.1, n: 1440, I: 2.42, eta: 84.1, cos_phi: 0.78, k_I: 6.9, k_M: 2.9, k_K: 3.6, J: 0.0036, m: 16, L_pA: 56}
      DM 90L4: {size: 90L, P: 1.5, n: 1445, I: 3.17, eta: 85.3, cos_phi: 0.80, k_I: 7.2, k_M: 2.6, k_K: 2.7, J: 0.0049, m: 19, L_pA: 56}
      DM 100L4: {size: 100L, P: 2.2, n: 1465, I: 4.41, eta: 86.7, cos_phi: 0.83, k_I: 8.4, k_M: 3.2, k_K: 4.4, J: 0.014, m: 30, L_pA: 60}
      DM 100LX4: {size: 100LX, P: 3, n: 1460, I: 5.95, eta: 87.7, cos_phi: 0.83, k_I: 8.3, k_M: 2.5, k_K: 3.9, J: 0.014, m: 30, L_pA: 60}
      DM 112M4: {size: 112M, P: 4, n: 1460, I: 7.95, eta: 88.6, cos_phi: 0.82, k_I: 7.1, k_M: 2.4, k_K: 3.7, J: 0.017, m: 34, L_pA: 58}
      DM 132S4: {size: 132S, P: 5.5, n: 1470, I: 10.8, eta: 89.6, cos_phi: 0.82, k_I: 8.5, k_M: 2.9, k_K: 3.7, J: 0.034, m: 64, L_pA: 64}
      DM 132M4: {size: 132M, P: 7.5, n: 1465, I: 14.3, eta: 90.4, cos_phi: 0.84, k_I: 8.2, k_M: 2.6, k_K: 3.7, J: 0.046, m: 66, L_pA: 64}
      DM 160M4: {size: 160M, P: 11, n: 1475, I: 20.7, eta: 91.4, cos_phi: 0.84, k_I: 7.6, k_M: 2.6, k_K: 3.4, J: 0.071, m: {value: 83, note: iron}, L_pA: 65}
  6-pole:
    label: 6 poles
    shared: {poles: 6}
    rows:
      DM 80M6: {size: 80M, P: 0.37, n: 940, I: 1.10, eta: 73.5, cos_phi: 0.66, k_I: 4.2, k_M: 2.3, k_K: 2.7, J: 0.0025, m: 12, L_pA: 42}
      DM 80L6: {size: 80L, P: 0.55, n: 935, I: 1.53, eta: 77.2, cos_phi: 0.67, k_I: 4.5, k_M: 2.5, k_K: 2.8, J: 0.0031, m: 14, L_pA: 42}
      DM 90S6: {size: 90S, P: 0.75, n: 945, I: 1.96, eta: 78.9, cos_phi: 0.70, k_I: 4.6, k_M: 2.2, k_K: 2.6, J: 0.004, m: 16, L_pA: 43}
      DM 90L6: {size: 90L, P: 1.1, n: 940, I: 2.84, eta: 81.0, cos_phi: 0.69, k_I: 4.6, k_M: 2.3, k_K: 2.7, J: 0.0048, m: 19, L_pA: 43}
      DM 100L6: {size: 100L, P: 1.5, n: 970, I: 3.59, eta: 82.5, cos_phi: 0.73, k_I: 5.2, k_M: 1.9, k_K: 2.8, J: 0.011, m: 25, L_pA: 59}
      DM 112M6: {size: 112M, P: 2.2, n: 970, I: 5.02, eta: 84.3, cos_phi: 0.75, k_I: 5.6, k_M: 2.2, k_K: 2.8, J: 0.017, m: 34, L_pA: 59}
      DM 132S6: {size: 132S, P: 3, n: 975, I: 6.57, eta: 85.6, cos_phi: 0.77, k_I: 6.1, k_M: 1.6, k_K: 2.4, J: 0.034, m: 52, L_pA: 63}
      DM 132M6: {size: 132M, P: 4, n: 975, I: 8.64, eta: 86.8, cos_phi: 0.77, k_I: 6.1, k_M: 1.6, k_K: 2.4, J: 0.039, m: 52, L_pA: 63}
