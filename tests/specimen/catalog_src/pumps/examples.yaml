motor:
  title: A motor for oil
  calculation: motor
  given: {pump: KP40 140, rho: 900, nu: 75, P_M: 2.2}
  stated: {f_nu: 0.89}

small-motor:
  title: A motor that is too small
  calculation: motor
  given: {pump: KP40 160, rho: 1000, nu: 1, P_M: 1.5}
  fails: true

cycle:
  title: A day with three loads
  calculation: cycle
  given: {P_i: [1.2, 0.8, 0.3], q_i: [25, 50, 25], n: 2900}
