title: Lubrication fittings
id: {hidden: true}
columns:
  picture: {label: Sketch, type: picture}
  part: {label: Design, type: text, translate: true}
  supply: {label: Delivery, type: text, translate: true}
rows:
  nipple-0: {picture: fitting-nipple-0, part: "Grease nipple, straight", supply: included}
  nipple-45: {picture: fitting-nipple-45, part: "Grease nipple, 45°", supply: accessory}
  nipple-90: {picture: fitting-nipple-90, part: "Grease nipple, 90°", supply: accessory}
  reducer: {picture: fitting-reducer, part: "Reducer from G 1/8 to M6", supply: accessory}
  straight: {picture: fitting-straight, part: "Push-in fitting, straight", supply: accessory}
  swivel: {picture: fitting-swivel, part: "Push-in elbow, swivelling", supply: accessory}
  extension: {picture: fitting-extension, part: "Extension", supply: on request}
