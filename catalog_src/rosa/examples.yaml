# `stated` holds the results that the maker prints.

soft-raceway:
  title: A raceway below full hardness
  calculation: hardness-derating
  given: {C: 3000 N, HRC: 55}
  stated: {f_H: 0.78, C_eff: 2340}

hot-unit:
  title: A hot ball unit RK6 100
  calculation: temperature-derating
  given: {C: 'rk["RK6 100"].load', T: 250 °C}
  stated: {f_T: 0.75, C_eff: 536}
  fails: true

life-gr9:
  title: Life of a GR9 guide
  calculation: crossed-roller-life
  given: &life {C: 'gr_cages["GR9"].C', P: 200 N, R: 90 %, H: 400 mm, n: 30 rpm}
  stated: {travel.L: 5.13e4, time.L_h: 3.56e4}

# The maker's example names 100 °C but applies no factor. The chapter quotes what that factor would give.

hot-roller:
  title: Life of a GR9 guide
  calculation: temperature-derating
  given: {C: 'gr_cages["GR9"].C', T: 100 °C}
  fails: true

life-gr9-hot:
  title: Life of a GR9 guide
  calculation: crossed-roller-life
  given: {<<: *life, C: 'examples["hot-roller"].C_eff'}

life-gr9-german:
  title: The same guide by the German edition
  calculation: life-hours
  given: {L: '2.5 * examples["life-gr9"].travel.L', H: 400 mm, n: 30 rpm}

cage-gr9:
  title: Guides GR9 400 with cages AA9
  calculation: cage-capacity
  given: {L: 'gr["GR9 400"].L', H: 250 mm, t: 'cages["AA9"].pitch', C: 'cages["AA9"].C'}
  stated: {K: 275, N_R: 15, F_max: 19500}

overrun-gr9:
  title: Guides GR9 200 on guides GR9 800
  calculation: overrunning-cage
  given: {L: 'gr["GR9 800"].L', L1: 'gr["GR9 200"].L', H: 600 mm, t: 'cages["AA9"].pitch', C: 'cages["AA9"].C'}
  stated: {K: 500, N_R: 27, N_P: 11, F_max: 14300}

needles-2025:
  title: Guides RM/RV 2025-500 with cages HW15
  calculation: needle-capacity
  given:
    L: rmrv["RM/RV 2025-500"].L
    H: 200 mm
    t: rmrv["RM/RV 2025-500"].cage.t
    C: rmrv["RM/RV 2025-500"].cage.C
    F: 15000 N
  stated: {K: 400, F_max: 104160}

# The three load cases, with the preload as the German edition takes it. Its sums add rounded terms, so they are
# stated only where that makes no difference.

central-tr9:
  title: A central force on the guides of TR9 310
  calculation: central-load
  given: &central
    L: gr["GR9 300"].L
    H: tr["TR9 310"].H
    t: cages["AA9"].pitch
    C: cages["AA9"].C
    G: 80 N
    p: 10 %
    F: 6000 N
  stated: {K: 210, N_R: 11, P1: 545.5, P2: 7.3, P3: 130}

overhung-tr6:
  title: A force beyond the end of TR6 310
  calculation: overhung-load
  given: &overhung
    L: gr["GR6 300"].L
    H: tr["TR6 310"].H
    t: cages["AA6"].pitch
    C: cages["AA6"].C
    G: 45 N
    p: 8 %
    F: 200 N
    b: 300 mm
  stated: {N_R: 16, K_e: 180, P1: 166.7, P2: 2.8, P3: 42.4, P: 211.9}

side-tr3:
  title: A force beside TR3 155
  calculation: side-load
  given: &side
    L: gr["GR3 150"].L
    H: tr["TR3 155"].H
    t: cages["AA3"].pitch
    C: cages["AA3"].C
    G: 7 N
    p: 10 %
    F: 160 N
    b: 120 mm
    Q: tr["TR3 155"].y + tr["TR3 155"].z
  stated: {N_R: 21, N_P: 10, P1: 68.6, P2: 0.33, P3: 13}

# The same, with the preload as the Italian edition takes it. The chapter quotes only their sums.

central-tr9-italian:
  title: A central force on the guides of TR9 310
  calculation: central-load
  given: {<<: *central, F_ref: 'examples["central-tr9"].P1'}

overhung-tr6-italian:
  title: A force beyond the end of TR6 310
  calculation: overhung-load
  given: {<<: *overhung, F_ref: 'examples["overhung-tr6"].P1'}
  stated: {P3: 13.3, P: 182.8}

side-tr3-italian:
  title: A force beside TR3 155
  calculation: side-load
  given: {<<: *side, F_ref: 'examples["side-tr3"].P1'}
  stated: {P3: 6.9, P: 75.8}

# Ordering examples. The chapters quote their results in lists of parts.

order-gr3:
  title: Horizontal travel on rollers
  calculation: cage-capacity
  given: {L: 'gr["GR3 125"].L', H: 35 mm, t: 'cages["AA3"].pitch', C: 'cages["AA3"].C'}
  stated: {N_R: 21}

order-gr6:
  title: Vertical travel on rollers
  calculation: cage-capacity
  given: {L: 'gr["GR6 300"].L', H: 120 mm, t: 'cages["PR6"].pitch', C: 'cages["PR6"].C'}
  stated: {N_R: 28}

order-gr6-german:
  title: Vertical travel on rollers
  calculation: cage-capacity
  given: {L: 'gr["GR6 300"].L', H: 120 mm, t: 'cages["DD6"].pitch', C: 'cages["DD6"].C'}
  stated: {N_R: 20}

order-gr9:
  title: Travel on balls
  calculation: cage-capacity
  given: {L: 'gr["GR9 400"].L', H: 185 mm, t: 'cages["PS9"].pitch', C: 'cages["PS9"].C'}
  stated: {N_R: 21}

order-2535:
  title: Vertical travel on needle rollers
  calculation: needle-rating
  given: {L: 'rmrv["RM/RV 2535-700"].L', H: 480 mm, t: 'needle_cages["HW20"].t', C: 'needle_cages["HW20"].C'}
  stated: {K: 460}

order-3045:
  title: Short guides on long ones
  calculation: overrunning-cage
  given:
    L: rmrv["RM/RV 3045-800"].L
    L1: rmrv["RM/RV 3045-400"].L
    H: 400 mm
    t: needle_cages["HW25"].t
    C: needle_cages["HW25"].C
  stated: {K: 600}

# Not the maker's, who gives no example for NG guides.
cage-ng6:
  title: Guides NG6 300 with cages BN6
  calculation: cage-capacity
  given: {L: 'ng["NG6 300"].L', H: 120 mm, t: 'ng_cages["BN6"].t', C: 'ng_cages["BN6"].C'}

sliding-mv6:
  title: Guides M/V6 300 under an illustrative load
  calculation: sliding-load
  given: {guide: M/V6 300, F: 8000 N, H: 120 mm, v: 10 m/min}

speed-tv2n:
  title: Top speed of TV2N
  calculation: table-speed
  given: {n: 'properties["guides"].screw_speed', p: 'tv_screws["TV2N RDS"].p'}

# From the task to the table. The task is illustrative; the chapter quotes the two tables before the chosen one.

select-table:
  title: A roller table for an offset load
  calculation: roller-table
  given: &task {table: TR6 260, F: 400 N, b_x: 40 mm, b_y: 20 mm, H: 100 mm, n: 20 rpm, L_req: 20000 h}

select-table-shorter:
  title: A roller table for an offset load
  calculation: roller-table
  given: {<<: *task, table: TR6 210}
  fails: true

select-table-smaller:
  title: A roller table for an offset load
  calculation: roller-table
  given: {<<: *task, table: TR3 205}
  fails: true

# For the datasheets, each with the values of its own size.

longest-guide:
  title: The longest guide of this size, at a stroke of half its length
  calculation: cage-capacity
  given:
    L: max(rows(gr, group=product.id).L)
    H: max(rows(gr, group=product.id).L) / 2
    t: product.cage.t
    C: product.cage.C

table-life:
  title: Life of the longest table at full stroke and a third of the permissible load
  calculation: crossed-roller-life
  given:
    C: product.cage.C
    P: product.cage.C / 3
    H: max(rows(tr, group=product.id).H)
    n: 20 rpm

longest-needle-guide:
  title: The longest guide of this size, at a stroke of half its length
  calculation: needle-rating
  given:
    L: max(rows(rmrv, group=product.id).L)
    H: max(rows(rmrv, group=product.id).L) / 2
    t: product.cage.t
    C: product.cage.C

top-speed:
  title: Top speed with the largest lead
  calculation: table-speed
  given: {n: 'properties["guides"].screw_speed', p: 'max(rows(tv_screws, table=product.id).p)'}
