# From the task to the product: size, guide and screw of a Movitec TV table. The chapter axis-sizing says which steps
# are general mechanics. Lists hold two phases: the ramps, and the travel at constant speed.

calculations:
  movitec-axis:
    title: Size, guide and screw for a task
    inputs:
      size: {label: Size, symbol: TV, ref: sizes}
      guide: {label: Guide, ref: guides}
      screw: {label: Drive screw, ref: screws}
      m: {label: Payload, unit: kg, min: 0}
      x: {label: Offset of the payload along the travel, unit: mm, default: 0}
      y: {label: Offset of the payload across the travel, unit: mm, default: 0}
      z: {label: Height of the payload above guides and screw, unit: mm, default: 0}
      F_p: {label: Process force along the travel, unit: N, default: 0, min: 0}
      beta: {label: Slope of the travel, unit: °, default: 0, min: -90, max: 90}
      gamma: {label: Tilt about the direction of travel, unit: °, default: 0, min: -180, max: 180}
      s: {label: Stroke, unit: mm, min: 0.001}
      v: {label: Travel speed, unit: m/min, min: 0.001}
      a: {label: Acceleration and braking, unit: m/s^2, min: 0.001}
      n_H: {label: Double strokes per minute, unit: 1/min, min: 0.001}
      L_req: {label: Life required of the guides, symbol: L_G, unit: h, min: 0}
      L_req_screw: {label: Life required of the screw, symbol: L_S, unit: h, default: L_req, min: 0}
      e: {label: Permitted positioning error over 300 mm, unit: µm, default: max(accuracy.e300), min: 0}
      T: {label: Operating temperature, unit: °C, default: 20}
      shocks:
        label: Operating conditions
        default: 1
        values:
          0: No shocks or vibration
          1: Light shocks and vibration
          2: Medium shocks and vibration
          3: Heavy shocks and vibration
      # Each of the next five factors defaults to the safe end of the maker's range, and is refused beyond the other.
      f_W:
        label: Service factor
        default: max(row(service_factors, level=shocks).f_W.max, row(service_factors, v=v).f_W.max)
        min: max(row(service_factors, level=shocks).f_W.min, row(service_factors, v=v).f_W.min)
      S_min:
        label: Required static safety factor
        default: guide_safety["dynamic-normal" if shocks in ["0", "1"] else "dynamic-heavy"].S_min.max
        min: guide_safety["dynamic-normal" if shocks in ["0", "1"] else "dynamic-heavy"].S_min.min
      f_s:
        label: Static safety factor of the screw
        default: screw_safety["normal" if shocks in ["0", "1"] else "shocks"].f_s.max
        min: screw_safety["normal" if shocks in ["0", "1"] else "shocks"].f_s.min
      S_n: {label: Safety factor on speed, default: 'general["TV"].S_n.min', min: 0.01, max: 'general["TV"].S_n.max'}
      S_K: {label: Safety factor against buckling, default: 'general["TV"].S_K.max', min: 'general["TV"].S_K.min'}
      S: {label: Safety factor of the permissible loads, default: min(loads.S)}
      mu: {label: Friction coefficient of guides and seals, default: 0.01, min: 0.001}
      f_H: {label: Hardness factor, default: &hardness 'guide_factors["hardness"].f', min: 0, max: *hardness}
      f_T: {label: Temperature factor, default: &temperature 'guide_factors["temperature"].f', min: 0, max: *temperature}
      f_K: {label: Contact factor, default: &contact 'guide_factors["contact"].f', min: 0, max: *contact}
      K_D:
        label: Speed constant of the bearing arrangement
        unit: km/min
        default: bearings["standard"].K_D
        min: 1
        max: max(bearings.K_D)
      K_K:
        label: Buckling constant of the bearing arrangement
        unit: kN/mm^2
        default: bearings["standard"].K_K
        min: 1
        max: max(bearings.K_K)
    steps:
      # These two look-ups refuse a guide or a screw that the size is not made with.
      rated: {label: Permissible loads and moments, symbol: G, formula: "row(loads, size=size, guide=guide, S=S)"}
      drive: {label: Screw in this size, symbol: D, formula: "row(drives, size=size, screw=screw)"}
      # And these two refuse a screw whose rating is on request, and a size whose dimensions are unknown.
      C0: {label: Static load rating of the screw, formula: screw.C0, unit: N}
      s_max: {label: Longest stroke of the size, formula: size.s_max, unit: mm}
      s_T:
        label: Next listed stroke
        formula: min(rows(strokes, size=size).s if rows(strokes, size=size).s >= s else s_max)
        unit: mm
      l: {label: "Length of the table, taken as the free length of the screw", formula: "row(strokes, size=size, s=s_T).L1", unit: mm}

      t: {label: Time for a double stroke, formula: 2 * (s / v + v / a), unit: s, digits: 3, round: up}
      q_a: {label: Share of the stroke in the ramps, formula: "min(v^2 / (a * s), 1)", digits: 3}
      q: {label: Share of the travel in each phase, formula: "[q_a, 1 - q_a]", digits: 3}
      g: {label: Acceleration of gravity, formula: "9.81 [m/s^2]", unit: m/s^2, digits: 3}
      a_x: {label: "Acceleration along the travel, with gravity", formula: "abs(g * sin(beta)) + a * [1, 0]", unit: m/s^2, digits: 3}
      g_y: {label: Gravity across the carriage, formula: abs(g * cos(beta) * sin(gamma)), unit: m/s^2, digits: 3}
      g_z: {label: Gravity onto the carriage, formula: g * cos(beta) * cos(gamma), unit: m/s^2, digits: 3}

      F_x: {label: Force on the payload along the travel, formula: m * a_x + F_p, unit: N}
      F_y: {label: Side force on the guides, formula: (m + size.m_c) * g_y, unit: N}
      F_z: {label: Normal force on the guides, formula: (m + size.m_c) * abs(g_z), unit: N}
      M_x: {label: Roll moment, symbol: M_Fx, formula: m * (abs(g_z * y) + g_y * abs(z)), unit: Nm, digits: 3}
      M_y: {label: Pitch moment, symbol: M_Fy, formula: m * abs(g_z * x) + F_x * abs(z), unit: Nm, digits: 3}
      M_z: {label: Yaw moment, symbol: M_Fz, formula: m * g_y * abs(x) + F_x * abs(y), unit: Nm, digits: 3}

      C_z: {label: Dynamic rating for the normal force, formula: rated.Czm if g_z >= 0 else rated.Czp, unit: N}
      C_0z: {label: Static rating for the normal force, formula: rated.C0zm if g_z >= 0 else rated.C0zp, unit: N}
      u:
        label: Share of the permissible dynamic loads
        formula: F_y / rated.Cy + F_z / C_z + M_x / rated.Mx + M_y / rated.My + M_z / rated.Mz
        digits: 3
      u_0:
        label: Share of the permissible static loads
        formula: F_y / rated.C0y + F_z / C_0z + M_x / rated.M0x + max(M_y) / rated.M0y + max(M_z) / rated.M0z
        digits: 3
      # A centred load on a vertical table leaves the guides unloaded. The floor keeps both results finite.
      S0: {label: Static safety factor, formula: "f_H * f_T * f_K / max(u_0, 0.001)", digits: 3, round: down}
      k: {label: Life exponent, formula: 10/3 if guide == "R" else 3}
      u_m: {label: Mean share of the dynamic loads, formula: "max(sum(u^k * q)^(1 / k), 0.001)", digits: 3}
      L: {label: Life in travel, formula: '(f_H * f_T * f_K / (f_W * u_m))^k * general["TV"].L_ref', unit: km, digits: 3, round: down}
      L_guide: {label: Life of the guides, symbol: L_hG, formula: L / (2 * s * n_H), unit: h, digits: 3, round: down}

      n: {label: Screw speed, formula: v / screw.p, unit: 1/min}
      n_k:
        label: Critical speed with its safety factor
        formula: K_D * screw.d2 / l^2 * S_n
        unit: 1/min
        round: down
      v_l:
        label: "Listed speed of the longest table, scaled to this length"
        formula: drive.v_long * (row(strokes, size=size, s=s_max).L1 / l)^2
        unit: m/min
        digits: 3
        round: down
      F_a: {label: Axial load, formula: F_x + size.m_c * a_x + mu * (F_y + F_z), unit: N}
      F_K:
        label: Permissible buckling load
        formula: K_K / S_K * (screw.d2^4 / l^2)
        unit: N
        round: down
      # Of the screws that have a static rating, just those with a plastic nut lack a dynamic one.
      v_u: {label: "Sliding speed in a plastic nut, if there is one", formula: "0 [m/min] if has(screw.C) else pi * screw.d0 * n", unit: m/min, digits: 3}
      F_max:
        label: Permissible axial load
        formula: >-
          C0 / f_s if has(screw.C)
          else C0 * interpolate(max(v_u, nut_factors["5"].v_u), nut_factors.v_u, nut_factors.f_L)
          if v_u <= nut_factors["50"].v_u else 0 N
        unit: N
        round: down
      F_m: {label: Mean axial load, formula: sum(F_a^3 * q)^(1/3), unit: N}
      L_screw:
        label: Life of the screw
        symbol: L_hS
        formula: (screw.C / F_m)^3 * 10^6 * screw.p / (2 * s * n_H) if has(screw.C) else 0 [h]
        unit: h
        digits: 3
        round: down

      J: {label: "Moment of inertia of the screw, as a steel cylinder", formula: "pi / 32 * 7850 [kg/m^3] * screw.d0^4 * l", unit: kg·cm^2, digits: 3}
      M_load: {label: Torque for the axial load, symbol: M_1, formula: max(F_a) * screw.p / (2 * pi * screw.eta.min), unit: Nm, digits: 3}
      M_a: {label: Drive torque, formula: M_load + J * 2 * pi * a / screw.p, unit: Nm, digits: 3, round: up}
      power: {calculation: drive-power, given: {M_a: M_a, n: n}}
    verdicts:
      - {require: s <= s_max, label: The size is made with this stroke}
      - {require: t * n_H <= 1, label: Speed and acceleration allow the double strokes}
      - {require: max(u) <= 1, label: The dynamic loads are permissible}
      - {require: S0 >= S_min, label: The static safety is sufficient}
      - {require: L_guide >= L_req, label: The guides reach the required life}
      - {require: v <= screw.v_max, label: The screw drive allows the speed}
      - {require: v <= v_l, label: The length of the table allows the speed}
      - {require: n <= n_k, label: The screw stays below its critical speed}
      - {require: max(F_a) <= F_K, label: The screw does not buckle}
      - {require: 'v_u <= nut_factors["50"].v_u', label: The nut allows the sliding speed}
      - {require: max(F_a) <= F_max, label: The nut bears the axial load}
      - {require: L_screw >= L_req_screw, label: The screw is rated for the required life}
      - {require: 'M_a <= couplings[size].M_max', label: The coupling bears the drive torque}
      - {require: screw.kind.iso.e300 <= e, label: The screw is accurate enough}
      - {require: screw.kind.T.min <= T <= screw.kind.T.max, label: The screw allows the temperature}
      - {require: 'T <= general["TV"].T_ask', label: The guides allow the temperature without asking the maker}
