title: Carriage designs
id: {label: Letter}
columns:
  picture: {label: Cross-section, type: picture}
  form: {label: Design, type: text, translate: true}
  use: {label: Application, type: text, translate: true}
rows:
  R:
    picture: form-r
    form: Narrow, tapped holes
    use: Where space is tight
  A:
    picture: form-a
    form: Flanged, tapped holes
    use: Screwed through the table
  B:
    picture: form-b
    form: Flanged, through holes
    use: Where the table cannot be drilled through
