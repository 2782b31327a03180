rules:
  heavy-pins:
    title: Only heavy shackles are offered
    tables: [shackles]
    require: d >= 20 mm
