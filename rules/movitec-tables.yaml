# Laws of the dimensions, masses, accessories and factors of Movitec's TV tables.
# Only the two mass formulas are the publisher's. The rest are inferred from the printed figures.

rules:
  movitec-total-mass:
    title: The mass follows the formula of its size
    tables: [strokes]
    expect: m_t = size.k * (size.a * s + size.b)
    # The printed coefficients are rounded, which moves a long TV400 by up to 0.075 kg.
    tolerance: 0.1 kg

  movitec-base-mass:
    title: The base weighs as much as the table without its carriage
    tables: [strokes]
    expect: m_b = m_t - m_c
    tolerance: 0

  movitec-mass-rises:
    title: A longer stroke is heavier
    tables: [strokes]
    series: {column: m_t, over: s, shape: increasing}

  movitec-hole-pattern:
    title: The length is two end distances and a whole number of hole pitches
    tables: [strokes]
    expect: L1 = 2 * L2 + Q * t
    tolerance: 0

  movitec-length-growth:
    title: From one stroke to the next, the length grows by the stroke and by up to 40 % more for the bellows
    tables: [strokes]
    let:
      others: rows(strokes, size=size)
      shorter: row(others, s=max(others.s if others.s < s else 0 mm))
    where: s > size.s_min
    require: 1 <= (L1 - shorter.L1) / (s - shorter.s) <= 1.4

  movitec-table-centre-sinks:
    title: The centre of gravity of the table never rises with the stroke
    tables: [strokes]
    series: {column: z_t, over: s, shape: decreasing}

  movitec-base-centre-sinks:
    title: The centre of gravity of the base never rises with the stroke
    tables: [strokes]
    series: {column: z_b, over: s, shape: decreasing}

  movitec-centre-of-gravity:
    title: The centre of gravity of the table is the weighted mean of those of base and carriage
    tables: [strokes]
    expect: z_t = (m_b * z_b + m_c * size.z_carriage) / m_t
    # Both z_t and z_b are rounded to whole millimetres.
    tolerance: 1 mm

  movitec-clamp-span:
    title: The clamp screws stand outside the profile and inside the clamps
    tables: [clamps]
    require: sizes[id].width < B < A

  movitec-clamp-overhang:
    title: A clamp set stands out equally far from every size that it fits
    tables: [clamps]
    let:
      alike: rows(clamps, set=set)
    require: A - width == min(alike.A - alike.width) and B - width == min(alike.B - alike.width)

  movitec-dowel-spacing:
    title: The dowel holes in a larger carriage are further apart
    tables: [dowel_holes]
    series: {column: C, over: width, shape: increasing}

  movitec-brake-width:
    title: The brake of a larger table is no smaller
    tables: [brakes]
    series: {column: B2, over: width, shape: increasing}

  movitec-screw-availability:
    title: A screw type is offered only with guides that are made in a size that takes it
    tables: [availability]
    let:
      widths: rows(drives, kind=screw).size.width
    where: has(screw)
    # Only the guides H and B are not made in every size.
    require: >-
      (H != "•" or max(widths) >= min(rows(loads, guide="H").size.width))
      and (B != "•" or min(widths) <= max(rows(loads, guide="B").size.width))

  movitec-nut-factor-falls:
    title: A plastic nut carries less as it runs faster
    tables: [nut_factors]
    series: {column: f_L, over: v_u, shape: decreasing}

  movitec-speed-bands:
    title: Every speed lies in exactly one band
    tables: [service_factors]
    series: {column: v, shape: contiguous}
