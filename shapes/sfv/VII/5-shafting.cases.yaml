vessel: {type: SmallFishingVessel}

shafting-design:
  item: {type: PropellerShaft}
  cases:
    listed: {verdict: manual}

propeller-shaft-retention:
  item: {type: PropellerShaft}
  cases:
    obstruction: {item: {shaftRetention: obstruction}, verdict: pass}
    retaining-device: {item: {shaftRetention: retaining-device}, verdict: pass}
    flooding-barrier: {item: {shaftRetention: flooding-barrier}, verdict: pass}
    none: {item: {shaftRetention: none}, verdict: fail}
    not given: {verdict: needs-data, missing: [shaftRetention]}

shafting-steel:
  item: {type: PropellerShaft}
  cases:
    steel: {item: {material: steel}, verdict: pass}
    alloy-steel: {item: {material: alloy-steel}, verdict: pass}
    stainless-steel: {item: {material: stainless-steel}, verdict: pass}
    bronze: {item: {material: bronze}, verdict: fail}
    other: {item: {material: other}, verdict: fail}
    not given: {verdict: needs-data, missing: [material]}

shaft-product-form:
  item: {type: PropellerShaft}
  cases:
    forging: {item: {productForm: forging}, verdict: pass}
    rolled-bar: {item: {productForm: rolled-bar}, verdict: pass}
    casting: {item: {productForm: casting}, verdict: fail}
    not given: {verdict: needs-data, missing: [productForm]}

shaft-least-strength:
  item: {type: PropellerShaft}
  cases:
    on the limit: {item: {tensileStrength: 400}, verdict: pass, limit: 400}
    too little: {item: {tensileStrength: 399}, verdict: fail, limit: 400}
    not given: {verdict: needs-data, limit: 400, missing: [tensileStrength]}

shaft-greatest-strength:
  item: {type: PropellerShaft}
  cases:
    on the limit: {item: {tensileStrength: 800}, verdict: pass, limit: 800}
    too much: {item: {tensileStrength: 801}, verdict: fail, limit: 800}
    not given: {verdict: needs-data, limit: 800, missing: [tensileStrength]}

shaft-coupling-strength:
  item: {type: ShaftCoupling, joinsShaft: [tail]}
  others:
    - {id: tail, type: PropellerShaft, tensileStrength: 600}
    - {id: thrust, type: IntermediateShaft, tensileStrength: 500}
  cases:
    on the limit: {item: {tensileStrength: 600}, verdict: pass, limit: 600}
    too little: {item: {tensileStrength: 599}, verdict: fail, limit: 600}
    not given: {verdict: needs-data, limit: 600, missing: [tensileStrength]}
    weaker than one of two shafts: {item: {joinsShaft: [tail, thrust], tensileStrength: 550}, verdict: fail, limit: 600}
    no shaft is named: {item: {joinsShaft: null, tensileStrength: 600}, verdict: needs-data, missing: [joinsShaft]}

shafting-steel-standard:
  item: {type: PropellerShaft}
  cases:
    listed: {verdict: manual}

propeller-shaft-protection:
  item: {type: PropellerShaft, material: steel}
  cases:
    a continuous liner: {item: {seaWaterProtection: liner, shaftLiner: continuous-bronze}, verdict: pass}
    bare between the liners: {item: {seaWaterProtection: liner, shaftLiner: bronze-at-bearings}, verdict: fail}
    a liner of unknown extent: {item: {seaWaterProtection: liner}, verdict: needs-data, missing: [shaftLiner]}
    coating: {item: {seaWaterProtection: coating}, verdict: pass}
    liners-and-coating: {item: {seaWaterProtection: liners-and-coating}, verdict: pass}
    sealed-sterntube: {item: {seaWaterProtection: sealed-sterntube}, verdict: pass}
    none: {item: {seaWaterProtection: none}, verdict: fail}
    not given: {verdict: needs-data, missing: [seaWaterProtection]}
    material is stainless-steel: {item: {material: stainless-steel}, verdict: not-applicable}

propeller-cone-sealed:
  item: {type: PropellerShaft, propellerFitting: keyed-cone}
  cases:
    it is so: {item: {coneSealed: true}, verdict: pass}
    it is not: {item: {coneSealed: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [coneSealed]}
    propellerFitting is flange: {item: {propellerFitting: flange}, verdict: not-applicable}

aft-bearing-length:
  item: {type: PropellerShaft}
  cases:
    listed: {verdict: manual}

propeller-rope-guard:
  item: {type: PropellerShaft}
  cases:
    it is so: {item: {ropeGuard: true}, verdict: pass}
    it is not: {item: {ropeGuard: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [ropeGuard]}

propeller-rope-guard-strength:
  item: {type: PropellerShaft}
  cases:
    listed: {verdict: manual}

sterntube-forced-cooling:
  item: {type: PropellerShaft}
  cases:
    forced-sea-water: {item: {sterntubeCooling: forced-sea-water}, verdict: pass}
    closed-fresh-water: {item: {sterntubeCooling: closed-fresh-water}, verdict: pass}
    oil: {item: {sterntubeCooling: oil}, verdict: pass}
    grease: {item: {sterntubeCooling: grease}, verdict: pass}
    natural-sea-water: {item: {sterntubeCooling: natural-sea-water}, verdict: fail}
    not given: {verdict: needs-data, missing: [sterntubeCooling]}

sterntube-water-instruments:
  item: {type: PropellerShaft, sterntubeCooling: forced-sea-water}
  cases:
    listed: {item: {instruments: [sterntube-flow, sterntube-pressure]}, verdict: pass}
    not listed: {item: {instruments: [none]}, verdict: fail}
    no sterntube-flow: {item: {instruments: [sterntube-pressure]}, verdict: fail}
    no sterntube-pressure: {item: {instruments: [sterntube-flow]}, verdict: fail}
    not given: {verdict: needs-data, missing: [instruments]}
    sterntubeCooling is natural-sea-water:
      item: {instruments: [none], sterntubeCooling: natural-sea-water}
      verdict: fail
    sterntubeCooling is oil: {item: {sterntubeCooling: oil}, verdict: not-applicable}

sterntube-water-alarm:
  item: {type: PropellerShaft, sterntubeCooling: forced-sea-water}
  cases:
    listed: {item: {alarms: [sterntube-flow]}, verdict: pass}
    not listed: {item: {alarms: [none]}, verdict: fail}
    not given: {verdict: needs-data, missing: [alarms]}
    sterntubeCooling is natural-sea-water: {item: {alarms: [none], sterntubeCooling: natural-sea-water}, verdict: fail}
    sterntubeCooling is oil: {item: {sterntubeCooling: oil}, verdict: not-applicable}

shaft-brake:
  item: {type: PropellerShaft}
  cases:
    it is so: {item: {shaftBrake: true}, verdict: pass}
    it is not: {item: {shaftBrake: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [shaftBrake]}

propeller-shaft-diameter:
  item: {type: PropellerShaft, power: 216, rotationSpeed: 1000}
  cases:
    on the limit: {item: {diameter: 72}, verdict: pass, limit: 72}
    too little: {item: {diameter: 71.9}, verdict: fail, limit: 72}
    not given: {verdict: needs-data, limit: 72, missing: [diameter]}
    no power: {item: {diameter: 72, power: null}, verdict: needs-data, missing: [power]}
    a trawler: {item: {power: 220, rotationSpeed: 400, diameter: 105}, verdict: pass, limit: 98.32}

stated-shaft-rating:
  item: {type: PropellerShaft}
  cases:
    listed: {verdict: manual}

shaft-liner-thickness:
  item: {type: PropellerShaft, shaftLiner: continuous-bronze, diameter: 100}
  cases:
    on the limit: {item: {linerThickness: 10.5}, verdict: pass, limit: 10.5}
    too little: {item: {linerThickness: 10.4}, verdict: fail, limit: 10.5}
    not given: {verdict: needs-data, limit: 10.5, missing: [linerThickness]}
    no diameter: {item: {linerThickness: 10.5, diameter: null}, verdict: needs-data, missing: [diameter]}
    shaftLiner is bronze-at-bearings: {item: {linerThickness: 10.4, shaftLiner: bronze-at-bearings}, verdict: fail}
    shaftLiner is other: {item: {shaftLiner: other}, verdict: not-applicable}
    shaftLiner is none: {item: {shaftLiner: none}, verdict: not-applicable}

shaft-liner-between-bearings:
  item: {type: PropellerShaft, shaftLiner: continuous-bronze, diameter: 100}
  cases:
    on the limit: {item: {linerThicknessBetweenBearings: 7.875}, verdict: pass, limit: 7.875}
    too little: {item: {linerThicknessBetweenBearings: 7.775}, verdict: fail, limit: 7.875}
    not given: {verdict: needs-data, limit: 7.875, missing: [linerThicknessBetweenBearings]}
    no diameter:
      item: {linerThicknessBetweenBearings: 7.875, diameter: null}
      verdict: needs-data
      missing: [diameter]
    shaftLiner is bronze-at-bearings: {item: {shaftLiner: bronze-at-bearings}, verdict: not-applicable}
    shaftLiner is none: {item: {shaftLiner: none}, verdict: not-applicable}

propeller-cone-taper:
  item: {type: PropellerShaft, propellerFitting: keyed-cone, diameter: 199}
  cases:
    on the limit: {item: {coneTaper: 10}, verdict: pass, limit: 10}
    too little: {item: {coneTaper: 9.9}, verdict: fail, limit: 10}
    not given: {verdict: needs-data, limit: 10, missing: [coneTaper]}
    no diameter: {item: {coneTaper: 10, diameter: null}, verdict: needs-data, missing: [diameter]}
    propellerFitting is flange: {item: {propellerFitting: flange}, verdict: not-applicable}
    keyed at 200 mm: {item: {diameter: 200, coneTaper: 11.9}, verdict: fail, limit: 12}
    keyed at 200 mm, on the limit: {item: {diameter: 200, coneTaper: 12}, verdict: pass, limit: 12}
    keyless: {item: {propellerFitting: keyless-cone, coneTaper: 15}, verdict: pass, limit: 15}
    keyless and too steep: {item: {propellerFitting: keyless-cone, coneTaper: 14.9}, verdict: fail, limit: 15}
