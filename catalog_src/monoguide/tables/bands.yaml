# Printed in the tables of intervals.
title: Load bands
id: {hidden: true}
columns:
  ratio: {label: "Load ratio {math}`C / P`"}
groups:
  grease:
    rows:
      G8: {ratio: ≥ 8}
      G5: {ratio: ≥ 5 < 8}
      G3: {ratio: ≥ 3 < 5}
      G2: {ratio: ≥ 2 < 3}
  oil:
    rows:
      O8: {ratio: ≥ 8}
      O5: {ratio: ≥ 5 < 8}
      O3: {ratio: ≥ 3 < 5}
      O2: {ratio: "> 2 < 3"}
