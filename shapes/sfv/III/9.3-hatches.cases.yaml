vessel: {type: SmallFishingVessel}

hatch-opens-outwards:
  item: {type: Hatch, external: true, mounting: hinged}
  cases:
    outwards: {item: {opens: outwards}, verdict: pass}
    inwards: {item: {opens: inwards}, verdict: fail}
    not stated: {verdict: needs-data, missing: [opens]}
    not exposed: {item: {external: false}, verdict: not-applicable}
    it slides: {item: {mounting: sliding}, verdict: not-applicable}

skylight-opens-outwards:
  item: {type: Skylight}
  cases:
    outwards: {item: {opens: outwards}, verdict: pass}
    never: {item: {opens: never}, verdict: pass}
    inwards: {item: {opens: inwards}, verdict: fail}
    not stated: {verdict: needs-data, missing: [opens]}

deck-openings-covered:
  cases:
    on the checklist: {verdict: manual}

cargo-hatch-sealing:
  item: {type: Hatch, external: true, role: cargo}
  cases:
    a gasket: {item: {sealing: gasket}, verdict: pass}
    a tarpaulin on portable covers: {item: {sealing: tarpaulin, mounting: portable}, verdict: pass}
    a tarpaulin on a hinged cover: {item: {sealing: tarpaulin, mounting: hinged}, verdict: fail}
    no seal: {item: {sealing: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [sealing]}
    not exposed: {item: {external: false}, verdict: not-applicable}
    an access hatch: {item: {role: access}, verdict: not-applicable}

cargo-hatch-securing:
  item: {type: Hatch, external: true, role: cargo}
  cases:
    quick acting: {item: {securing: quick-acting}, verdict: pass}
    clamps: {item: {securing: clamps}, verdict: pass}
    battens: {item: {securing: battens}, verdict: pass}
    latch: {item: {securing: latch}, verdict: fail}
    none: {item: {securing: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [securing]}
    not exposed: {item: {external: false}, verdict: not-applicable}
    an access hatch: {item: {role: access}, verdict: not-applicable}

cargo-hatch-covers-held:
  item: {type: Hatch, external: true, role: cargo}
  cases:
    on the checklist: {verdict: manual}
    not exposed: {item: {external: false}, verdict: not-applicable}
    an access hatch: {item: {role: access}, verdict: not-applicable}

hatch-hinges-forward:
  item: {type: Hatch, external: true, mounting: hinged}
  cases:
    forward: {item: {hingeEdge: forward}, verdict: pass}
    aft: {item: {hingeEdge: aft}, verdict: fail}
    not stated: {verdict: needs-data, missing: [hingeEdge]}
    not exposed: {item: {external: false}, verdict: not-applicable}
    it slides: {item: {mounting: sliding}, verdict: not-applicable}

hatch-cover-strength:
  item: {type: Hatch}
  cases:
    on the checklist: {verdict: manual}

tarpaulin-hatch-coaming:
  item: {type: Hatch, external: true}
  cases:
    on the limit: {item: {coamingHeight: 300}, verdict: pass, limit: 300}
    too low: {item: {coamingHeight: 299, sealing: tarpaulin, location: freeboard-deck}, verdict: fail}
    not stated: {verdict: needs-data, limit: 300, missing: [coamingHeight]}
    a gasketed cover: {item: {sealing: gasket}, verdict: not-applicable}
    on a superstructure: {item: {location: superstructure-deck}, verdict: not-applicable}
    sheltered: {item: {external: false}, verdict: not-applicable}

tarpaulin-hatch-coaming-design:
  item: {type: Hatch, sealing: tarpaulin}
  cases:
    on the checklist: {verdict: manual}
    gasket: {item: {sealing: gasket}, verdict: not-applicable}

hatch-cover-load:
  item: {type: Hatch, external: true}
  cases:
    position 1: {item: {loadLinePosition: 1, designPressure: 6.9}, verdict: pass, limit: 6.9}
    too weak for position 1: {item: {loadLinePosition: 1, designPressure: 6.8}, verdict: fail}
    position 2: {item: {loadLinePosition: 2, designPressure: 5.2}, verdict: pass, limit: 5.2}
    no position: {item: {designPressure: 6}, verdict: needs-data, missing: [loadLinePosition]}
    not exposed: {item: {external: false}, verdict: not-applicable}

ventilator-least-coaming:
  item: {type: Ventilator}
  cases:
    on the limit: {item: {coamingHeight: 200}, verdict: pass, limit: 200}
    just under: {item: {coamingHeight: 199}, verdict: fail}
    not stated: {verdict: needs-data, limit: 200, missing: [coamingHeight]}

skylight-blank:
  item: {type: Skylight}
  cases:
    as required: {item: {portableBlank: true}, verdict: pass}
    the opposite: {item: {portableBlank: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [portableBlank]}

open-hatch-area:
  item: {type: Hatch, openAtSea: true}
  cases:
    on the limit: {item: {length: 1.25, width: 800}, verdict: pass, limit: 1}
    too large: {item: {length: 1.3, width: 800}, verdict: fail, actual: 1.04}
    no length: {item: {width: 800}, verdict: needs-data, missing: [length]}
    kept shut: {item: {openAtSea: false}, verdict: not-applicable}

open-companion-width:
  item: {type: Hatch, openAtSea: true, role: access}
  cases:
    on the limit: {item: {width: 1000}, verdict: pass, limit: 1000}
    just over: {item: {width: 1001}, verdict: fail}
    not stated: {verdict: needs-data, limit: 1000, missing: [width]}
    kept shut: {item: {openAtSea: false}, verdict: not-applicable}
    a cargo hatch: {item: {role: cargo}, verdict: not-applicable}

open-hatch-position:
  item: {type: Hatch, openAtSea: true}
  cases:
    on the checklist: {verdict: manual}
    kept shut: {item: {openAtSea: false}, verdict: not-applicable}
