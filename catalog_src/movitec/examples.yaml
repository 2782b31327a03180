mass:
  title: Mass of a table with a stroke between two listed ones
  calculation: movitec-mass
  given: {size: 200, s: 900 mm}

critical-speed:
  title: Permissible speed of a rolled ball screw
  calculation: critical-speed
  given:
    K_D: bearings["standard"].K_D
    d2: screws["KGT-R 16x5"].d2
    l_a: 1000 mm
    S_n: general["TV"].S_n.max
    n_top: general["TV"].n_max

buckling:
  title: Buckling load of a rolled ball screw
  calculation: screw-buckling
  given:
    K_K: bearings["standard"].K_K
    S_K: 3
    d2: screws["KGT-R 16x5"].d2
    l_F: 800 mm

screw-life:
  title: Life of a ball screw in a cycle of three phases
  calculation: screw-duty-life
  given:
    C: screws["KGT-R 16x5"].C
    F_i: [3000, 1500, 500]
    n_i: [100, 1000, 3000]
    q_i: [20, 50, 30]

motor:
  title: Motor for a ball screw
  calculation: screw-motor
  given:
    F_a: 2000 N
    p: screws["KGT-R 16x5"].p
    eta: screws["KGT-R 16x5"].eta.min
    n: general["TV"].n_max

# The publisher's own example. Its screw is in none of the TV tables, so the values are given here.
plastic-nut:
  title: Permissible load of a Speedy 10/50
  calculation: movitec-plastic-nut
  given: {d0: 10 mm, p: 50 mm, C0: 1250 N, v_s: 200 mm/s}
  stated: {n: 240, v_u: 7.54, f_L: 0.85, F_max: 1060}

static-safety:
  title: Static safety of a TVP150
  calculation: movitec-static-safety
  given:
    C0: loads["TVP150/5"].C0zm
    F0: 1500 N
    S_min: guide_safety["dynamic-heavy"].S_min.min

ball-life:
  title: Life of the ball guides of a TVP150
  calculation: movitec-ball-life
  given:
    C: loads["TVP150/5"].Czm
    F: 600 N
    f_W: service_factors["light"].f_W.max

roller-life:
  title: Life of the roller guides of a TVR150
  calculation: movitec-roller-life
  given:
    C: loads["TVR150/5"].Czm
    F: 600 N
    f_W: service_factors["light"].f_W.max

axis:
  title: A feed axis, from the task to the product
  calculation: movitec-axis
  given:
    size: 150
    guide: R
    screw: KGT-R 16x50
    m: 25 kg
    x: 40 mm
    y: 30 mm
    z: 120 mm
    F_p: 50 N
    s: 550 mm
    v: 30 m/min
    a: 4 m/s^2
    n_H: 10
    L_req: 15000 h
