- id: truesheet
  name: truesheet check
  description: Check the catalog sources, their rules and their translations.
  entry: truesheet check
  language: python
  files: (^|/)(catalog_src|rules|i18n|themes)/
  # A cell in one file can break a rule, a text or a translation in another, so the whole project is checked once.
  pass_filenames: false
