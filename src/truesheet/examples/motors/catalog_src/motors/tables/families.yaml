# The cards of the overview. Their values are read from the other tables, so they cannot fall behind.
title: The range
id: {hidden: true}
columns:
  name: {type: text, translate: true}
  text: {type: text, translate: true}
  photo: {type: picture}
  chapter: {type: text, hidden: true}
  M: {label: Torque up to, type: text}
  eta: {label: Efficiency up to, type: text}
rows:
  DM:
    name: Three-phase motors DM
    text: For the mains or an inverter, with 2, 4 or 6 poles.
    photo: photo-motor
    chapter: motors
    M: {text: "{{ max(motors.M) }}"}
    eta: {text: "{{ max(motors.eta) }}"}
  R:
    name: Helical gear units R
    text: In line with the motor, for conveyors and pumps.
    photo: photo-helical
    chapter: helical
    M: {text: "{{ max(helical.M_max) }}"}
    eta: {text: "{{ max(helical.eta) }}"}
  K:
    name: Bevel gear units K
    text: At a right angle, for hoists and travel drives.
    photo: photo-bevel
    chapter: bevel
    M: {text: "{{ max(bevel.M_max) }}"}
    eta: {text: "{{ max(bevel.eta) }}"}
  S:
    name: Worm gear units S
    text: Light and quiet, for gates and packaging machines.
    photo: photo-worm
    chapter: worm
    M: {text: "{{ max(worm.M_max) }}"}
    eta: {text: "{{ max(worm.eta) }}"}
