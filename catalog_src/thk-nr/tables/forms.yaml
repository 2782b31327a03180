title: Carriage designs
id: {label: Letter}
columns:
  picture: {label: Cross-section, type: text}
  form: {label: Design, type: text, translate: true}
  use: {label: Application, type: text, translate: true}
rows:
  R:
    picture: {text: "![R](form-r)"}
    form: Narrow, tapped holes
    use: Where space is tight
  A:
    picture: {text: "![A](form-a)"}
    form: Flanged, tapped holes
    use: Screwed through the table
  B:
    picture: {text: "![B](form-b)"}
    form: Flanged, through holes
    use: Where the table cannot be drilled through
