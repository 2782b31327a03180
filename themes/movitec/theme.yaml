colors:
  accent: "#0b6a62"
  tint: "#e9f3f1"
  rule: "#9db8b4"
