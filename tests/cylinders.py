"""A small catalog with calculations that select, and an order code, for the tests of forms."""

CYLINDERS = {
    "tables/sizes.yaml": """
        title: Cylinders
        datasheets: rows
        columns:
          D: {label: Bore, unit: mm}
          p_max: {label: Highest pressure, unit: bar}
          m: {label: Mass, unit: kg}
          k: {hidden: true}
          cost: {hidden: true}
        rows:
          40: {D: 40, p_max: 250, m: 3, k: 1.0371, cost: 771.13}
          63: {D: 63, p_max: 200, m: 7, k: 1.0372, cost: 772.13}
          80: {D: 80, p_max: 200, m: 12, k: 1.0373, cost: 773.13}
          100: {D: 100, p_max: n/a, m: 20, k: 1.0374, cost: 774.13}
    """,
    "rules/hydraulics.yaml": """
        calculations:
          push:
            title: Pressure for a load
            inputs:
              size: {label: Cylinder, ref: sizes}
              F: {label: Load, unit: kN, min: 0.1, max: 900}
              eta: {label: Efficiency, unit: "%", default: 95}
            steps:
              A: {label: Piston area, formula: pi / 4 * size.D^2, unit: cm^2}
              p: {label: Pressure, formula: F / (A * eta), unit: bar, digits: 3, round: up}
            verdicts:
              - {require: p <= size.p_max, label: The cylinder bears the pressure}
              - {require: p >= 20 bar, label: The cylinder is used well, severity: warning}
          cycle:
            title: Pressure for a load cycle
            inputs:
              size: {label: Cylinder, ref: sizes}
              F: {label: Loads, unit: kN, many: true, min: 0.1}
              q: {label: Shares, unit: "%", many: true}
              F_peak: {label: Peak load, unit: kN, default: max(F)}
            steps:
              F_m: {label: Mean load, formula: sum(F * q), unit: kN}
              peak: {calculation: push, given: {size: size, F: F_peak}}
          weigh:
            title: Mass with fittings
            inputs: {size: {label: Cylinder, ref: sizes}}
            steps: {m: {label: Mass, formula: size.m * size.k, unit: kg, decimals: 0}}
    """,
    "codes.yaml": """
        cylinder:
          title: Order code
          pattern: "HC{size}-{s:04}{mount}{extras}"
          fields:
            size: {label: Size, ref: sizes}
            s: {label: Stroke, unit: mm, max: 2000}
            mount: {label: Mounting, values: {F: Flange, C: Clevis}}
            extras: {label: Extras, values: {V: Valve, S: Sensor}, many: true, prefix: /}
          verdicts:
            - {require: s <= 20 * size.D, label: Standard stroke, severity: warning}
            - {require: mount == "F" or size.D < 100 mm, label: The largest has a flange}
          examples: [HC63-0500F]
    """,
}


def fence(kind, name, *options):
    return "".join(f"{line}\n" for line in (f"```{{{kind}}} {name}", *options, "```", ""))


def with_chapter(*fences):
    return {**CYLINDERS, "chapters/a.md": "# Sizing\n\n" + "".join(fences)}
