crate:
  title: A crate
  calculation: lift
  given: {chain: G8-08, m: 1000, beta: 60}
  stated: {F: 9.9}
  tolerance: 1 %

press:
  title: Too heavy
  calculation: lift
  given: {chain: G8-06, m: 5000}
  fails: true
