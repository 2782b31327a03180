title: Drive screws of TV tables
id: {hidden: true}
view: {merge: [table]}
designation: "{table} {type}"
notes:
  preload: Lightly preloaded.
  rating: As published. The same screw is rated far lower on TV0.
columns:
  table: {label: Size, ref: tv_design}
  type: {label: Type, type: text}
  d: {label: Diameter, unit: mm}
  p: {label: Lead, unit: mm}
  F_stat: {label: Static, symbol: F_0, unit: N, under: Permissible load}
  F_dyn: {label: Dynamic, symbol: F, unit: N, under: Permissible load}
  backlash: {label: Axial play, symbol: s_a, unit: µm}
  grade: {label: Accuracy grade, type: text}
  e300: {label: Lead error, symbol: e_300, unit: µm}
  repeat: {label: Repeatability, symbol: r, unit: µm}
rows:
  TV00 T: {table: TV00, type: T, d: 6, p: 1, F_stat: 50, F_dyn: 20, backlash: 20, grade: IT 7, e300: n/a, repeat: 20}
  TV0 T-RG: {table: TV0, type: T-RG, d: 8, p: 1, F_stat: 120, F_dyn: 50, backlash: 0, grade: IT 7, e300: n/a,
             repeat: 10}
  TV01 T-RG: {table: TV01, type: T-RG, d: 8, p: 1, F_stat: {value: 1300, note: rating},
              F_dyn: {value: 700, note: rating}, backlash: {value: 0, note: preload}, grade: IT 5, e300: 23, repeat: 5}
  TV01 RDS: {table: TV01, type: RDS, d: 8, p: 2, F_stat: 1500, F_dyn: 900, backlash: {value: 0, note: preload},
             grade: IT 5, e300: 23, repeat: 5}
  TV1 RDS: {table: TV1, type: RDS, d: 10, p: 2, F_stat: 2900, F_dyn: 1500, backlash: {value: 0, note: preload},
            grade: IT 5, e300: 23, repeat: 5}
  TV2N RDS: {table: TV2N, type: RDS, d: 16, p: 5, F_stat: 18570, F_dyn: 13680, backlash: {value: 0, note: preload},
             grade: IT 5, e300: 23, repeat: 5}
  TV3N RDS: {table: TV3N, type: RDS, d: 20, p: 5, F_stat: 22390, F_dyn: 15080, backlash: {value: 0, note: preload},
             grade: IT 5, e300: 23, repeat: 5}
