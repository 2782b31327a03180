# Figures that hold for the whole series. The chapters and footnotes quote them.
title: General data
id: {hidden: true}
columns:
  travel: {unit: km}
  stress: {unit: MPa}
  # Both as multiples of the roller diameter.
  dent: {}
  pit: {}
  friction: {}
  # The years after which a lubricant is renewed, however little the guide has run.
  years: {}
  port: {type: text}
  ring_bore: {unit: mm}
  ring_cord: {unit: mm}
rows:
  MG: {travel: 100, stress: 4000, dent: 0.0001, pit: 0.3, friction: 0.125, years: 2, port: M6, ring_bore: 7, ring_cord: 1.5}
