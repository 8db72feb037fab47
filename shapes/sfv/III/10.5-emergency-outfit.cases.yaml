vessel: {type: SmallFishingVessel}

shared-outfit-marked:
  item: {type: SharedEmergencyItem}
  cases:
    as required: {item: {markedAsOutfit: true}, verdict: pass}
    the opposite: {item: {markedAsOutfit: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [markedAsOutfit]}

shared-outfit-stowage:
  item: {type: SharedEmergencyItem}
  cases:
    as required: {item: {keptAboveBulkheadDeck: true}, verdict: pass}
    the opposite: {item: {keptAboveBulkheadDeck: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [keptAboveBulkheadDeck]}

emergency-outfit-amounts:
  others:
    - {type: EmergencyItem, article: thrummed-pad}
    - {type: EmergencyItem, article: rigging-tool-set}
    - {type: EmergencyItem, article: fitters-tool-set}
    - {type: EmergencyItem, article: scuttle-plug, quantity: 2}
    - {type: EmergencyItem, article: pine-plug, quantity: 2}
    - {type: EmergencyItem, article: canvas, quantity: 2}
    - {type: EmergencyItem, article: tarred-tow, quantity: 10}
    - {type: EmergencyItem, article: bolt, quantity: 2}
    - {type: EmergencyItem, article: nut, quantity: 4}
    - {type: EmergencyItem, article: washer, quantity: 8}
    - {type: EmergencyItem, article: nails-70}
    - {type: EmergencyItem, article: nails-150}
    - {type: EmergencyItem, article: cement, quantity: 100}
    - {type: EmergencyItem, article: sand, quantity: 100}
    - {type: EmergencyItem, article: concrete-accelerator, quantity: 5}
    - {type: EmergencyItem, article: red-lead, quantity: 5}
    - {type: EmergencyItem, article: axe}
    - {type: EmergencyItem, article: saw}
    - {type: EmergencyItem, article: shovel}
    - {type: EmergencyItem, article: bucket}
    - {type: EmergencyItem, article: safety-lantern}
    - {type: EmergencyItem, article: telescopic-prop}
  cases:
    the whole table: {verdict: pass, limit: 0}
    too little cement:
      others:
        - {type: EmergencyItem, article: cement, quantity: 99}
        - {type: EmergencyItem, article: sand, quantity: 60}
        - {type: EmergencyItem, article: sand, quantity: 40}
      verdict: fail
      actual: 21
    no scuttles need no plugs:
      vessel: {notFitted: [SideScuttle, EmergencyItem]}
      others: []
      verdict: fail
      actual: 21
    an unnamed article: {others: [{type: EmergencyItem}], verdict: needs-data, missing: [article]}
    not mentioned: {others: [], verdict: needs-data, missing: [EmergencyItem]}

emergency-tool-sets:
  others:
    - {type: EmergencyItem, article: rigging-tool-set}
    - {type: EmergencyItem, article: fitters-tool-set}
    - {type: EmergencyItem, article: tape-measure}
    - {type: EmergencyItem, article: bench-hammer, quantity: 2}
    - {type: EmergencyItem, article: sledge-hammer}
    - {type: EmergencyItem, article: mallet}
    - {type: EmergencyItem, article: caulking-iron}
    - {type: EmergencyItem, article: chisel, quantity: 2}
    - {type: EmergencyItem, article: marline-spike}
    - {type: EmergencyItem, article: wood-chisel}
    - {type: EmergencyItem, article: auger}
    - {type: EmergencyItem, article: tongs}
    - {type: EmergencyItem, article: hollow-punch-18}
    - {type: EmergencyItem, article: hollow-punch-25}
    - {type: EmergencyItem, article: triangular-file}
    - {type: EmergencyItem, article: half-round-file}
    - {type: EmergencyItem, article: pliers}
    - {type: EmergencyItem, article: screwdriver}
    - {type: EmergencyItem, article: adjustable-wrench}
    - {type: EmergencyItem, article: wrench}
    - {type: EmergencyItem, article: riggers-knife}
    - {type: EmergencyItem, article: hacksaw-frame}
    - {type: EmergencyItem, article: hacksaw-blade, quantity: 6}
    - {type: EmergencyItem, article: tool-bag, quantity: 2}
  cases:
    both sets complete: {verdict: pass, limit: 0}
    an empty rigging set: {others: [{type: EmergencyItem, article: rigging-tool-set}], verdict: fail, actual: 11}
    five blades of six:
      others:
        - {type: EmergencyItem, article: fitters-tool-set}
        - {type: EmergencyItem, article: hacksaw-blade, quantity: 5}
        - {type: EmergencyItem, article: pliers}
      verdict: fail
      actual: 13
    no sets: {others: [{type: EmergencyItem, article: bucket}], verdict: not-applicable}
    not mentioned: {others: [], verdict: needs-data, missing: [EmergencyItem]}

emergency-outfit-sizes:
  item: {type: EmergencyItem}
  cases:
    on the checklist: {verdict: manual}

emergency-tool-sizes:
  item: {type: EmergencyItem, article: rigging-tool-set}
  cases:
    on the checklist: {verdict: manual}
    no sets: {item: {article: bucket}, verdict: not-applicable}

emergency-station-provided:
  cases:
    one: {others: [{type: EmergencyItem, article: bucket}, {type: EmergencyStation}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [EmergencyStation]}, others: [{type: EmergencyItem, article: bucket}], verdict: fail}
    no outfit: {vessel: {notFitted: [EmergencyOutfit]}, verdict: not-applicable}
    not mentioned:
      others: [{type: EmergencyItem, article: bucket}]
      verdict: needs-data
      missing: [EmergencyStation]

emergency-outfit-stowage:
  item: {type: EmergencyItem}
  cases:
    on the checklist: {verdict: manual}

emergency-station-passage:
  item: {type: EmergencyStation}
  cases:
    on the limit: {item: {frontClearance: 600}, verdict: pass, limit: 600}
    just under: {item: {frontClearance: 599}, verdict: fail}
    not stated: {verdict: needs-data, limit: 600, missing: [frontClearance]}

emergency-station-approach:
  item: {type: EmergencyStation}
  cases:
    on the checklist: {verdict: manual}

emergency-outfit-colour:
  item: {type: EmergencyStation}
  cases:
    blue: {item: {outfitColour: blue}, verdict: pass}
    blue stripe: {item: {outfitColour: blue-stripe}, verdict: pass}
    other: {item: {outfitColour: other}, verdict: fail}
    not stated: {verdict: needs-data, missing: [outfitColour]}

emergency-case-inscriptions:
  item: {type: EmergencyStation}
  cases:
    all three: {item: {caseInscription: [material, weight, storage-period]}, verdict: pass}
    no storage period: {item: {caseInscription: [material, weight]}, verdict: fail}
    not stated: {verdict: needs-data, missing: [caseInscription]}

emergency-station-sign:
  item: {type: EmergencyStation}
  cases:
    as required: {item: {stationSign: true}, verdict: pass}
    the opposite: {item: {stationSign: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [stationSign]}

thrummed-pad-material:
  item: {type: EmergencyItem, article: thrummed-pad}
  cases:
    natural fibre: {item: {material: natural-fibre}, verdict: pass}
    synthetic fibre: {item: {material: synthetic-fibre}, verdict: fail}
    not stated: {verdict: needs-data, missing: [material]}
    bucket: {item: {article: bucket}, verdict: not-applicable}

thrummed-pad-backing:
  item: {type: EmergencyItem, article: thrummed-pad}
  cases:
    as required: {item: {canvasBacked: true}, verdict: pass}
    the opposite: {item: {canvasBacked: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [canvasBacked]}
    bucket: {item: {article: bucket}, verdict: not-applicable}
