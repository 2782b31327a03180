colors: {accent: "#9b1d45", text: "#221c1e", muted: "#6b6165", rule: "#cfc4c8", tint: "#f8f0f2", warning: "#b45309"}
logo: logo.svg
