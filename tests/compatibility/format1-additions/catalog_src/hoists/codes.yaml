hoist:
  title: Order code
  pattern: "{chain}{end}{extras}"
  fields:
    chain: {label: Chain, ref: chains}
    end: {label: End, ref: [hooks, eyes], optional: true, prefix: "-"}
    extras: {label: Extras, values: [B, S], many: true, prefix: /}
  examples: [C5, C8-E2/B/S]
