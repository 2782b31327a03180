rules:
  rated-current:
    title: The current follows from power, efficiency and power factor
    tables: [motors]
    expect: I = P / (sqrt(3) * 400 V * eta * cos_phi)

  slip:
    title: A motor runs a little below its synchronous speed
    tables: [motors]
    let:
      n_s: 2 * 50 Hz / poles
    require: 0.9 * n_s < n < n_s

  efficiency-series:
    title: A larger motor is more efficient
    tables: [motors]
    series: {column: eta, over: P, shape: increasing}

  full-load:
    title: The curve passes through the rated efficiency
    tables: [part-load]
    where: load == 100 %
    expect: eta = motor.eta

  radial-load:
    title: A slower shaft bears a higher radial load
    tables: [helical, worm]
    series: {column: F_R, over: i, shape: increasing}

calculations:
  conveyor:
    title: Geared motor for a belt conveyor
    inputs:
      F: {label: Belt pull, unit: N, min: 1}
      v: {label: Belt speed, unit: m/s, min: 0.01}
      D: {label: Drum diameter, unit: mm, min: 50}
      duty: {label: Load class, ref: duties}
      t: {label: Running time per day, unit: h, min: 0, max: 24}
      drive: {label: Geared motor, ref: drives}
    steps:
      n: {label: Drum speed, formula: v / (pi * D), unit: 1/min, decimals: 1}
      M: {label: Drum torque, formula: F * D / 2, unit: Nm, decimals: 0}
      f_req:
        label: Required service factor
        formula: duty.f_8 if t <= 8 h else duty.f_16 if t <= 16 h else duty.f_24
      f: {label: Service factor at this load, formula: drive.gear.M_max / M, decimals: 2, round: down}
      delta: {label: Deviation of the speed, formula: abs(drive.n_2 - n) / n, unit: "%", decimals: 1}
    verdicts:
      - {require: delta <= 10 %, label: The speed fits}
      - {require: M <= drive.M_2, label: The motor is strong enough}
      - {require: f >= f_req, label: The gear unit is strong enough}
