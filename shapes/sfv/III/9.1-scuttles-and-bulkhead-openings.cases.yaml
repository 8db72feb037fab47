vessel: {type: SmallFishingVessel}

scuttles-above-upper-deck:
  item: {type: SideScuttle}
  cases:
    in a deckhouse side: {item: {location: side-wall}, verdict: pass}
    below upper deck: {item: {location: below-upper-deck}, verdict: fail}
    not stated: {verdict: needs-data, missing: [location]}

window-glass:
  item: {type: Window, location: side-wall}
  others: [{id: bridge, type: Wheelhouse}, {id: mess, type: PublicSpace}]
  cases:
    toughened: {item: {glazing: toughened}, verdict: pass}
    laminated: {item: {glazing: laminated}, verdict: pass}
    toughened laminated: {item: {glazing: toughened-laminated}, verdict: pass}
    plain: {item: {glazing: plain}, verdict: fail}
    another material in the mess: {item: {glazing: other, leadsTo: mess}, verdict: fail}
    another material in the wheelhouse: {item: {glazing: other, leadsTo: bridge}, verdict: manual}
    not stated: {verdict: needs-data, missing: [glazing]}
    inside the vessel: {item: {location: inner-wall}, verdict: not-applicable}

skylight-coaming:
  item: {type: Skylight}
  cases:
    on the limit: {item: {coamingHeight: 300}, verdict: pass, limit: 300}
    just under: {item: {coamingHeight: 299}, verdict: fail}
    not stated: {verdict: needs-data, limit: 300, missing: [coamingHeight]}

no-flush-scuttles:
  item: {type: SideScuttle}
  cases:
    in a deckhouse side: {item: {location: side-wall}, verdict: pass}
    flush in deck: {item: {location: flush-in-deck}, verdict: fail}
    not stated: {verdict: needs-data, missing: [location]}

daylight-by-skylights:
  cases:
    on the checklist: {verdict: manual}

scuttle-frame-material:
  item: {type: SideScuttle}
  cases:
    steel: {item: {material: steel}, verdict: pass}
    stainless steel: {item: {material: stainless-steel}, verdict: pass}
    brass: {item: {material: brass}, verdict: pass}
    aluminium: {item: {material: aluminium}, verdict: pass}
    plastic: {item: {material: plastic}, verdict: fail}
    bronze: {item: {material: bronze}, verdict: fail}
    not stated: {verdict: needs-data, missing: [material]}

scuttle-glass:
  item: {type: SideScuttle}
  cases:
    toughened: {item: {glazing: toughened}, verdict: pass}
    toughened laminated: {item: {glazing: toughened-laminated}, verdict: pass}
    laminated: {item: {glazing: laminated}, verdict: fail}
    plain: {item: {glazing: plain}, verdict: fail}
    not stated: {verdict: needs-data, missing: [glazing]}

scuttle-gaskets:
  item: {type: SideScuttle}
  cases:
    gasket: {item: {sealing: gasket}, verdict: pass}
    none: {item: {sealing: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [sealing]}

scuttle-nuts:
  item: {type: SideScuttle}
  cases:
    stainless steel: {item: {nutMaterial: stainless-steel}, verdict: pass}
    brass: {item: {nutMaterial: brass}, verdict: pass}
    bronze: {item: {nutMaterial: bronze}, verdict: pass}
    steel: {item: {nutMaterial: steel}, verdict: fail}
    not stated: {verdict: needs-data, missing: [nutMaterial]}

glass-thickness:
  item: {type: SideScuttle, location: front-wall}
  cases:
    front at 250 mm: {item: {diameter: 250, thickness: 8}, verdict: pass, limit: 8}
    front at 350 mm: {item: {diameter: 350, thickness: 11.9}, verdict: fail, limit: 12}
    front in between: {item: {diameter: 300, thickness: 10}, verdict: pass, limit: 10}
    a small light: {item: {diameter: 200, thickness: 7}, verdict: fail, limit: 8}
    side at 250 mm: {item: {location: side-wall, diameter: 250, thickness: 6}, verdict: pass, limit: 6}
    aft at 400 mm: {item: {location: aft-wall, diameter: 400, thickness: 9}, verdict: fail, limit: 10}
    a large window:
      item: {type: Window, location: side-wall, width: 500, height: 500, equivalentDiameter: 600, thickness: 15}
      verdict: pass
      limit: 15
    a square window:
      item: {type: Window, location: side-wall, width: 500, height: 500, thickness: 12}
      verdict: fail
      limit: 12.0543
    a wide window: {item: {type: Window, width: 600, height: 300, thickness: 15}, verdict: pass, limit: 14.6207}
    a tall window: {item: {type: Window, width: 300, height: 600, thickness: 14}, verdict: fail, limit: 14.6207}
    in the hull: {item: {location: below-upper-deck, diameter: 250, thickness: 12}, verdict: manual}
    a window of no stated size:
      item: {type: Window, thickness: 15}
      verdict: needs-data
      missing: [width, height]
    inside the vessel: {item: {location: inner-wall}, verdict: not-applicable}
    a stated diameter below that of the sides:
      item: {type: Window, width: 600, height: 300, equivalentDiameter: 250, thickness: 8}
      verdict: fail
      limit: 14.6207
    a stated diameter alone: {item: {type: Window, equivalentDiameter: 250, thickness: 8}, verdict: needs-data}

deadlights:
  item: {type: SideScuttle, location: side-wall}
  cases:
    as required: {item: {deadlight: true}, verdict: pass}
    the opposite: {item: {deadlight: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [deadlight]}
    inside the vessel: {item: {location: inner-wall}, verdict: not-applicable}

wheelhouse-glass:
  item: {type: Window, leadsTo: bridge}
  others: [{id: bridge, type: Wheelhouse}, {id: mess, type: PublicSpace}]
  cases:
    toughened and laminated: {item: {glazing: toughened-laminated}, verdict: pass}
    toughened only: {item: {glazing: toughened}, verdict: fail}
    another material: {item: {glazing: other}, verdict: manual}
    not stated: {verdict: needs-data, missing: [glazing]}
    in another space: {item: {leadsTo: mess}, verdict: not-applicable}

wheelhouse-glass-uncoloured:
  item: {type: Window, leadsTo: bridge}
  others: [{id: bridge, type: Wheelhouse}, {id: mess, type: PublicSpace}]
  cases:
    clear: {item: {tint: clear}, verdict: pass}
    polarised: {item: {tint: polarised}, verdict: pass}
    tinted: {item: {tint: tinted}, verdict: fail}
    not stated: {verdict: needs-data, missing: [tint]}
    in another space: {item: {leadsTo: mess}, verdict: not-applicable}

wheelhouse-window-strength:
  item: {type: Wheelhouse}
  cases:
    on the checklist: {verdict: manual}

bulkhead-door-tightness:
  item: {type: Door, location: watertight-bulkhead}
  cases:
    watertight: {item: {tightness: watertight}, verdict: pass}
    weathertight: {item: {tightness: weathertight}, verdict: fail}
    not stated: {verdict: needs-data, missing: [tightness]}
    inner wall: {item: {location: inner-wall}, verdict: not-applicable}

bulkhead-door-mounting:
  item: {type: Door, location: watertight-bulkhead}
  cases:
    hinged: {item: {mounting: hinged}, verdict: pass}
    sliding: {item: {mounting: sliding}, verdict: pass}
    portable: {item: {mounting: portable}, verdict: fail}
    not stated: {verdict: needs-data, missing: [mounting]}
    inner wall: {item: {location: inner-wall}, verdict: not-applicable}

bulkhead-door-sealing:
  item: {type: Door, location: watertight-bulkhead}
  cases:
    gasket: {item: {sealing: gasket}, verdict: pass}
    none: {item: {sealing: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [sealing]}
    inner wall: {item: {location: inner-wall}, verdict: not-applicable}

bulkhead-door-securing:
  item: {type: Door, location: watertight-bulkhead}
  cases:
    quick acting: {item: {securing: quick-acting}, verdict: pass}
    clamps: {item: {securing: clamps}, verdict: fail}
    not stated: {verdict: needs-data, missing: [securing]}
    inner wall: {item: {location: inner-wall}, verdict: not-applicable}

bulkhead-door-both-sides:
  item: {type: Door, location: watertight-bulkhead}
  cases:
    as required: {item: {operableFromBothSides: true}, verdict: pass}
    the opposite: {item: {operableFromBothSides: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [operableFromBothSides]}
    inner wall: {item: {location: inner-wall}, verdict: not-applicable}

bulkhead-door-strength:
  item: {type: Door, location: watertight-bulkhead}
  cases:
    on the checklist: {verdict: manual}
    inner wall: {item: {location: inner-wall}, verdict: not-applicable}

pipe-penetration-fitting:
  item: {type: BulkheadPenetration}
  cases:
    sleeve: {item: {penetrationFitting: sleeve}, verdict: pass}
    welded pad: {item: {penetrationFitting: welded-pad}, verdict: pass}
    watertight gland: {item: {penetrationFitting: watertight-gland}, verdict: pass}
    unsealed: {item: {penetrationFitting: unsealed}, verdict: fail}
    not stated: {verdict: needs-data, missing: [penetrationFitting]}

pipe-penetration-studs:
  item: {type: BulkheadPenetration}
  cases:
    as required: {item: {throughBolted: false}, verdict: pass}
    the opposite: {item: {throughBolted: true}, verdict: fail}
    not stated: {verdict: needs-data, missing: [throughBolted]}
