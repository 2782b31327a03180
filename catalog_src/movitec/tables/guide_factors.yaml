title: Factors on the load rating of the guides
id: {hidden: true}
columns:
  name: {label: Factor, type: text, translate: true}
  f: {label: Value}
  scope: {label: Applies to, type: text}
rows:
  hardness:
    name: Hardness factor
    f: 1
    scope: {text: 'Raceways and balls of {{ general["TV"].hardness }} HRC'}
  temperature:
    name: Temperature factor
    f: 1
    scope: {text: 'Operation below {{ general["TV"].T_max }}; above {{ general["TV"].T_ask }}, ask the maker'}
  contact:
    name: Contact factor
    f: 0.81
    scope: {text: Guide blocks that share the load unevenly}
