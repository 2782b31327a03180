# Colours and a logo are all that this catalog adds to the built-in look.
colors: {accent: "#0f4c81", tint: "#edf3f9"}
logo: logo.svg
