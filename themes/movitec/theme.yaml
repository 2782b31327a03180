colors:
  accent: "#a84a08"
  text: "#231e1a"
  muted: "#6a625b"
  tint: "#fbf2e9"
  rule: "#d6c4b3"
  warning: "#b3121f"
