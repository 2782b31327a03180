# The original has no worked example. Loads, strokes and distances here are illustrative.
life:
  title: Life of an MG 35 LC with preload P2
  calculation: mg-life
  given: {carriage: MG 35 LC, preload: P2, F_y: -3000, F_z: 8000, R: 95, H: 450, n: 14}

axis:
  title: The table of a milling machine
  calculation: mg-axis
  given: &axis
    carriage: MG 45 LC
    preload: P2
    l: 500
    b: 450
    m: [1200, 1800]
    x_m: [0, 50]
    y_m: [0, 25]
    z_m: [100, 300]
    y_A: 50
    z_A: -20
    x_F: 150
    y_F: 100
    z_F: 450
    H: 800
    n: 5
    v: 0.8
    # At 4 m/s², the top speed takes 80 mm. Speeding up one way and braking the other are one phase.
    s: [160, 1280, 160]
    a: [4, 0, -4]
    F_x: [0, -6000, 0]
    F_y: [0, 5000, 0]
    F_z: [0, -14000, 0]

# The next smaller candidates for the same task. The chapter quotes why they fail.
axis-35-P2:
  title: The same table on the next smaller carriage
  calculation: mg-axis
  given: {<<: *axis, carriage: MG 35 LL}
  fails: true

axis-35-P3:
  title: The same table on the next smaller carriage, with more preload
  calculation: mg-axis
  given: {<<: *axis, carriage: MG 35 LL, preload: P3}
  fails: true

spectrum:
  title: A cycle with three load phases
  calculation: roller-spectrum
  given: {P_i: [15000, 9000, 5000], q_i: [20, 50, 30]}

static:
  title: A single MG 35 LC under a torsional moment
  calculation: mg-static
  given:
    F_y: 3000
    F_z: 8000
    M: 200
    C0: carriages["MG 35 LC/SC"].C0
    M0: carriages["MG 35 LC/SC"].Mt0
    S_min: duties["medium"].S0.min

grease:
  title: Grease for an MG 35 LC on a short stroke
  calculation: mg-grease
  given: {carriage: MG 35 LC, r: 4.625, H: 200}

oil:
  title: Oil for an MG 45 LC on a wall
  calculation: mg-oil
  given: {carriage: MG 45 LC, r: 6, H: 800, position: wall}

height-across:
  title: Two rails of class Q1 with preload P2
  calculation: mg-height-across
  given:
    X: preloads["P2"].X
    b: 500
    t_H: accuracy["Q1"].H_tol.max

height-along:
  title: Two short carriages of class Q1
  calculation: mg-height-along
  given:
    Y: lengths["LC/SC"].Y
    l: 400
    dH: accuracy["Q1"].H_diff

# For the datasheets, each with the rating of its own carriage.
carriage-life:
  title: Life under an illustrative load, with preload P2
  calculation: mg-rating-life
  given:
    C: product.carriage.C
    F_pr: preloads["P2"].x * product.carriage.C
    F_r: 10000
