# A size is made with just those guides that have rows here.
title: Permissible loads and moments
id: {hidden: true}
designation: "TV{guide}{size}/{S}"
columns:
  size: {label: Size, ref: sizes, hidden: true}
  guide: {label: Guide, ref: guides}
  S: {label: Safety factor}
  Cy: {symbol: C_y, unit: N, under: Dynamic}
  Czm: {symbol: C_z−, unit: N, under: Dynamic}
  Czp: {symbol: C_z+, unit: N, under: Dynamic}
  Mx: {symbol: M_x, unit: Nm, under: Dynamic}
  My: {symbol: M_y, unit: Nm, under: Dynamic}
  Mz: {symbol: M_z, unit: Nm, under: Dynamic}
  C0y: {symbol: C_0y, unit: N, under: Static}
  C0zm: {symbol: C_0z−, unit: N, under: Static}
  C0zp: {symbol: C_0z+, unit: N, under: Static}
  M0x: {symbol: M_0x, unit: Nm, under: Static}
  M0y: {symbol: M_0y, unit: Nm, under: Static}
  M0z: {symbol: M_0z, unit: Nm, under: Static}
notes:
  copied: The forces are as printed, but equal those of the next smaller size. Have the maker confirm them.
  rounded: As printed. It is up to 2 % off the ratio to the downward load that the other rows keep.
view:
  merge: [guide]
groups:
  TV100:
    shared: {size: 100}
    rows:
      TVP100/10: {guide: P, S: 10,
        Cy: 833, Czm: 1332, Czp: 1332, Mx: 39, My: 52, Mz: 39,
        C0y: 1073, C0zm: 1716, C0zp: 1716, M0x: 50, M0y: 67, M0z: 51}
      TVP100/5: {guide: P, S: 5,
        Cy: 1665, Czm: 2664, Czp: 2664, Mx: 78, My: 104, Mz: 78,
        C0y: 2145, C0zm: 3432, C0zp: 3432, M0x: 100, M0y: 134, M0z: 101}
      TVL100/10: {guide: L, S: 10,
        Cy: 1078, Czm: 1724, Czp: 1724, Mx: 50, My: 63, Mz: 48,
        C0y: 1550, C0zm: 2480, C0zp: 2480, M0x: 72, M0y: 91, M0z: 68}
      TVL100/5: {guide: L, S: 5,
        Cy: 2155, Czm: 3448, Czp: 3448, Mx: 100, My: 126, Mz: 95,
        C0y: 3100, C0zm: 4960, C0zp: 4960, M0x: 144, M0y: 182, M0z: 136}
      TVR100/10: {guide: R, S: 10,
        Cy: 1473, Czm: 2356, Czp: 2356, Mx: 69, My: 92, Mz: 69,
        C0y: 2600, C0zm: 4160, C0zp: 4160, M0x: 121, M0y: 163, M0z: 122}
      TVR100/5: {guide: R, S: 5,
        Cy: 2945, Czm: 4712, Czp: 4712, Mx: 137, My: 184, Mz: 138,
        C0y: 5200, C0zm: 8320, C0zp: 8320, M0x: 242, M0y: 325, M0z: 244}
      TVB100/10: {guide: B, S: 10,
        Cy: 188, Czm: 300, Czp: 210, Mx: 10, My: 17, Mz: 26,
        C0y: {value: 135, note: rounded}, C0zm: 220, C0zp: 154, M0x: 8, M0y: 14, M0z: 21}
      TVB100/5: {guide: B, S: 5,
        Cy: {value: 376, note: rounded}, Czm: 600, Czp: 420, Mx: 20, My: 34, Mz: 52,
        C0y: {value: 270, note: rounded}, C0zm: 440, C0zp: 308, M0x: 16, M0y: 28, M0z: 42}
  TV150:
    shared: {size: 150}
    rows:
      TVP150/10: {guide: P, S: 10,
        Cy: 1910, Czm: 3056, Czp: 3056, Mx: 143, My: 184, Mz: 138,
        C0y: 2348, C0zm: 3756, C0zp: 3756, M0x: 175, M0y: 226, M0z: 170}
      TVP150/5: {guide: P, S: 5,
        Cy: 3820, Czm: 6112, Czp: 6112, Mx: 285, My: 367, Mz: 276,
        C0y: 4695, C0zm: 7512, C0zp: 7512, M0x: 350, M0y: 451, M0z: 339}
      TVL150/10: {guide: L, S: 10,
        Cy: 2335, Czm: 3736, Czp: 3736, Mx: 174, My: 191, Mz: 143,
        C0y: 3125, C0zm: 5000, C0zp: 5000, M0x: 233, M0y: 255, M0z: 192}
      TVL150/5: {guide: L, S: 5,
        Cy: 4670, Czm: 7472, Czp: 7472, Mx: 348, My: 382, Mz: 286,
        C0y: 6250, C0zm: 10000, C0zp: 10000, M0x: 465, M0y: 510, M0z: 383}
      TVR150/10: {guide: R, S: 10,
        Cy: 2875, Czm: 4600, Czp: 4600, Mx: 214, My: 276, Mz: 207,
        C0y: 5000, C0zm: 8000, C0zp: 8000, M0x: 372, M0y: 480, M0z: 360}
      TVR150/5: {guide: R, S: 5,
        Cy: 5750, Czm: 9200, Czp: 9200, Mx: 428, My: 552, Mz: 414,
        C0y: 10000, C0zm: 16000, C0zp: 16000, M0x: 744, M0y: 960, M0z: 720}
      TVB150/10: {guide: B, S: 10,
        Cy: 500, Czm: 800, Czp: 560, Mx: 35, My: 45, Mz: 80,
        C0y: 313, C0zm: 500, C0zp: 350, M0x: 25, M0y: 30, M0z: 55}
      TVB150/5: {guide: B, S: 5,
        Cy: 1000, Czm: 1600, Czp: 1120, Mx: 70, My: 90, Mz: 160,
        C0y: {value: 626, note: rounded}, C0zm: 1000, C0zp: 700, M0x: 50, M0y: 60, M0z: 110}
  TV200:
    shared: {size: 200}
    rows:
      TVP200/10: {guide: P, S: 10,
        Cy: 2900, Czm: 4640, Czp: 4640, Mx: 332, My: 376, Mz: 282,
        C0y: 3350, C0zm: 5360, C0zp: 5360, M0x: 383, M0y: 434, M0z: 326}
      TVP200/5: {guide: P, S: 5,
        Cy: 5800, Czm: 9280, Czp: 9280, Mx: 664, My: 752, Mz: 564,
        C0y: 6700, C0zm: 10720, C0zp: 10720, M0x: 766, M0y: 868, M0z: 652}
      TVL200/10: {guide: {value: L, note: copied}, S: 10,
        Cy: 2335, Czm: 3736, Czp: 3736, Mx: 268, My: 273, Mz: 205,
        C0y: 3125, C0zm: 5000, C0zp: 5000, M0x: 358, M0y: 365, M0z: 274}
      TVL200/5: {guide: {value: L, note: copied}, S: 5,
        Cy: 4670, Czm: 7472, Czp: 7472, Mx: 535, My: 546, Mz: 410,
        C0y: 6250, C0zm: 10000, C0zp: 10000, M0x: 715, M0y: 730, M0z: 548}
      TVH200/10: {guide: H, S: 10,
        Cy: 4525, Czm: 7240, Czp: 7240, Mx: 486, My: 551, Mz: 413,
        C0y: 5275, C0zm: 8440, C0zp: 8440, M0x: 566, M0y: 642, M0z: 482}
      TVH200/5: {guide: H, S: 5,
        Cy: 9050, Czm: 14480, Czp: 14480, Mx: 971, My: 1101, Mz: 826,
        C0y: 10550, C0zm: 16880, C0zp: 16880, M0x: 1131, M0y: 1283, M0z: 963}
      TVR200/10: {guide: {value: R, note: copied}, S: 10,
        Cy: 2875, Czm: 4600, Czp: 4600, Mx: 329, My: 373, Mz: 280,
        C0y: 5000, C0zm: 8000, C0zp: 8000, M0x: 572, M0y: 648, M0z: 486}
      TVR200/5: {guide: {value: R, note: copied}, S: 5,
        Cy: 5750, Czm: 9200, Czp: 9200, Mx: 658, My: 746, Mz: 559,
        C0y: 10000, C0zm: 16000, C0zp: 16000, M0x: 1144, M0y: 1296, M0z: 972}
  TV250:
    shared: {size: 250}
    rows:
      TVP250/10: {guide: P, S: 10,
        Cy: 4525, Czm: 7240, Czp: 7240, Mx: 637, My: 710, Mz: 532,
        C0y: 5275, C0zm: 8440, C0zp: 8440, M0x: 743, M0y: 827, M0z: 620}
      TVP250/5: {guide: P, S: 5,
        Cy: 9050, Czm: 14480, Czp: 14480, Mx: 1274, My: 1420, Mz: 1064,
        C0y: 10550, C0zm: 16880, C0zp: 16880, M0x: 1486, M0y: 1654, M0z: 1240}
      TVL250/10: {guide: L, S: 10,
        Cy: {value: 6026, note: rounded}, Czm: 9640, Czp: 9640, Mx: 849, My: 801, Mz: 601,
        C0y: 7925, C0zm: 12680, C0zp: 12680, M0x: 1116, M0y: 1053, M0z: 790}
      TVL250/5: {guide: L, S: 5,
        Cy: {value: 12052, note: rounded}, Czm: 19280, Czp: 19280, Mx: 1698, My: 1602, Mz: 1202,
        C0y: 15850, C0zm: 25360, C0zp: 25360, M0x: 2232, M0y: 2106, M0z: 1580}
      TVH250/10: {guide: H, S: 10,
        Cy: 6300, Czm: 10080, Czp: 10080, Mx: 872, My: 913, Mz: 685,
        C0y: 7200, C0zm: 11520, C0zp: 11520, M0x: 997, M0y: 1043, M0z: 782}
      TVH250/5: {guide: H, S: 5,
        Cy: 12600, Czm: 20160, Czp: 20160, Mx: 1744, My: 1826, Mz: 1370,
        C0y: 14400, C0zm: 23040, C0zp: 23040, M0x: 1994, M0y: 2086, M0z: 1564}
      TVR250/10: {guide: R, S: 10,
        Cy: 5850, Czm: 9360, Czp: 9360, Mx: 824, My: 918, Mz: 688,
        C0y: 10675, C0zm: 17080, C0zp: 17080, M0x: 1504, M0y: 1674, M0z: 1256}
      TVR250/5: {guide: R, S: 5,
        Cy: 11700, Czm: 18720, Czp: 18720, Mx: 1648, My: 1836, Mz: 1376,
        C0y: 21350, C0zm: 34160, C0zp: 34160, M0x: 3008, M0y: 3348, M0z: 2512}
  TV300:
    shared: {size: 300}
    rows:
      TVP300/10: {guide: P, S: 10,
        Cy: 6300, Czm: 10080, Czp: 10080, Mx: 1109, My: 1235, Mz: 926,
        C0y: 7200, C0zm: 11520, C0zp: 11520, M0x: 1267, M0y: 1411, M0z: 1058}
      TVP300/5: {guide: P, S: 5,
        Cy: 12600, Czm: 20160, Czp: 20160, Mx: 2218, My: 2470, Mz: 1852,
        C0y: 14400, C0zm: 23040, C0zp: 23040, M0x: 2534, M0y: 2822, M0z: 2116}
      TVL300/10: {guide: L, S: 10,
        Cy: 7700, Czm: 12320, Czp: 12320, Mx: 1356, My: 1356, Mz: 1017,
        C0y: 9575, C0zm: 15320, C0zp: 15320, M0x: 1686, M0y: 1686, M0z: 1264}
      TVL300/5: {guide: L, S: 5,
        Cy: 15400, Czm: 24640, Czp: 24640, Mx: 2712, My: 2712, Mz: 2034,
        C0y: 19150, C0zm: 30640, C0zp: 30640, M0x: 3372, M0y: 3372, M0z: 2528}
      TVH300/10: {guide: H, S: 10,
        Cy: 8850, Czm: 14160, Czp: 14160, Mx: 1523, My: 1601, Mz: 1201,
        C0y: 10175, C0zm: 16280, C0zp: 16280, M0x: 1751, M0y: 1840, M0z: 1380}
      TVH300/5: {guide: H, S: 5,
        Cy: 17700, Czm: 28320, Czp: 28320, Mx: 3046, My: 3202, Mz: 2402,
        C0y: 20350, C0zm: 32560, C0zp: 32560, M0x: 3502, M0y: 3680, M0z: 2760}
      TVR300/10: {guide: R, S: 10,
        Cy: 8025, Czm: 12840, Czp: 12840, Mx: 1413, My: 1573, Mz: 1180,
        C0y: 14075, C0zm: 22520, C0zp: 22520, M0x: 2478, M0y: 2759, M0z: 2070}
      TVR300/5: {guide: R, S: 5,
        Cy: 16050, Czm: 25680, Czp: 25680, Mx: 2826, My: 3146, Mz: 2360,
        C0y: 28150, C0zm: 45040, C0zp: 45040, M0x: 4956, M0y: 5518, M0z: 4140}
  TV400:
    shared: {size: 400}
    rows:
      TVP400/10: {guide: P, S: 10,
        Cy: 8850, Czm: 14160, Czp: 14160, Mx: 2195, My: 2336, Mz: 1752,
        C0y: 10175, C0zm: 16280, C0zp: 16280, M0x: 2523, M0y: 2686, M0z: 2015}
      TVP400/5: {guide: P, S: 5,
        Cy: 17700, Czm: 28320, Czp: 28320, Mx: 4390, My: 4672, Mz: 3504,
        C0y: 20350, C0zm: 32560, C0zp: 32560, M0x: 5046, M0y: 5372, M0z: 4030}
      TVL400/10: {guide: L, S: 10,
        Cy: 10675, Czm: 17080, Czp: 17080, Mx: 2648, My: 2648, Mz: 1986,
        C0y: 13300, C0zm: 21280, C0zp: 21280, M0x: 3299, M0y: 3299, M0z: 2474}
      TVL400/5: {guide: L, S: 5,
        Cy: 21350, Czm: 34160, Czp: 34160, Mx: 5296, My: 5296, Mz: 3972,
        C0y: 26600, C0zm: 42560, C0zp: 42560, M0x: 6598, M0y: 6598, M0z: 4948}
      TVH400/10: {guide: H, S: 10,
        Cy: 12175, Czm: 19480, Czp: 19480, Mx: 2971, My: 3117, Mz: 2338,
        C0y: 13425, C0zm: 21480, C0zp: 21480, M0x: 3276, M0y: 3437, M0z: 2578}
      TVH400/5: {guide: H, S: 5,
        Cy: 24350, Czm: 38960, Czp: 38960, Mx: 5942, My: 6234, Mz: 4676,
        C0y: 26850, C0zm: 42960, C0zp: 42960, M0x: 6552, M0y: 6874, M0z: 5156}
      TVR400/10: {guide: R, S: 10,
        Cy: 10850, Czm: 17360, Czp: 17360, Mx: 2691, My: 2865, Mz: 2149,
        C0y: 18600, C0zm: 29760, C0zp: 29760, M0x: 4613, M0y: 4911, M0z: 3683}
      TVR400/5: {guide: R, S: 5,
        Cy: 21700, Czm: 34720, Czp: 34720, Mx: 5382, My: 5730, Mz: 4298,
        C0y: 37200, C0zm: 59520, C0zp: 59520, M0x: 9226, M0y: 9822, M0z: 7366}
