vessel: {type: SmallFishingVessel}

machinery-and-cold-space-layout:
  cases:
    on the checklist: {verdict: manual}

accommodation-position:
  item: {type: Cabin}
  cases:
    above bulkhead deck: {item: {hullZone: above-bulkhead-deck}, verdict: pass}
    between peak bulkheads: {item: {hullZone: between-peak-bulkheads}, verdict: pass}
    forepeak: {item: {hullZone: forepeak}, verdict: fail}
    afterpeak: {item: {hullZone: afterpeak}, verdict: fail}
    not stated: {verdict: needs-data, missing: [hullZone]}

chart-room:
  item: {type: Wheelhouse}
  cases:
    combined: {item: {chartRoom: combined}, verdict: pass}
    separate: {item: {chartRoom: separate}, verdict: fail}
    not stated: {verdict: needs-data, missing: [chartRoom]}

wheelhouse:
  cases:
    on the limit: {others: [{type: Wheelhouse, quantity: 1}], verdict: pass, limit: 1}
    none fitted: {vessel: {notFitted: [Wheelhouse]}, verdict: fail}
    not mentioned: {verdict: needs-data, limit: 1, missing: [Wheelhouse]}

bridge-position:
  item: {type: Wheelhouse}
  cases:
    on the checklist: {verdict: manual}

blind-distance:
  vessel: {length: 18}
  item: {type: Wheelhouse}
  cases:
    on the limit: {item: {blindDistance: 36}, verdict: pass, limit: 36}
    too far: {item: {blindDistance: 36.1}, verdict: fail}
    not stated: {verdict: needs-data, limit: 36, missing: [blindDistance]}

blind-sector:
  item: {type: Wheelhouse}
  cases:
    on the limit: {item: {blindSector: 5}, verdict: pass, limit: 5}
    just over: {item: {blindSector: 5.1}, verdict: fail}
    not stated: {verdict: needs-data, limit: 5, missing: [blindSector]}

field-of-vision:
  item: {type: Wheelhouse}
  cases:
    on the limit: {item: {fieldOfVision: 225}, verdict: pass, limit: 225}
    just under: {item: {fieldOfVision: 224}, verdict: fail}
    not stated: {verdict: needs-data, limit: 225, missing: [fieldOfVision]}

view-abaft-beam:
  item: {type: Wheelhouse}
  cases:
    on the limit: {item: {viewAbaftBeam: 22.5}, verdict: pass, limit: 22.5}
    just under: {item: {viewAbaftBeam: 22.4}, verdict: fail}
    not stated: {verdict: needs-data, limit: 22.5, missing: [viewAbaftBeam]}

wing-view-across-bow:
  item: {type: Wheelhouse, bridgeWings: true}
  cases:
    on the limit: {item: {wingViewAcrossBow: 45}, verdict: pass, limit: 45}
    just under: {item: {wingViewAcrossBow: 44.9}, verdict: fail}
    not stated: {verdict: needs-data, limit: 45, missing: [wingViewAcrossBow]}
    no wings: {item: {bridgeWings: false}, verdict: not-applicable}

wing-view-own-side:
  item: {type: Wheelhouse, bridgeWings: true}
  cases:
    on the limit: {item: {wingViewOwnSide: 180}, verdict: pass, limit: 180}
    just under: {item: {wingViewOwnSide: 179}, verdict: fail}
    not stated: {verdict: needs-data, limit: 180, missing: [wingViewOwnSide]}
    no wings: {item: {bridgeWings: false}, verdict: not-applicable}

helm-view:
  item: {type: Wheelhouse}
  cases:
    on the limit: {item: {helmView: 60}, verdict: pass, limit: 60}
    just under: {item: {helmView: 59.9}, verdict: fail}
    not stated: {verdict: needs-data, limit: 60, missing: [helmView]}

ship-side-visible:
  item: {type: Wheelhouse}
  cases:
    as required: {item: {shipSideVisible: true}, verdict: pass}
    the opposite: {item: {shipSideVisible: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [shipSideVisible]}

bridge-eye-height:
  item: {type: Wheelhouse}
  cases:
    on the limit: {item: {eyeHeight: 1800}, verdict: pass, limit: 1800}
    just reduced: {item: {eyeHeight: 1799}, verdict: manual}
    fully reduced: {item: {eyeHeight: 1600}, verdict: manual}
    too low: {item: {eyeHeight: 1599}, verdict: fail}
    not stated: {verdict: needs-data, missing: [eyeHeight]}

bridge-window-sills:
  item: {type: Wheelhouse}
  cases:
    on the checklist: {verdict: manual}

bridge-window-least-rake:
  item: {type: Window, leadsTo: bridge, location: front-wall}
  others: [{id: bridge, type: Wheelhouse}, {id: mess, type: PublicSpace}]
  cases:
    on the limit: {item: {topOutAngle: 10}, verdict: pass, limit: 10}
    just under: {item: {topOutAngle: 9.9}, verdict: fail}
    not stated: {verdict: needs-data, limit: 10, missing: [topOutAngle]}
    a side window: {item: {location: side-wall}, verdict: not-applicable}
    in another space: {item: {leadsTo: mess}, verdict: not-applicable}

bridge-window-greatest-rake:
  item: {type: Window, leadsTo: bridge, location: front-wall}
  others: [{id: bridge, type: Wheelhouse}, {id: mess, type: PublicSpace}]
  cases:
    on the limit: {item: {topOutAngle: 25}, verdict: pass, limit: 25}
    just over: {item: {topOutAngle: 25.1}, verdict: fail}
    not stated: {verdict: needs-data, limit: 25, missing: [topOutAngle]}
    a side window: {item: {location: side-wall}, verdict: not-applicable}
    in another space: {item: {leadsTo: mess}, verdict: not-applicable}

bridge-window-clear-glass:
  item: {type: Window, leadsTo: bridge}
  others: [{id: bridge, type: Wheelhouse}, {id: mess, type: PublicSpace}]
  cases:
    clear: {item: {tint: clear}, verdict: pass}
    tinted: {item: {tint: tinted}, verdict: fail}
    polarised: {item: {tint: polarised}, verdict: fail}
    not stated: {verdict: needs-data, missing: [tint]}
    in another space: {item: {leadsTo: mess}, verdict: not-applicable}

clear-view-windows:
  item: {type: Wheelhouse}
  cases:
    two with wipers:
      others:
        - {type: Window, quantity: 2, leadsTo: it, location: front-wall, clearViewDevice: true}
        - {type: Window, quantity: 1, leadsTo: it, location: front-wall}
      verdict: pass
      limit: 2
    the second is at the side:
      others:
        - {type: Window, quantity: 1, leadsTo: it, location: front-wall, clearViewDevice: true}
        - {type: Window, quantity: 2, leadsTo: it, location: front-wall, clearViewDevice: false}
        - {type: Window, quantity: 1, leadsTo: it, location: side-wall, clearViewDevice: true}
      verdict: fail
      actual: 1
    they are in another space:
      others:
        - {id: mess, type: PublicSpace}
        - {type: Window, quantity: 2, leadsTo: mess, location: front-wall, clearViewDevice: true}
      verdict: fail
    not stated:
      others: [{type: Window, quantity: 3, leadsTo: it, location: front-wall}]
      verdict: needs-data
      missing: [clearViewDevice]

bridge-window-framing:
  item: {type: Wheelhouse}
  cases:
    on the checklist: {verdict: manual}

single-bottom-ceiling-thickness:
  item: {type: HoldCeiling, material: wood, laidOn: floors}
  cases:
    on the limit: {item: {thickness: 40}, verdict: pass, limit: 40}
    just under: {item: {thickness: 39.9}, verdict: fail}
    not stated: {verdict: needs-data, limit: 40, missing: [thickness]}
    synthetic: {item: {material: plastic}, verdict: not-applicable}
    laid on battens: {item: {laidOn: battens}, verdict: not-applicable}

ceiling-close-boarded:
  item: {type: HoldCeiling, material: wood, laidOn: floors}
  cases:
    as required: {item: {closeBoarded: true}, verdict: pass}
    the opposite: {item: {closeBoarded: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [closeBoarded]}
    synthetic: {item: {material: plastic}, verdict: not-applicable}
    laid on battens: {item: {laidOn: battens}, verdict: not-applicable}

ceiling-reaches-bilge:
  item: {type: HoldCeiling, material: wood, laidOn: floors}
  cases:
    as required: {item: {reachesBilge: true}, verdict: pass}
    the opposite: {item: {reachesBilge: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [reachesBilge]}
    synthetic: {item: {material: plastic}, verdict: not-applicable}
    laid on battens: {item: {laidOn: battens}, verdict: not-applicable}

ceiling-portable:
  item: {type: HoldCeiling, material: wood, laidOn: floors}
  cases:
    all: {item: {removableParts: all}, verdict: pass}
    over bilges: {item: {removableParts: over-bilges}, verdict: fail}
    not stated: {verdict: needs-data, missing: [removableParts]}
    synthetic: {item: {material: plastic}, verdict: not-applicable}
    laid on battens: {item: {laidOn: battens}, verdict: not-applicable}

double-bottom-ceiling-thickness:
  item: {type: HoldCeiling, material: wood, laidOn: battens}
  cases:
    on the limit: {item: {thickness: 50}, verdict: pass, limit: 50}
    just under: {item: {thickness: 49.9}, verdict: fail}
    not stated: {verdict: needs-data, limit: 50, missing: [thickness]}
    synthetic: {item: {material: plastic}, verdict: not-applicable}
    laid on floors: {item: {laidOn: floors}, verdict: not-applicable}

synthetic-ceiling:
  item: {type: HoldCeiling, material: plastic}
  cases:
    on the checklist: {verdict: manual}
    wood: {item: {material: wood}, verdict: not-applicable}

ceiling-support:
  item: {type: HoldCeiling, material: wood}
  cases:
    floors: {item: {laidOn: floors}, verdict: pass}
    battens: {item: {laidOn: battens}, verdict: pass}
    composition: {item: {laidOn: composition}, verdict: pass}
    inner bottom: {item: {laidOn: inner-bottom}, verdict: fail}
    not stated: {verdict: needs-data, missing: [laidOn]}
    plastic: {item: {material: plastic}, verdict: not-applicable}

ceiling-batten-least:
  item: {type: HoldCeiling, material: wood, laidOn: battens}
  cases:
    on the limit: {item: {battenThickness: 25}, verdict: pass, limit: 25}
    just under: {item: {battenThickness: 24.9}, verdict: fail}
    not stated: {verdict: needs-data, limit: 25, missing: [battenThickness]}
    synthetic: {item: {material: plastic}, verdict: not-applicable}
    laid on composition: {item: {laidOn: composition}, verdict: not-applicable}

ceiling-batten-greatest:
  item: {type: HoldCeiling, material: wood, laidOn: battens}
  cases:
    on the limit: {item: {battenThickness: 30}, verdict: pass, limit: 30}
    just over: {item: {battenThickness: 30.1}, verdict: fail}
    not stated: {verdict: needs-data, limit: 30, missing: [battenThickness]}
    synthetic: {item: {material: plastic}, verdict: not-applicable}
    laid on composition: {item: {laidOn: composition}, verdict: not-applicable}

ceiling-over-bilges:
  item: {type: HoldCeiling, material: wood}
  cases:
    all: {item: {removableParts: all}, verdict: pass}
    over bilges: {item: {removableParts: over-bilges}, verdict: pass}
    none: {item: {removableParts: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [removableParts]}
    plastic: {item: {material: plastic}, verdict: not-applicable}

ceiling-bedding:
  item: {type: HoldCeiling, material: wood, laidOn: battens}
  cases:
    on the checklist: {verdict: manual}
    synthetic: {item: {material: plastic}, verdict: not-applicable}
    laid on floors: {item: {laidOn: floors}, verdict: not-applicable}

cargo-batten-thickness:
  item: {type: CargoBatten, material: wood}
  cases:
    on the limit: {item: {thickness: 40}, verdict: pass, limit: 40}
    just under: {item: {thickness: 39.9}, verdict: fail}
    not stated: {verdict: needs-data, limit: 40, missing: [thickness]}
    plastic: {item: {material: plastic}, verdict: not-applicable}

cargo-battens-in-cold-holds:
  item: {type: FishHold}
  cases:
    on the checklist: {verdict: manual}
