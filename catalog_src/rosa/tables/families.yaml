# A guide to the chapters. Its figures are read from the product tables.
title: The range at a glance
id: {label: Series}
columns:
  picture: {label: Cross-section, type: text}
  design: {label: Design and use, type: text, translate: true}
  lengths: {label: Length, type: text}
  chapter: {label: See, type: text}
groups:
  guides:
    rows:
      GR:
        picture: {text: "![](icon-rollers)"}
        design: Crossed rollers or balls, for general use
        lengths: {text: "{{ min(gr.L) }} … {{ max(gr.L) }}"}
        chapter: {text: "[](#chapter-gr)"}
      NG:
        picture: {text: "![](icon-rollers)"}
        design: Crossed rollers, more load in less space
        lengths: {text: "{{ min(ng.L) }} … {{ max(ng.L) }}"}
        chapter: {text: "[](#chapter-ng)"}
      M/V:
        picture: {text: "![](icon-sliding)"}
        design: Sliding, against vibration and dirt
        lengths: {text: "{{ min(mv.L) }} … {{ max(mv.L) }}"}
        chapter: {text: "[](#chapter-mv)"}
      RM/RV:
        picture: {text: "![](icon-needles)"}
        design: Needle rollers, for the highest loads
        lengths: {text: "{{ min(rmrv.L) }} … {{ max(rmrv.L) }}"}
        chapter: {text: "[](#chapter-rmrv)"}
      RM/RVA:
        picture: {text: "![](icon-sliding)"}
        design: Sliding, stiff at low speed
        lengths: {text: "{{ min(rva.L) }} … {{ max(rva.L) }}"}
        chapter: {text: "[](#chapter-rva)"}
      GRD:
        picture: {text: "![](icon-grd)"}
        design: Double prism, needs no shoulders
        lengths: {text: "{{ min(grd.L) }} … {{ max(grd.L) }}"}
        chapter: {text: "[](#chapter-grd)"}
      RK:
        picture: {text: "![](icon-rk)"}
        design: Ball unit, for long strokes
        lengths: {text: "{{ min(rk.L) }} … {{ max(rk.L) }}"}
        chapter: {text: "[](#chapter-rk)"}
  tables:
    rows:
      TR:
        picture: {text: "![](icon-table)"}
        design: Roller table of steel or cast iron
        lengths: {text: "{{ min(tr.L) }} … {{ max(tr.L) }}"}
        chapter: {text: "[](#chapter-tr)"}
      TRL:
        picture: {text: "![](icon-table)"}
        design: Roller table of light alloy
        lengths: {text: "{{ min(trl.L) }} … {{ max(trl.L) }}"}
        chapter: {text: "[](#chapter-trl)"}
      TRKD:
        picture: {text: "![](icon-trkd)"}
        design: Ball table, for long strokes
        lengths: {text: "{{ min(trkd.L) }} … {{ max(trkd.L) }}"}
        chapter: {text: "[](#chapter-trkd)"}
      TV:
        picture: {text: "![](icon-tv)"}
        design: Roller table with a drive screw
        lengths: {text: "{{ min(tv.D) }} … {{ max(tv.D) }}"}
        chapter: {text: "[](#chapter-tv)"}
