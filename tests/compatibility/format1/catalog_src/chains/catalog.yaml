format: 1
title: Lifting chains
subtitle: Up to {{ max(chains.F) }}
notice: All figures are invented.
cover: link
edition: "2027"
publisher: Sample Forge
languages: [en, de]
source_language: en
rules: [chains]
chapters: [range, sizing]
theme: forge
numbers: iso
