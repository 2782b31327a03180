title: Where the maker's catalog goes on
id: {hidden: true}
columns:
  topic: {label: Topic, type: text, translate: true}
  page: {label: Page, type: text}
rows:
  dimensions: {topic: "Dimensions, load ratings and order code", page: B1-100}
  rails: {topic: Rail lengths, page: B1-112}
  life: {topic: Rating life, page: A1-76}
  preload: {topic: Preload classes, page: A1-89}
  accuracy: {topic: Accuracy classes, page: A1-95}
  shoulders: {topic: Shoulders and corner radii, page: A1-309}
  parallelism: {topic: Parallelism of two rails, page: "A1-315, A1-316"}
  height: {topic: Height deviation between two rails, page: "A1-318, A1-319"}
