title: Lubrication fittings
id: {hidden: true}
columns:
  picture: {label: Sketch, type: text}
  part: {label: Design, type: text, translate: true}
  supply: {label: Delivery, type: text, translate: true}
rows:
  nipple-0: {picture: {text: "![](fitting-nipple-0)"}, part: "Grease nipple, straight", supply: included}
  nipple-45: {picture: {text: "![](fitting-nipple-45)"}, part: "Grease nipple, 45°", supply: accessory}
  nipple-90: {picture: {text: "![](fitting-nipple-90)"}, part: "Grease nipple, 90°", supply: accessory}
  reducer: {picture: {text: "![](fitting-reducer)"}, part: "Reducer from G 1/8 to M6", supply: accessory}
  straight: {picture: {text: "![](fitting-straight)"}, part: "Push-in fitting, straight", supply: accessory}
  swivel: {picture: {text: "![](fitting-swivel)"}, part: "Push-in elbow, swivelling", supply: accessory}
  extension: {picture: {text: "![](fitting-extension)"}, part: "Extension", supply: on request}
