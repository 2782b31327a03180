# An example to copy from. The company and all figures are invented, and the translations are model-made.
format: 1
title: Motors and gear units
subtitle: Three-phase motors IE3 with helical, bevel and worm gear units
publisher: Example Drives
edition: "2027"
notice: The company, its products and all figures are invented. The pictures and translations are model-made.
languages: [en, de, it] # The sources are in the first.
rules: [drives]
theme: drives
cover: cover # A photo runs to the edges of the page.
chapters: [range, motors, helical, bevel, worm, selection, sizing, ordering, prices]
back: back
trade: # For the exports to a wholesaler.
  date: 2027-01-01
  buyer: Example Wholesale
  tax: 19 %
  territory: DE
  site: https://example.com/catalogs
