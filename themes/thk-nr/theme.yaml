colors:
  accent: "#5b3a8c"
  tint: "#f1edf7"
  rule: "#bdb3cf"
