# An amphibious craft has a collision acceleration of 6 g whatever its size.
vessel: {type: HighSpeedCraft, craftType: amphibious-acv}

vertical-acceleration:
  cases:
    on the limit: {vessel: {verticalAcceleration: 1}, verdict: pass, limit: 1}
    above it with no precaution: {vessel: {verticalAcceleration: 1.01, ridePrecaution: none}, verdict: fail, limit: 1}
    above it with a precaution:
      vessel: {verticalAcceleration: 1.2, ridePrecaution: speed-restriction}
      verdict: manual
    precaution not stated: {vessel: {verticalAcceleration: 1.2}, verdict: needs-data, missing: [ridePrecaution]}

collision-design:
  vessel: {service: passenger}
  cases:
    on the checklist: {verdict: manual}
    a cargo craft: {vessel: {service: cargo}, verdict: not-applicable}

mounting-forward:
  item: {type: MachineryMounting, forwardProofAcceleration: 6}
  cases:
    on the limit: {verdict: pass, limit: 6}
    too weak: {item: {forwardProofAcceleration: 5.9}, verdict: fail, limit: 6}
    not stated:
      item: {forwardProofAcceleration: null}
      verdict: needs-data
      limit: 6
      missing: [forwardProofAcceleration]

mounting-other-directions:
  item: {type: MachineryMounting, otherProofAcceleration: 3}
  cases:
    on the limit: {verdict: pass, limit: 3}
    too weak: {item: {otherProofAcceleration: 2.9}, verdict: fail, limit: 3}
    not stated: {item: {otherProofAcceleration: null}, verdict: needs-data, limit: 3, missing: [otherProofAcceleration]}
    any other craft: {vessel: {craftType: monohull, analysedCollisionAcceleration: 5}, verdict: pass, limit: 2}
    a gentle collision: {vessel: {craftType: monohull, analysedCollisionAcceleration: 1.5}, verdict: pass, limit: 1.5}

machinery-mountings:
  cases:
    enough: {others: [{type: MachineryMounting}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [MachineryMounting]}, verdict: fail, limit: 1}
    not listed: {verdict: needs-data, missing: [MachineryMounting]}

every-large-mass:
  cases:
    on the checklist: {verdict: manual}

design-collision-acceleration:
  vessel: {craftType: multihull, hullMaterial: aluminium, length: 40, depth: 4, displacement: 150,
    operationalSpeed: 35, designCollisionAcceleration: 6}
  cases:
    aluminium: {verdict: pass, limit: 5.564}
    high-tensile steel: {vessel: {hullMaterial: high-tensile-steel}, verdict: fail, limit: 6.6275}
    mild steel: {vessel: {hullMaterial: steel}, verdict: pass, limit: 5.377}
    plastic: {vessel: {hullMaterial: frp}, verdict: pass, limit: 4.7949}
    wood has no formula: {vessel: {hullMaterial: wood}, verdict: needs-data, missing: [analysedCollisionAcceleration]}
    wood with an analysis: {vessel: {hullMaterial: wood, analysedCollisionAcceleration: 5}, verdict: pass, limit: 5}
    the height factor between its bounds: {vessel: {length: 60, displacement: 400}, verdict: pass, limit: 2.8812}
    the least height factor: {vessel: {length: 90, displacement: 1200}, verdict: pass, limit: 1.0969}
    the second load governs: {vessel: {depth: 1.5, operationalSpeed: 55}, verdict: pass, limit: 4.9385}
    capped at 12: {vessel: {displacement: 30, operationalSpeed: 45}, verdict: fail, limit: 12}
    an amphibious craft:
      vessel: {craftType: amphibious-acv, analysedCollisionAcceleration: 4}
      verdict: pass
      limit: 6
    a strong bow foil: {vessel: {craftType: hydrofoil, bowFoilFailureLoad: 20000}, verdict: fail, limit: 13.5971}
    a weak bow foil: {vessel: {craftType: hydrofoil, bowFoilFailureLoad: 2000}, verdict: pass, limit: 5.564}
    a bow foil of unknown strength: {vessel: {craftType: hydrofoil}, verdict: needs-data, missing: [bowFoilFailureLoad]}
    a lower analysis: {vessel: {analysedCollisionAcceleration: 4}, verdict: pass, limit: 4}
    a higher analysis: {vessel: {analysedCollisionAcceleration: 8}, verdict: pass, limit: 5.564}
    no displacement: {vessel: {displacement: null}, verdict: needs-data, missing: [displacement]}

collision-analysis:
  vessel: {analysedCollisionAcceleration: 4}
  cases:
    on the checklist: {verdict: manual}
    none is relied on: {vessel: {analysedCollisionAcceleration: null}, verdict: not-applicable}

limiting-sea-states:
  cases:
    on the checklist: {verdict: manual}
