rules:
  heavy-links:
    title: Only heavy links are offered
    tables: [chains]
    require: d >= 20 mm
