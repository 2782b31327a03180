title: Codes of the pressure switches
id: {hidden: true}
view:
  matrix: {down: contact, across: side, cell: code}
columns:
  contact: {label: Contact, type: text, translate: true}
  side: {label: Plug, type: text, translate: true}
  code: {label: Code, formula: id}
rows:
  SA1: {contact: opens, side: right (DX)}
  SA2: {contact: opens, side: left (SX)}
  SB1: {contact: closes, side: right (DX)}
  SB2: {contact: closes, side: left (SX)}
