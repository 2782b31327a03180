title: Hooks
datasheets: groups
figure: link
columns:
  maker: {label: Maker, type: text}
  finish: {label: Finish, type: text, translate: true}
  d: {unit: mm}
groups:
  Eye hooks:
    shared: {maker: No. 1.50, finish: Painted}
    rows:
      020: {d: 8}
      12E3: {d: 10}
      no: {d: 12}
