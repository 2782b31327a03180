format: 1
title: Movitec linear tables TV
subtitle: Screw-driven tables in six sizes
publisher: Impex Tecniche Lineari
edition: "2027"
notice: >-
  This is an unofficial reconstruction from the figures that Impex Tecniche Lineari srl published in its Movitec
  catalog of TV linear tables. Text and drawings are new, and the translations are model-made. The corrections are
  inferred from the printed figures and are not confirmed by the maker.
cover: cover
languages: [en, de, it]
theme: movitec
rules: [guides, screws, movitec-sizing, movitec-axis, movitec-tables, movitec-screws, movitec-loads]
chapters: [overview, ordering, dimensions, drives, loads, options, screw-sizing, guide-sizing, axis-sizing]
