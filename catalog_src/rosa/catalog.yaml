format: 1
title: Linear guides and precision tables
subtitle: The range of Rosa Sistemi
edition: "2027"
notice: >-
  An unofficial reconstruction from the figures that Rosa Sistemi published in its Italian and German catalogs.
  The products and their data are the maker's. The text and the drawings are new, and the translations are
  model-made. The corrections are inferred from the data and are not confirmed by the maker.
cover: cover
languages: [en, de, it]
theme: rosa
rules: [rosa, rosa-sizing, guides]
chapters: [basics, sizing, selection, mounting, gr, ng, rmrv, sliding, grd-rk, tr, trl, trkd, tv, inspection]
