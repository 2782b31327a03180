hoist:
  title: Order code
  pattern: "{chain}{end}{extras}{L}{tag}"
  fields:
    chain: {label: Chain, ref: chains}
    end: {label: End, ref: [hooks, eyes], optional: true, prefix: "-"}
    extras: {label: Extras, values: [B, S], many: true, prefix: /}
    L: {label: Lift, symbol: h, unit: m, optional: true, prefix: "-L", default: 3}
    tag: {label: Tag, type: text, optional: true, prefix: "+"}
  examples: [C5, C8-E2/B/S]
