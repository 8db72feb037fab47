vessel: {type: SmallFishingVessel}

pipe-material:
  item: {type: BilgeMain}
  cases:
    steel: {item: {material: steel}, verdict: pass}
    stainless-steel: {item: {material: stainless-steel}, verdict: pass}
    copper: {item: {material: copper}, verdict: pass}
    copper-nickel: {item: {material: copper-nickel}, verdict: pass}
    bronze: {item: {material: bronze}, verdict: pass}
    brass: {item: {material: brass}, verdict: pass}
    plastic: {item: {material: plastic}, verdict: pass}
    aluminium: {item: {material: aluminium}, verdict: fail}
    cast-iron: {item: {material: cast-iron}, verdict: fail}
    other: {item: {material: other}, verdict: fail}
    not stated: {verdict: needs-data, missing: [material]}

pipe-material-suits-duty:
  item: {type: BilgeMain}
  cases:
    on the checklist: {verdict: manual}

sounding-plug-material:
  item: {type: SoundingPipe, endClosure: screw-plug}
  cases:
    bronze: {item: {plugMaterial: bronze}, verdict: pass}
    brass: {item: {plugMaterial: brass}, verdict: pass}
    steel: {item: {plugMaterial: steel}, verdict: fail}
    other-copper-alloy: {item: {plugMaterial: other-copper-alloy}, verdict: fail}
    not stated: {verdict: needs-data, missing: [plugMaterial]}
    no plug: {item: {endClosure: self-closing}, verdict: not-applicable}

flexible-hose-approval:
  item: {type: FlexibleHose}
  cases:
    as required: {item: {typeApproved: true}, verdict: pass}
    the opposite: {item: {typeApproved: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [typeApproved]}

flexible-hose-use:
  item: {type: FlexibleHose}
  cases:
    on the checklist: {verdict: manual}

sea-valve-fire-resistance:
  item: {type: SeaInlet}
  cases:
    steel: {item: {valveMaterial: steel}, verdict: pass}
    stainless-steel: {item: {valveMaterial: stainless-steel}, verdict: pass}
    bronze: {item: {valveMaterial: bronze}, verdict: pass}
    brass: {item: {valveMaterial: brass}, verdict: pass}
    iron: {item: {valveMaterial: iron}, verdict: pass}
    aluminium: {item: {valveMaterial: aluminium}, verdict: fail}
    plastic: {item: {valveMaterial: plastic}, verdict: fail}
    other: {item: {valveMaterial: other}, verdict: manual}
    not stated: {verdict: needs-data, missing: [valveMaterial]}
    above the bulkhead deck: {item: {type: SeaOutlet, aboveBulkheadDeck: true}, verdict: not-applicable}

sea-valve-trim:
  item: {type: SeaInlet}
  cases:
    stainless-steel: {item: {trimMaterial: stainless-steel}, verdict: pass}
    bronze: {item: {trimMaterial: bronze}, verdict: pass}
    other-corrosion-resistant: {item: {trimMaterial: other-corrosion-resistant}, verdict: pass}
    carbon-steel: {item: {trimMaterial: carbon-steel}, verdict: fail}
    iron: {item: {trimMaterial: iron}, verdict: fail}
    not stated: {verdict: needs-data, missing: [trimMaterial]}

sea-valve-gaskets:
  item: {type: SeaInlet}
  cases:
    graphite: {item: {gasketMaterial: graphite}, verdict: pass}
    mineral-fibre: {item: {gasketMaterial: mineral-fibre}, verdict: pass}
    copper: {item: {gasketMaterial: copper}, verdict: pass}
    steel: {item: {gasketMaterial: steel}, verdict: pass}
    no-gasket: {item: {gasketMaterial: no-gasket}, verdict: pass}
    lead: {item: {gasketMaterial: lead}, verdict: fail}
    rubber: {item: {gasketMaterial: rubber}, verdict: fail}
    plastic: {item: {gasketMaterial: plastic}, verdict: fail}
    other: {item: {gasketMaterial: other}, verdict: manual}
    not stated: {verdict: needs-data, missing: [gasketMaterial]}

shell-openings-few:
  item: {type: SeaInlet}
  cases:
    on the checklist: {verdict: manual}

sea-inlet-guard:
  item: {type: SeaInlet}
  cases:
    grating: {item: {inletGuard: grating}, verdict: pass}
    slots: {item: {inletGuard: slots}, verdict: pass}
    none: {item: {inletGuard: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [inletGuard]}

sea-inlet-grating-area:
  item: {type: SeaInlet, diameter: 80}
  cases:
    just enough: {item: {gratingArea: 125.7}, verdict: pass, limit: 125.664}
    too small: {item: {gratingArea: 125}, verdict: fail}
    no bore: {item: {gratingArea: 200, diameter: null}, verdict: needs-data, missing: [diameter]}

sea-inlet-valve:
  item: {type: SeaInlet}
  cases:
    as required: {item: {shutOffFitted: true}, verdict: pass}
    the opposite: {item: {shutOffFitted: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [shutOffFitted]}

sea-outlet-shut-off:
  item: {type: SeaOutlet}
  cases:
    non-return-shut-off: {item: {outletValve: non-return-shut-off}, verdict: pass}
    shut-off: {item: {outletValve: shut-off}, verdict: pass}
    non-return: {item: {outletValve: non-return}, verdict: fail}
    none: {item: {outletValve: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [outletValve]}

sea-valve-local-control:
  item: {type: SeaInlet}
  cases:
    as required: {item: {workedLocally: true}, verdict: pass}
    the opposite: {item: {workedLocally: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [workedLocally]}

sea-valve-indicator:
  item: {type: SeaInlet}
  cases:
    as required: {item: {positionIndicator: true}, verdict: pass}
    the opposite: {item: {positionIndicator: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [positionIndicator]}

sea-valve-pad:
  item: {type: SeaInlet}
  cases:
    welded-pad: {item: {shellAttachment: welded-pad}, verdict: pass}
    distance-piece: {item: {shellAttachment: distance-piece}, verdict: fail}
    direct: {item: {shellAttachment: direct}, verdict: fail}
    not stated: {verdict: needs-data, missing: [shellAttachment]}

sea-valve-studs:
  item: {type: SeaInlet}
  cases:
    as required: {item: {throughBolted: false}, verdict: pass}
    the opposite: {item: {throughBolted: true}, verdict: fail}
    not stated: {verdict: needs-data, missing: [throughBolted]}

sea-valve-access:
  item: {type: SeaInlet}
  cases:
    on the checklist: {verdict: manual}

pipe-bulkhead-fitting:
  item: {type: BulkheadPenetration}
  cases:
    sleeve: {item: {penetrationFitting: sleeve}, verdict: pass}
    welded-pad: {item: {penetrationFitting: welded-pad}, verdict: pass}
    watertight-gland: {item: {penetrationFitting: watertight-gland}, verdict: pass}
    unsealed: {item: {penetrationFitting: unsealed}, verdict: fail}
    not stated: {verdict: needs-data, missing: [penetrationFitting]}

pipe-supports:
  cases:
    on the checklist: {verdict: manual}

pipes-over-switchboard:
  item: {type: MainSwitchboard}
  cases:
    none: {item: {pressurePipes: none}, verdict: pass}
    front-or-side: {item: {pressurePipes: front-or-side}, verdict: pass}
    above-or-behind: {item: {pressurePipes: above-or-behind}, verdict: fail}
    not stated: {verdict: needs-data, missing: [pressurePipes]}

pipe-switchboard-clearance:
  item: {type: MainSwitchboard, pressurePipes: front-or-side}
  cases:
    on the limit: {item: {pipeClearance: 0.5}, verdict: pass, limit: 0.5}
    just short: {item: {pipeClearance: 0.49}, verdict: fail}
    not stated: {verdict: needs-data, limit: 0.5, missing: [pipeClearance]}
    pressurePipes is none: {item: {pressurePipes: none}, verdict: not-applicable}

pipe-joint-switchboard-clearance:
  item: {type: MainSwitchboard, pressurePipes: front-or-side}
  cases:
    on the limit: {item: {pipeJointClearance: 1.5}, verdict: pass, limit: 1.5}
    just short: {item: {pipeJointClearance: 1.47}, verdict: fail}
    not stated: {verdict: needs-data, limit: 1.5, missing: [pipeJointClearance]}
    pressurePipes is none: {item: {pressurePipes: none}, verdict: not-applicable}
