# From the task to the product: a rigid table on an even grid of like carriages.
#
# x runs along the rails, y across them and z away from them, from the middle between the carriages. The steps up to
# the forces on the carriages are general mechanics; the others are the maker's. In an even grid no carriage is loaded
# more than those at the corners, so only these four are followed.

calculations:
  mg-axis:
    title: Sizing of an axis
    inputs:
      carriage: {label: Carriage, ref: [wide, narrow]}
      preload: {label: Preload class, ref: preloads}
      l: {label: Distance between the outer carriages, unit: mm, min: 1}
      b: {label: Distance between the outer rails, unit: mm, min: 1}
      n_c: {label: Carriages per rail, default: 2, min: 2}
      n_r: {label: Rails per axis, default: 2, min: 2}
      alpha: {label: Inclination of the axis, unit: °, default: 0, min: -90, max: 90}
      beta: {label: Tilt about the axis, unit: °, default: 0, min: -180, max: 180}
      m: {label: Masses, unit: kg, many: true, min: 0.001}
      # A default of this form is a zero for each mass, and further down for each phase.
      x_m: {label: Their centres along the rails, unit: mm, many: true, default: &per-mass "0 [mm/kg] * m"}
      y_m: {label: Their centres across the rails, unit: mm, many: true, default: *per-mass}
      # No default: a height of zero would hide the moments of inertia forces, and all load on a vertical axis.
      z_m: {label: Heights of their centres, unit: mm, many: true}
      y_A: {label: Drive across the rails, unit: mm, default: 0}
      z_A: {label: Height of the drive, unit: mm, default: 0}
      H: {label: Stroke, unit: mm, min: 1}
      n: {label: Double strokes per minute, unit: 1/min, min: 0.001}
      v: {label: Top speed, unit: m/s, min: 0}
      # Without phases, the axis speeds up and brakes all the way, as hard as a_min below says that it must.
      a:
        label: Acceleration
        unit: m/s^2
        many: true
        default: (2 * n * v^2 / (v - 2 * H * n) if 2 * H * n < v < 4 * H * n else 16 * H * n^2) * [1, -1]
      s: {label: Travel in each phase, unit: mm, many: true, min: 0, default: "2 * H / count(a) + 0 [s^2] * a"}
      F_x: {label: Force along the rails, unit: N, many: true, default: &no-force "0 [N/mm] * s"}
      F_y: {label: Force across the rails, unit: N, many: true, default: *no-force}
      F_z: {label: Force away from the rails, unit: N, many: true, default: *no-force}
      x_F: {label: Point of load along the rails, unit: mm, default: 0}
      y_F: {label: Point of load across the rails, unit: mm, default: 0}
      z_F: {label: Height of the point of load, unit: mm, default: 0}
      M_x: {label: Outer rolling moment, unit: N·m, many: true, default: &no-moment "0 N * s"}
      M_y: {label: Outer pitching moment, unit: N·m, many: true, default: *no-moment}
      M_z: {label: Outer yawing moment, unit: N·m, many: true, default: *no-moment}
      L_req: {label: Required life, unit: h, default: 20000, min: 0}
      R: {label: Reliability, unit: "%", default: 90, min: 1, max: 99}
      T: {label: Operating temperature, unit: °C, default: 20}
      duty:
        label: Shocks and vibration
        values: {light: light, medium: medium, heavy: heavy}
        default: medium
      fixing:
        label: Side fixing
        values: {"8.8": screws of class 8.8 alone, "12.9": screws of class 12.9 alone, shoulders: shoulders or pins}
        default: "8.8"
      accuracy_class: {label: Accuracy class, ref: accuracy, default: Q1}
    steps:
      # General mechanics: what acts on the table.
      g: {label: Acceleration of gravity, formula: "9.81 [m/s^2]", unit: m/s^2}
      m_S: {label: Moving mass, formula: sum(m), unit: kg}
      x_S: {label: &centre Centre of gravity, formula: sum(m * x_m) / m_S, unit: mm, decimals: 1}
      y_S: {label: *centre, formula: sum(m * y_m) / m_S, unit: mm, decimals: 1}
      z_S: {label: *centre, formula: sum(m * z_m) / m_S, unit: mm, decimals: 1}
      G_x: {label: Weight and inertia along the rails, formula: -(m_S * (g * sin(alpha) + a)), unit: N, decimals: 0}
      G_y: {label: Weight across the rails, formula: -(m_S * g * cos(alpha) * sin(beta)), unit: N, decimals: 0}
      G_z: {label: Weight normal to the rails, formula: -(m_S * g * cos(alpha) * cos(beta)), unit: N, decimals: 0}
      F_A: {label: "Drive force, without friction", formula: -(G_x + F_x), unit: N, decimals: 0}
      T_x:
        label: Rolling moment
        formula: M_x + y_S * G_z - z_S * G_y + y_F * F_z - z_F * F_y
        unit: N·m
        decimals: 1
      T_y:
        label: Pitching moment
        formula: M_y + z_S * G_x - x_S * G_z + z_F * F_x - x_F * F_z + z_A * F_A
        unit: N·m
        decimals: 1
      T_z:
        label: Yawing moment
        formula: M_z + x_S * G_y - y_S * G_x + x_F * F_y - y_F * F_x - y_A * F_A
        unit: N·m
        decimals: 1

      # General mechanics: equally stiff carriages share a moment in proportion to their distance from the middle.
      k: {label: Number of carriages, formula: n_c * n_r}
      l_e: {label: Effective lever along the rails, formula: l * k * (n_c + 1) / (6 * (n_c - 1)), unit: m}
      b_e: {label: Effective lever across the rails, formula: b * k * (n_r + 1) / (6 * (n_r - 1)), unit: m}
      F_y12: {label: Side force on carriages 1 and 2, formula: (G_y + F_y) / k + T_z / l_e, unit: N, decimals: 0}
      F_y34: {label: Side force on carriages 3 and 4, formula: (G_y + F_y) / k - T_z / l_e, unit: N, decimals: 0}
      F_z1: {label: Normal force on carriage 1, formula: (G_z + F_z) / k + T_x / b_e - T_y / l_e, unit: N, decimals: 0}
      F_z2: {label: Normal force on carriage 2, formula: (G_z + F_z) / k - T_x / b_e - T_y / l_e, unit: N, decimals: 0}
      F_z3: {label: Normal force on carriage 3, formula: (G_z + F_z) / k + T_x / b_e + T_y / l_e, unit: N, decimals: 0}
      F_z4: {label: Normal force on carriage 4, formula: (G_z + F_z) / k - T_x / b_e + T_y / l_e, unit: N, decimals: 0}

      # The maker's method.
      F_r1: {label: Combined load on carriage 1, formula: abs(F_y12) + abs(F_z1), unit: N, decimals: 0}
      F_r2: {label: Combined load on carriage 2, formula: abs(F_y12) + abs(F_z2), unit: N, decimals: 0}
      F_r3: {label: Combined load on carriage 3, formula: abs(F_y34) + abs(F_z3), unit: N, decimals: 0}
      F_r4: {label: Combined load on carriage 4, formula: abs(F_y34) + abs(F_z4), unit: N, decimals: 0}
      C: {label: Dynamic load rating, formula: carriage.carriage.C, unit: N}
      F_pr: {label: Preload force, formula: preload.x * C, unit: N, decimals: 0}
      F_lim: {label: Load that lifts rollers off, formula: 2.9 * F_pr, unit: N, decimals: 0}
      q: {label: Share of the travel in each phase, formula: s / sum(s), unit: "%", decimals: 1}
      P_1:
        label: Equivalent load on carriage 1
        formula: sum(q * (F_r1 if F_r1 >= F_lim else F_pr + 0.66 * F_r1)^(10/3))^(3/10)
        unit: N
        decimals: 0
      P_2:
        label: Equivalent load on carriage 2
        formula: sum(q * (F_r2 if F_r2 >= F_lim else F_pr + 0.66 * F_r2)^(10/3))^(3/10)
        unit: N
        decimals: 0
      P_3:
        label: Equivalent load on carriage 3
        formula: sum(q * (F_r3 if F_r3 >= F_lim else F_pr + 0.66 * F_r3)^(10/3))^(3/10)
        unit: N
        decimals: 0
      P_4:
        label: Equivalent load on carriage 4
        formula: sum(q * (F_r4 if F_r4 >= F_lim else F_pr + 0.66 * F_r4)^(10/3))^(3/10)
        unit: N
        decimals: 0
      P: {label: Equivalent load, formula: "max(P_1, P_2, P_3, P_4)", unit: N, decimals: 0}
      a1: {label: Reliability factor, formula: "row(reliability, covers=R).a1"}
      L: {label: Life in travel, formula: a1 * (C / P)^(10/3) * 100 km, unit: km}
      v_m: {label: Mean travel speed, formula: 2 * H * n, unit: m/min}
      L_h: {label: Life in hours, formula: L / v_m, unit: h}
      P0: {label: Equivalent static load, formula: "max(F_r1, F_r2, F_r3, F_r4)", unit: N, decimals: 0}
      # A vertical axis that is driven at its centre of gravity puts no load at all on its carriages.
      S0: {label: Static safety factor, formula: "carriage.carriage.C0 / max(P0, 1 N)", digits: 3, round: down}
      S_min: {label: Required static safety factor, formula: "duties[duty].S0.min"}
      x_min: {label: Least preload for the shocks, formula: "duties[duty].preload.x"}
      # Rollers lift off and touch down where a load passes F_lim on the way. A force that turns round passes zero, so
      # the least load is taken over all that lies between the phases. A shock at standstill makes no roller slip.
      F_12: {label: Least side force on carriages 1 and 2, formula: "max(min(F_y12), -max(F_y12), 0 N)", unit: N}
      F_34: {label: Least side force on carriages 3 and 4, formula: "max(min(F_y34), -max(F_y34), 0 N)", unit: N}
      F_low:
        label: Least load on each carriage
        formula: >-
          [F_12 + max(min(F_z1), -max(F_z1), 0 N), F_12 + max(min(F_z2), -max(F_z2), 0 N),
          F_34 + max(min(F_z3), -max(F_z3), 0 N), F_34 + max(min(F_z4), -max(F_z4), 0 N)]
        unit: N
        decimals: 0
      F_high:
        label: Greatest load on each carriage in motion
        formula: >-
          [max(F_r1 if s > 0 else 0 N), max(F_r2 if s > 0 else 0 N),
          max(F_r3 if s > 0 else 0 N), max(F_r4 if s > 0 else 0 N)]
        unit: N
        decimals: 0
      F_alt:
        label: Greatest load on a carriage that returns to its preload
        formula: max(F_high if F_low < F_lim else 0 N)
        unit: N
        decimals: 0
      F_up: {label: Greatest lifting force, formula: "max(F_z1, F_z2, F_z3, F_z4, 0 N)", unit: N, decimals: 0}
      F_s:
        label: Side force on the screws
        formula: 0 N if fixing == "shoulders" else max(abs(F_y12), abs(F_y34))
        unit: N
        decimals: 0
      # A wide carriage can be screwed on with either thread of its size, so the thinner one counts.
      E_c: {label: Screws of the carriage, formula: "row(bolts, size=carriage.size).small"}
      F_c: {label: Permissible side force, formula: E_c.F_129 if fixing == "12.9" else E_c.F_88, unit: N}
      F_rail:
        label: Permissible side force on the rail
        formula: carriage.rail.E.F_rail_129 if fixing == "12.9" else carriage.rail.E.F_rail_88
        unit: N
      e1:
        label: Height deviation left across the rails
        formula: preload.X * b / (n_r - 1) - accuracy_class.t_H
        unit: µm
        decimals: 0
        round: down
      e2:
        label: Height deviation left along a rail
        formula: carriage.type.length.Y * l / (n_c - 1) - accuracy_class.H_diff
        unit: µm
        decimals: 0
        round: down
      L_rail: {label: Shortest rail, formula: H + l + carriage.L, unit: mm, decimals: 0, round: up}
      L_std:
        label: Next rail with standard ends
        formula: 2 * carriage.rail.L5 + ceil((L_rail - 2 * carriage.rail.L5) / carriage.rail.L4) * carriage.rail.L4
        unit: mm
        decimals: 1
      # General mechanics: the axis speeds up for half of the stroke, or until it has its top speed, and brakes alike.
      a_min:
        label: Least acceleration for this cycle
        formula: 2 * n * v^2 / (v - v_m) if v_m < v < 2 * v_m else 16 * H * n^2
        unit: m/s^2
        digits: 3
      r: {label: "Load ratio {math}`C / P`", formula: C / P, digits: 3, round: down}
      with_grease: {calculation: mg-grease, given: {carriage: carriage, r: r, H: H}}
      t_G:
        label: Operating time until the next greasing
        formula: min(with_grease.L_r / v_m, general["MG"].years * 8760 h)
        unit: h
        digits: 3
        round: down
      # The maker names no pulse for a tilted or overhead axis. It gets the largest, that for a wall.
      with_oil:
        calculation: mg-oil
        given:
          carriage: carriage
          r: r
          H: H
          position: '"vertical" if abs(alpha) == 90° else "horizontal" if beta == 0° else "wall"'
      t_O: {label: Operating time until the next oiling, formula: with_oil.L_r / v_m, unit: h, digits: 3, round: down}
      VG: {label: Viscosity grade, formula: "max(rows(oils, v=v).VG)"}
    verdicts:
      - {require: L_h >= L_req, label: The life is sufficient}
      - {require: S0 >= S_min, label: The static safety is sufficient}
      - {require: F_alt < F_lim, label: No rollers lift off and touch down in turn}
      - {require: preload.x >= x_min, label: The preload class suits the shocks}
      - {require: 'v <= limits["MG"].v_max', label: The speed is permissible}
      - {require: v_m < v, label: The top speed allows so many strokes}
      - {require: 'max(abs(a), a_min) <= limits["MG"].a_max', label: The acceleration is permissible}
      - {require: 'T in limits["MG"].T', label: The temperature is permissible}
      - {require: "F_s <= min(F_c, F_rail)", label: Carriages and rails are held sideways}
      - require: n_c == floor(n_c) and n_r == floor(n_r)
        label: The counts are whole numbers
      - require: l >= (n_c - 1) * carriage.L and b >= (n_r - 1) * carriage.A
        label: The carriages have room
      - {require: "min(e1, e2) > 0 µm", label: The accuracy class is fine enough}
      - require: max(F_high) < F_lim
        label: The loads stay within the range of the preload
        severity: warning
      - require: sum(s) == 2 * H
        label: The phases add up to a double stroke
        severity: warning
      - require: min(a) < 0 < max(a) and max(abs(a)) >= a_min
        label: The phases include speeding up and braking
        severity: warning
      - require: F_up == 0 N
        label: No carriage pulls at the screws of its rail
        severity: warning
