colors:
  accent: "#0f6b62"
  tint: "#e9f4f2"
  rule: "#a9c4c0"
