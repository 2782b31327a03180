# A worked example gives a calculation its inputs. It is computed afresh for each build.
tie-rod:
  title: Tie rod of a canopy
  calculation: tension
  given:
    tube: RT 40x4
    F: 60 kN
  # Results that you quote elsewhere, say in a leaflet. If a table changes them, the check tells you.
  stated: {sigma: 133, S: 2.6}
