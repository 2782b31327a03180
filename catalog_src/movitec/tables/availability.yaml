title: Versions and options by guide
id: {hidden: true}
columns:
  item: {label: Version, type: text, translate: true}
  screw: {ref: screw_types, hidden: true, optional: true}
  P: {label: TVP, type: text}
  L: {label: TVL, type: text}
  H: {label: TVH, type: text}
  R: {label: TVR, type: text}
  B: {label: TVB, type: text}
notes:
  doubtful: As printed, but no size with this guide lists such a screw.
groups:
  drive:
    label: Drive
    rows:
      rolled-ball: {item: Rolled ball screw, screw: KGT-R, <<: &all {P: •, L: •, H: •, R: •, B: •}}
      ground-ball: {item: Ground ball screw, screw: KGT-G, <<: *all}
      speedy: {item: High-helix lead screw, screw: Speedy, <<: *all, H: {value: •, note: doubtful}}
      rondo: {item: Round-thread lead screw, screw: Rondo, <<: *all, H: {value: •, note: doubtful}}
      roller: {item: Roller screw, screw: GRT-R, <<: *all}
      trapezoidal: {item: Trapezoidal screw, screw: Tr, <<: *all}
  material:
    label: Material
    rows:
      aluminium: {item: Aluminium, <<: *all}
      steel: {item: Steel, <<: *all}
  cover:
    label: {text: Cover, context: linear table}
    rows:
      bellows: {item: Bellows, <<: *all}
      metal: {item: Metal cover, <<: *all}
  options:
    label: Options
    rows:
      holes: {item: Additional mounting holes, <<: *all}
      lubrication: {item: Lubrication, <<: *all}
      switches: {item: Limit switches, <<: *all}
      clamps: {item: Clamps and T-nuts, <<: *all}
      coupling: {item: Motor mount with coupling, <<: *all}
      belt: {item: Motor mount with timing belt, <<: *all}
      brakes: {item: Safety brakes, <<: *all}
      encoders: {item: Linear encoders, <<: *all}
  motors:
    label: Motors
    rows:
      brushless: {item: Brushless servo motors, <<: *all}
      servo: {item: AC and DC servo motors, <<: *all}
      stepper: {item: Stepper motors, <<: *all}
  controls:
    label: Controllers
    rows:
      straight: {item: Straight-line control, <<: *all}
      path: {item: Path control of several axes, <<: *all}
