vessel: {type: SmallFishingVessel}

fillet-weld-pattern:
  item: {type: FilletWeld, connection: frame-elsewhere}
  cases:
    a single intermittent weld on a frame: {item: {weldType: single-intermittent}, verdict: pass}
    a chain weld on a web: {item: {connection: bulkhead-girder-web, weldType: chain}, verdict: pass}
    a single weld on a web: {item: {connection: bulkhead-girder-web, weldType: single-continuous}, verdict: fail}
    a stitched tight boundary: {item: {connection: peak-or-tank-bulkhead, weldType: staggered}, verdict: fail}
    a double weld anywhere: {item: {connection: pillar-end, weldType: double-continuous}, verdict: pass}
    spot welds on a frame: {item: {weldType: staggered-spot}, verdict: manual}
    spot welds on a pillar: {item: {connection: pillar-end, weldType: staggered-spot}, verdict: fail}
    a bracket: {item: {connection: bracket}, verdict: not-applicable}
    not stated: {verdict: needs-data, missing: [weldType]}

fillet-weld-throat:
  item: {type: FilletWeld, connection: deck-stringer-to-shell, weldType: double-continuous, thickness: 8}
  cases:
    on the limit: {item: {throat: 4}, verdict: pass, limit: 4}
    past the limit: {item: {throat: 3.9}, verdict: fail}
    not stated: {verdict: needs-data, missing: [throat]}
    a single weld:
      item: {connection: beam-to-deck, weldType: single-continuous, throat: 2.5}
      verdict: pass
      limit: 2.4
    a chain weld:
      item: {connection: bulkhead-girder-web, weldType: chain, weldPitch: 150, weldLength: 60, throat: 3}
      verdict: fail
      limit: 4
    single and intermittent:
      item: {connection: frame-elsewhere, weldType: single-intermittent, weldPitch: 150, weldLength: 75, throat: 3}
      verdict: fail
      limit: 4.8
    one run by machine: {item: {weldProcess: automatic, singleRun: true, throat: 3}, verdict: pass, limit: 2.8}
    several runs by machine: {item: {weldProcess: automatic, singleRun: false, throat: 3}, verdict: fail, limit: 4}
    the end of a bulkhead girder: {item: {connection: bulkhead-girder-end, throat: 3}, verdict: fail, limit: 3.2}
    a bracket: {item: {connection: bracket}, verdict: not-applicable}

fillet-weld-least-throat:
  item: {type: FilletWeld, thickness: 4}
  cases:
    on the limit: {item: {throat: 2.5}, verdict: pass, limit: 2.5}
    past the limit: {item: {throat: 2.4}, verdict: fail}
    not stated: {verdict: needs-data, missing: [throat]}
    between the rows: {item: {thickness: 4.5, throat: 2.5}, verdict: fail, limit: 3}
    beyond the table: {item: {thickness: 10, throat: 3}, verdict: pass, limit: 3}

single-intermittent-thickness:
  item: {type: FilletWeld, weldType: single-intermittent}
  cases:
    on the limit: {item: {thickerPart: 5}, verdict: pass, limit: 5}
    past the limit: {item: {thickerPart: 5.2}, verdict: fail}
    not stated: {verdict: needs-data, missing: [thickerPart]}
    a chain weld: {item: {weldType: chain}, verdict: not-applicable}

intermittent-weld-length:
  item: {type: FilletWeld, weldType: chain}
  cases:
    on the limit: {item: {weldLength: 50}, verdict: pass, limit: 50}
    past the limit: {item: {weldLength: 49}, verdict: fail}
    not stated: {verdict: needs-data, missing: [weldLength]}
    a continuous weld: {item: {weldType: single-continuous}, verdict: not-applicable}

intermittent-weld-pitch:
  item: {type: FilletWeld, weldType: staggered}
  cases:
    on the limit: {item: {weldPitch: 150}, verdict: pass, limit: 150}
    past the limit: {item: {weldPitch: 152}, verdict: fail}
    not stated: {verdict: needs-data, missing: [weldPitch]}
    a continuous weld: {item: {weldType: single-continuous}, verdict: not-applicable}

intermittent-weld-throat:
  item: {type: FilletWeld, weldType: chain, thickness: 6}
  cases:
    on the limit: {item: {throat: 4.2}, verdict: pass, limit: 4.2}
    past the limit: {item: {throat: 4.3}, verdict: fail}
    not stated: {verdict: needs-data, missing: [throat]}
    a thicker plate: {item: {thickness: 6.5, throat: 4}, verdict: fail, limit: 3.9}
    a continuous weld: {item: {weldType: single-continuous}, verdict: not-applicable}

impact-weld-bevel:
  item: {type: FilletWeld, connection: engine-seating, thickerPart: 10}
  cases:
    bevelled: {item: {edgeBevel: one-sided}, verdict: pass}
    a square edge: {item: {edgeBevel: none}, verdict: fail}
    an 8 mm web: {item: {abuttingThickness: 8}, verdict: not-applicable}
    a quiet joint: {item: {connection: pillar-end, impactLoaded: false}, verdict: not-applicable}
    another joint under shock: {item: {connection: pillar-end, impactLoaded: true, edgeBevel: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [edgeBevel]}

impact-weld-profile:
  item: {type: FilletWeld, connection: engine-seating}
  cases:
    concave: {item: {weldProfile: concave}, verdict: pass}
    convex: {item: {weldProfile: convex}, verdict: fail}
    a quiet joint: {item: {connection: pillar-end, impactLoaded: false}, verdict: not-applicable}
    not stated: {verdict: needs-data, missing: [weldProfile]}

free-end-weld-pattern:
  item: {type: FilletWeld, connection: free-end}
  cases:
    double continuous: {item: {weldType: double-continuous}, verdict: pass}
    a chain weld: {item: {weldType: chain}, verdict: fail}
    not stated: {verdict: needs-data, missing: [weldType]}
    another joint: {item: {connection: pillar-end}, verdict: not-applicable}

free-end-weld-throat:
  item: {type: FilletWeld, thickness: 10, connection: free-end}
  cases:
    on the limit: {item: {throat: 4}, verdict: pass, limit: 4}
    past the limit: {item: {throat: 3.9}, verdict: fail}
    not stated: {verdict: needs-data, missing: [throat]}
    one run by machine: {item: {weldProcess: semi-automatic, singleRun: true, throat: 3}, verdict: pass, limit: 2.8}
    another joint: {item: {connection: pillar-end}, verdict: not-applicable}

bracket-weld-pattern:
  item: {type: FilletWeld, connection: bracket}
  cases:
    double continuous: {item: {weldType: double-continuous}, verdict: pass}
    a chain weld: {item: {weldType: chain}, verdict: fail}
    not stated: {verdict: needs-data, missing: [weldType]}
    another joint: {item: {connection: pillar-end}, verdict: not-applicable}

bracket-weld-throat:
  item: {type: FilletWeld, thickness: 10, connection: bracket}
  cases:
    on the limit: {item: {throat: 4}, verdict: pass, limit: 4}
    past the limit: {item: {throat: 3.9}, verdict: fail}
    not stated: {verdict: needs-data, missing: [throat]}
    one run by machine: {item: {weldProcess: semi-automatic, singleRun: true, throat: 3}, verdict: pass, limit: 2.8}
    another joint: {item: {connection: pillar-end}, verdict: not-applicable}

member-at-bracket-weld-pattern:
  item: {type: FilletWeld, connection: member-at-bracket}
  cases:
    double continuous: {item: {weldType: double-continuous}, verdict: pass}
    a chain weld: {item: {weldType: chain}, verdict: fail}
    not stated: {verdict: needs-data, missing: [weldType]}
    another joint: {item: {connection: pillar-end}, verdict: not-applicable}

member-at-bracket-weld-throat:
  item: {type: FilletWeld, bracketWeld: knee, connection: member-at-bracket}
  others:
    - {id: knee, type: FilletWeld, connection: bracket, throat: 4}
  cases:
    on the limit: {item: {throat: 4}, verdict: pass, limit: 4}
    past the limit: {item: {throat: 3.9}, verdict: fail}
    not stated: {verdict: needs-data, missing: [throat]}
    another joint: {item: {connection: pillar-end}, verdict: not-applicable}

scallop-double-weld:
  item: {type: Scallop, cutoutLength: 21, weldLength: 75}
  cases:
    on the limit: {item: {doubleWeldLength: 75}, verdict: pass, limit: 75}
    past the limit: {item: {doubleWeldLength: 74}, verdict: fail}
    not stated: {verdict: needs-data, missing: [doubleWeldLength]}
    a continuous weld: {item: {weldLength: 0, doubleWeldLength: 0}, verdict: fail, limit: 50}
    a 20 mm notch: {item: {cutoutLength: 20}, verdict: not-applicable}

aluminium-weld-pattern:
  item: {type: FilletWeld, material: aluminium}
  cases:
    continuous: {item: {weldType: double-continuous}, verdict: pass}
    a chain weld: {item: {weldType: chain}, verdict: fail}
    scalloped in a quiet region: {item: {weldType: scalloped, intenseVibration: false}, verdict: pass}
    scalloped over the propeller: {item: {weldType: scalloped, intenseVibration: true}, verdict: fail}
    scalloped, region unknown: {item: {weldType: scalloped}, verdict: needs-data, missing: [intenseVibration]}
    steel: {item: {material: steel}, verdict: not-applicable}

aluminium-weld-least-throat:
  item: {type: FilletWeld, material: aluminium}
  cases:
    on the limit: {item: {throat: 3}, verdict: pass, limit: 3}
    past the limit: {item: {throat: 2.9}, verdict: fail}
    not stated: {verdict: needs-data, missing: [throat]}
    steel: {item: {material: steel}, verdict: not-applicable}

aluminium-weld-greatest-throat:
  item: {type: FilletWeld, material: aluminium, thickness: 8}
  cases:
    on the limit: {item: {throat: 4}, verdict: pass, limit: 4}
    past the limit: {item: {throat: 4.1}, verdict: fail}
    not stated: {verdict: needs-data, missing: [throat]}
    steel: {item: {material: steel}, verdict: not-applicable}
    both limits meet at 6 mm: {item: {thickness: 6, throat: 3}, verdict: pass, limit: 3}
    the least throat on thin plate: {item: {thickness: 5, throat: 3}, verdict: manual}
    more than the least on thin plate: {item: {thickness: 5, throat: 3.5}, verdict: fail, limit: 3}
