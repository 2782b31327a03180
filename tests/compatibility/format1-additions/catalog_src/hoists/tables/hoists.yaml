title: Hoists
combine: {chain: chains, end: [hooks, eyes]}
where: end.load >= chain.load
designation: "{chain}-{end}"
columns:
  reserve: {unit: kg, formula: end.load - chain.load}
