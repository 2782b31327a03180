# Colours and a logo are all that this catalog adds to the built-in look.
colors: {accent: "#0f4c81", tint: "#edf3f9"}
logo: logo.svg
press: # For truesheet build --press.
  # profile: PSOcoated_v3.icc # Ask your print shop for its profile, and put it into this folder.
  bleed: 3 mm
  crop_marks: true
  pages: 4
  inks: {accent: [100, 62, 8, 22], tint: [7, 2, 0, 0]}
