colors:
  accent: "#1d5f8a"
  tint: "#eaf2f8"
