format: 1
title: Centrifugal pumps KP
subtitle: A specimen of every table, cell and block
notice: The maker, its products and all figures are invented. The translation is model-made.
cover: pump
edition: "2027"
publisher: Brook Pumps
languages: [en, de]
theme: brook
rules: [pumps]
chapters: [range, data, sizing, parts, service]
