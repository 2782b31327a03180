format: 1
title: Linear guides NR and NRS
subtitle: Heavy-duty ball guides for machine tools
publisher: THK
edition: "2027"
notice: >-
  An unofficial reconstruction from the figures that THK published in a short excerpt of its catalog. Text and drawings
  are new, and the translations are model-made. Any correction is inferred and not confirmed by the maker. Design only
  with the maker's own documents.
cover: cover
languages: [en, de, it]
theme: thk-nr
rules: [thk, guides]
chapters: [types, rigidity, loads, selection]
