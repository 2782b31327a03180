format: 1
title: Monoguide MG
subtitle: Profile rail guides with rollers, sizes {{ min(rails.size) }} to {{ max(rails.size) }}
publisher: Rosa Sistemi
edition: "2027"
notice: >-
  An unofficial reconstruction from the figures that Rosa Sistemi S.p.A. published in its catalog Monoguide MG. Text and
  drawings are new, and the translations are model-made. The corrections are inferred and not confirmed by the maker.
  Design only with the maker's own documents.
cover: cover
languages: [en, de, it]
theme: monoguide
rules: [guides, monoguide, monoguide-sizing, monoguide-axis]
chapters: [product, technical-data, dimensions, sizing, axis, accessories, lubrication, mounting, ordering]
