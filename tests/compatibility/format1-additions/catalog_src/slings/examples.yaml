crate: {title: A crate, calculation: two-legs, given: {m: 100}}
