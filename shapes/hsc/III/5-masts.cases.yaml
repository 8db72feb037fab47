vessel: {type: HighSpeedCraft}

mast-signals:
  item: {type: Mast}
  cases:
    on the checklist: {verdict: manual}

mast-lowering-gear:
  item: {type: Mast, collapsible: true, mass: 40, loweringGear: powered}
  cases:
    powered: {verdict: pass}
    deck-machinery: {item: {loweringGear: deck-machinery}, verdict: pass}
    hand-self-braking: {item: {loweringGear: hand-self-braking}, verdict: pass}
    hand: {item: {loweringGear: hand}, verdict: fail}
    none: {item: {loweringGear: none}, verdict: fail}
    not stated: {item: {loweringGear: null}, verdict: needs-data, missing: [loweringGear]}
    a light mast: {item: {mass: 39}, verdict: not-applicable}
    a fixed mast: {item: {collapsible: false, mass: null}, verdict: not-applicable}

mast-handle-force:
  item: {type: Mast, collapsible: true, mass: 40, loweringGear: hand-self-braking, crankForce: 160}
  cases:
    on the limit: {verdict: pass, limit: 160}
    too high: {item: {crankForce: 161.6}, verdict: fail, limit: 160}
    not stated: {item: {crankForce: null}, verdict: needs-data, missing: [crankForce]}
    a light mast: {item: {mass: 39}, verdict: not-applicable}
    powered gear: {item: {loweringGear: powered}, verdict: not-applicable}

mast-calculated-parts:
  item: {type: Mast}
  cases:
    one part: {others: [{type: MastPart, partOfMast: it}], verdict: pass, limit: 1}
    not calculated: {vessel: {notFitted: [MastPart]}, verdict: fail, limit: 1}
    a part of no known mast: {others: [{type: MastPart}], verdict: needs-data, missing: [partOfMast]}

mast-design-load:
  vessel: {naturalPeriod: 4, maxSpeed: 36}
  item: {type: MastPart, mass: 50, heightAboveCraftCentre: 5, lateralArea: 0.8, designLoad: 0.9}
  cases:
    enough: {verdict: pass, limit: 0.87929}
    a quicker roll: {vessel: {naturalPeriod: 3}, verdict: fail, limit: 1.09388}
    no period: {vessel: {naturalPeriod: null}, verdict: needs-data, missing: [naturalPeriod]}

mast-stress:
  item: {type: MastPart, material: aluminium, yieldStress: 125, designStress: 100}
  cases:
    on the limit: {verdict: pass, limit: 100}
    too high: {item: {designStress: 101}, verdict: fail, limit: 100}
    wood: {item: {material: wood, yieldStress: null, designStress: 12}, verdict: pass, limit: 12}
    plastic: {item: {material: frp}, verdict: manual}
    no yield stress: {item: {yieldStress: null}, verdict: needs-data, missing: [yieldStress]}

mast-timber:
  item: {type: MastPart, material: wood}
  cases:
    on the checklist: {verdict: manual}
    material is steel: {item: {material: steel}, verdict: not-applicable}
