crate: {title: A crate, calculation: lift, given: {rope: R6, F: 2}}
