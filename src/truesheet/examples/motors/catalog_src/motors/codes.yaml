drive:
  title: Order code of a geared motor
  pattern: "{gear} {motor}{position}{extras}"
  fields:
    gear: {label: Gear unit, ref: [helical, bevel, worm]}
    motor: {label: Motor, ref: motors}
    position:
      label: Mounting position
      values: {M1: Feet down, M2: Motor down, M3: Feet up, M4: Motor up}
      optional: true
      default: M1
      prefix: /
    extras: {label: Options, ref: options, many: true, prefix: /}
  verdicts:
    - label: The gear unit bears the motor’s torque
      require: motor.M * gear.i * gear.eta <= gear.M_max
    - label: Each option fits the frame size
      require: count(extras.sizes == motor.size) == count(extras)
    - label: The motor has 4 poles
      require: motor.poles == 4
      severity: warning # Such a code is valid "on request".
  examples: [R57-30.18 DM 90L4/M1/BR20/TF]
