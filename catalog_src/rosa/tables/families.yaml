# A guide to the product tables, from which its figures are read.
title: The range at a glance
id: {hidden: true}
columns:
  series: {label: Series, template: "{id}"}
  picture: {label: Cross-section, type: text}
  design: {label: Design and use, type: text, translate: true}
  lengths: {label: Length, type: text}
  listed: {label: See, type: text}
groups:
  guides:
    rows:
      GR:
        picture: {text: "![](icon-rollers)"}
        design: Crossed rollers or balls, for general use
        lengths: {text: "{{ min(gr.L) }} … {{ max(gr.L) }}"}
        listed: {text: "[](#table-gr)"}
      NG:
        picture: {text: "![](icon-rollers)"}
        design: Crossed rollers, more load in less space
        lengths: {text: "{{ min(ng.L) }} … {{ max(ng.L) }}"}
        listed: {text: "[](#table-ng)"}
      RM/RV:
        picture: {text: "![](icon-needles)"}
        design: Needle rollers, for the highest loads
        lengths: {text: "{{ min(rmrv.L) }} … {{ max(rmrv.L) }}"}
        listed: {text: "[](#table-rmrv)"}
      M/V:
        picture: {text: "![](icon-sliding)"}
        design: Sliding, against vibration and dirt
        lengths: {text: "{{ min(mv.L) }} … {{ max(mv.L) }}"}
        listed: {text: "[](#table-mv)"}
      RM/RVA:
        picture: {text: "![](icon-sliding)"}
        design: Sliding, stiff at low speed
        lengths: {text: "{{ min(rva.L) }} … {{ max(rva.L) }}"}
        listed: {text: "[](#table-rva)"}
      GRD:
        picture: {text: "![](icon-grd)"}
        design: Double prism, needs no shoulders
        lengths: {text: "{{ min(grd.L) }} … {{ max(grd.L) }}"}
        listed: {text: "[](#table-grd)"}
      RK:
        picture: {text: "![](icon-rk)"}
        design: Ball unit, for long strokes
        lengths: {text: "{{ min(rk.L) }} … {{ max(rk.L) }}"}
        listed: {text: "[](#table-rk)"}
  tables:
    rows:
      TR:
        picture: {text: "![](icon-table)"}
        design: Roller table of steel or cast iron
        lengths: {text: "{{ min(tr.L) }} … {{ max(tr.L) }}"}
        listed: {text: "[](#table-tr)"}
      TRL:
        picture: {text: "![](icon-table)"}
        design: Roller table of light alloy
        lengths: {text: "{{ min(trl.L) }} … {{ max(trl.L) }}"}
        listed: {text: "[](#table-trl)"}
      TRKD:
        picture: {text: "![](icon-trkd)"}
        design: Ball table, for long strokes
        lengths: {text: "{{ min(trkd.L) }} … {{ max(trkd.L) }}"}
        listed: {text: "[](#table-trkd)"}
      TV:
        picture: {text: "![](icon-tv)"}
        design: Roller table with a drive screw
        lengths: {text: "{{ min(tv.D) }} … {{ max(tv.D) }}"}
        listed: {text: "[](#table-tv)"}
