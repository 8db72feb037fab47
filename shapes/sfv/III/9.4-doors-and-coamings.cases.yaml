vessel: {type: SmallFishingVessel}

deckhouse-openings-closed:
  cases:
    on the checklist: {verdict: manual}

deckhouse-closure-mounting:
  item: {type: Door, external: true}
  cases:
    hinged: {item: {mounting: hinged}, verdict: pass}
    sliding: {item: {mounting: sliding}, verdict: pass}
    portable: {item: {mounting: portable}, verdict: fail}
    not stated: {verdict: needs-data, missing: [mounting]}
    a hatch in a deckhouse top:
      item: {type: Hatch, role: access, location: superstructure-deck, mounting: portable}
      verdict: fail
    not exposed: {item: {external: false}, verdict: not-applicable}
    a cargo hatch: {item: {type: Hatch, role: cargo}, verdict: not-applicable}
    a hatch in the freeboard deck:
      item: {type: Hatch, role: access, location: freeboard-deck}
      verdict: not-applicable

deckhouse-closure-sealing:
  item: {type: Door, external: true}
  cases:
    gasket: {item: {sealing: gasket}, verdict: pass}
    none: {item: {sealing: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [sealing]}
    a hatch in a deckhouse top:
      item: {type: Hatch, role: access, location: superstructure-deck, sealing: none}
      verdict: fail
    not exposed: {item: {external: false}, verdict: not-applicable}
    a cargo hatch: {item: {type: Hatch, role: cargo}, verdict: not-applicable}
    a hatch in the freeboard deck:
      item: {type: Hatch, role: access, location: freeboard-deck}
      verdict: not-applicable

deckhouse-closure-securing:
  item: {type: Door, external: true}
  cases:
    quick acting: {item: {securing: quick-acting}, verdict: pass}
    latch: {item: {securing: latch}, verdict: fail}
    not stated: {verdict: needs-data, missing: [securing]}
    a hatch in a deckhouse top:
      item: {type: Hatch, role: access, location: superstructure-deck, securing: latch}
      verdict: fail
    not exposed: {item: {external: false}, verdict: not-applicable}
    a cargo hatch: {item: {type: Hatch, role: cargo}, verdict: not-applicable}
    a hatch in the freeboard deck:
      item: {type: Hatch, role: access, location: freeboard-deck}
      verdict: not-applicable

deckhouse-closure-both-sides:
  item: {type: Door, external: true}
  cases:
    as required: {item: {operableFromBothSides: true}, verdict: pass}
    the opposite: {item: {operableFromBothSides: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [operableFromBothSides]}
    a hatch in a deckhouse top:
      item: {type: Hatch, role: access, location: superstructure-deck, operableFromBothSides: false}
      verdict: fail
    not exposed: {item: {external: false}, verdict: not-applicable}
    a cargo hatch: {item: {type: Hatch, role: cargo}, verdict: not-applicable}
    a hatch in the freeboard deck:
      item: {type: Hatch, role: access, location: freeboard-deck}
      verdict: not-applicable

external-closure-opens-outwards:
  item: {type: Door, external: true, mounting: hinged}
  cases:
    outwards: {item: {opens: outwards}, verdict: pass}
    inwards: {item: {opens: inwards}, verdict: fail}
    both ways: {item: {opens: both-ways}, verdict: fail}
    not stated: {verdict: needs-data, missing: [opens]}
    not exposed: {item: {external: false}, verdict: not-applicable}
    it slides: {item: {mounting: sliding}, verdict: not-applicable}

side-door-hinges-forward:
  item: {type: Door, external: true, mounting: hinged, location: side-wall}
  cases:
    forward: {item: {hingeEdge: forward}, verdict: pass}
    aft: {item: {hingeEdge: aft}, verdict: fail}
    not stated: {verdict: needs-data, missing: [hingeEdge]}
    not exposed: {item: {external: false}, verdict: not-applicable}
    it slides: {item: {mounting: sliding}, verdict: not-applicable}
    in another wall: {item: {location: aft-wall}, verdict: not-applicable}

external-closure-coaming:
  item: {type: Door, external: true}
  cases:
    on the limit: {item: {coamingHeight: 300}, verdict: pass, limit: 300}
    just under: {item: {coamingHeight: 299}, verdict: fail}
    not stated: {verdict: needs-data, limit: 300, missing: [coamingHeight]}
    a hatch: {item: {type: Hatch, coamingHeight: 299}, verdict: fail}
    not exposed: {item: {external: false}, verdict: not-applicable}
    exposure not stated: {item: {external: null, coamingHeight: 100}, verdict: needs-data, missing: [external]}

coaming-immersion:
  item: {type: Door, external: true}
  cases:
    dry at 25 degrees: {item: {immersionAngle: 25.1}, verdict: pass, limit: 25}
    touching at 25 degrees: {item: {immersionAngle: 25}, verdict: fail}
    a hatch: {item: {type: Hatch, immersionAngle: 20}, verdict: fail}
    not stated: {verdict: needs-data, missing: [immersionAngle]}
    not exposed: {item: {external: false}, verdict: not-applicable}

door-coaming:
  item: {type: Door, external: true, leadsTo: er}
  others: [{id: er, type: EngineRoom}, {id: cabin, type: Cabin}]
  cases:
    to the engine room: {item: {coamingHeight: 300}, verdict: pass, limit: 300}
    too low for the engine room: {item: {coamingHeight: 299}, verdict: fail}
    to a cabin: {item: {leadsTo: cabin, coamingHeight: 250}, verdict: pass, limit: 250}
    too low for a cabin: {item: {leadsTo: cabin, coamingHeight: 249}, verdict: fail}
    no height: {verdict: needs-data, limit: 300, missing: [coamingHeight]}
    leads nowhere known: {item: {leadsTo: null, coamingHeight: 260}, verdict: needs-data, missing: [leadsTo]}
    not exposed: {item: {external: false}, verdict: not-applicable}

hatch-coaming:
  item: {type: Hatch}
  cases:
    on the limit: {item: {coamingHeight: 300}, verdict: pass, limit: 300}
    just under: {item: {coamingHeight: 299}, verdict: fail}
    not stated: {verdict: needs-data, limit: 300, missing: [coamingHeight]}
    not exposed: {item: {external: false}, verdict: not-applicable}
