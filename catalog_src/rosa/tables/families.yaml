# A guide to the product tables, from which its figures are read.
title: The range at a glance
id: {hidden: true}
columns:
  series: {label: Series, template: "{id}"}
  picture: {label: Cross-section, type: picture}
  design: {label: Design and use, type: text, translate: true}
  lengths: {label: Length, type: text}
  listed: {type: text, hidden: true}
groups:
  guides:
    rows:
      GR:
        picture: icon-rollers
        design: Crossed rollers or balls, for general use
        lengths: {text: "{{ min(gr.L) }} … {{ max(gr.L) }}"}
        listed: "#table-gr"
      NG:
        picture: icon-rollers
        design: Crossed rollers, more load in less space
        lengths: {text: "{{ min(ng.L) }} … {{ max(ng.L) }}"}
        listed: "#table-ng"
      RM/RV:
        picture: icon-needles
        design: Needle rollers, for the highest loads
        lengths: {text: "{{ min(rmrv.L) }} … {{ max(rmrv.L) }}"}
        listed: "#table-rmrv"
      M/V:
        picture: icon-sliding
        design: Sliding, against vibration and dirt
        lengths: {text: "{{ min(mv.L) }} … {{ max(mv.L) }}"}
        listed: "#table-mv"
      RM/RVA:
        picture: icon-sliding
        design: Sliding, stiff at low speed
        lengths: {text: "{{ min(rva.L) }} … {{ max(rva.L) }}"}
        listed: "#table-rva"
      GRD:
        picture: icon-grd
        design: Double prism, needs no shoulders
        lengths: {text: "{{ min(grd.L) }} … {{ max(grd.L) }}"}
        listed: "#table-grd"
      RK:
        picture: icon-rk
        design: Ball unit, for long strokes
        lengths: {text: "{{ min(rk.L) }} … {{ max(rk.L) }}"}
        listed: "#table-rk"
  tables:
    rows:
      TR:
        picture: icon-table
        design: Roller table of steel or cast iron
        lengths: {text: "{{ min(tr.L) }} … {{ max(tr.L) }}"}
        listed: "#table-tr"
      TRL:
        picture: icon-table
        design: Roller table of light alloy
        lengths: {text: "{{ min(trl.L) }} … {{ max(trl.L) }}"}
        listed: "#table-trl"
      TRKD:
        picture: icon-trkd
        design: Ball table, for long strokes
        lengths: {text: "{{ min(trkd.L) }} … {{ max(trkd.L) }}"}
        listed: "#table-trkd"
      TV:
        picture: icon-tv
        design: Roller table with a drive screw
        lengths: {text: "{{ min(tv.D) }} … {{ max(tv.D) }}"}
        listed: "#table-tv"
