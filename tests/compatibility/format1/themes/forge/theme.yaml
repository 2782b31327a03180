colors: {accent: "#7a1f1f", text: "#111111", muted: "#555555", rule: "#999999", tint: "#f7eeee", warning: "#8a4b00"}
logo: logo.svg
# The test copies these four files here.
fonts: {regular: regular.ttf, italic: italic.ttf, bold: bold.ttf, bold_italic: bold-italic.ttf}
paper: Letter
bleed: 3 mm
crop_marks: true
