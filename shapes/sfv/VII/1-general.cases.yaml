vessel: {type: SmallFishingVessel}

engine-fuel-flash-point:
  item: {type: MainEngine}
  cases:
    on the limit: {item: {flashPoint: 60}, verdict: pass, limit: 60}
    too little: {item: {flashPoint: 59}, verdict: fail, limit: 60}
    not given: {verdict: needs-data, limit: 60, missing: [flashPoint]}

main-machinery-power:
  cases:
    listed: {verdict: manual}

astern-rotation-speed:
  item: {type: PropellerShaft, rotationSpeed: 400}
  cases:
    on the limit: {item: {asternRotationSpeed: 280}, verdict: pass, limit: 280}
    too little: {item: {asternRotationSpeed: 279}, verdict: fail, limit: 280}
    not given: {verdict: needs-data, limit: 280, missing: [asternRotationSpeed]}
    no rotationSpeed:
      item: {asternRotationSpeed: 280, rotationSpeed: null}
      verdict: needs-data
      missing: [rotationSpeed]

astern-endurance:
  item: {type: PropellerShaft}
  cases:
    on the limit: {item: {asternEndurance: 30}, verdict: pass, limit: 30}
    too little: {item: {asternEndurance: 29}, verdict: fail, limit: 30}
    not given: {verdict: needs-data, limit: 30, missing: [asternEndurance]}

astern-running-without-shaft:
  cases:
    a water jet: {vessel: {notFitted: [PropellerShaft]}, others: [{type: SteeringPropulsor}], verdict: manual}
    a shaft line: {others: [{type: PropellerShaft}], verdict: not-applicable}

twin-hull-plant-independence:
  vessel: {twinHull: true}
  cases:
    listed: {verdict: manual}
    twinHull is false: {vessel: {twinHull: false}, verdict: not-applicable}

machinery-ambient-conditions:
  cases:
    listed: {verdict: manual}

shafting-and-propeller-materials:
  item: {type: PropellerShaft}
  cases:
    listed: {verdict: manual}

shaft-usual-least-strength:
  item: {type: PropellerShaft}
  cases:
    on the limit: {item: {tensileStrength: 400}, verdict: pass, limit: 400}
    too little: {item: {tensileStrength: 399}, verdict: fail, limit: 400}
    not given: {verdict: needs-data, limit: 400, missing: [tensileStrength]}

shaft-usual-greatest-strength:
  item: {type: PropellerShaft}
  cases:
    on the limit: {item: {tensileStrength: 800}, verdict: pass, limit: 800}
    too much: {item: {tensileStrength: 801}, verdict: fail, limit: 800}
    not given: {verdict: needs-data, limit: 800, missing: [tensileStrength]}

propeller-material-properties:
  item: {type: Propeller}
  cases:
    listed: {verdict: manual}

alloy-steel-suitability:
  item: {type: ShaftCoupling, material: alloy-steel}
  cases:
    listed: {verdict: manual}
    material is steel: {item: {material: steel}, vessel: {notFitted: [Shaft, Propeller]}, verdict: not-applicable}

stern-gear-fasteners:
  item: {type: PropellerShaft}
  cases:
    stainless-steel: {item: {fastenerMaterial: stainless-steel}, verdict: pass}
    copper-alloy: {item: {fastenerMaterial: copper-alloy}, verdict: pass}
    other-corrosion-resistant: {item: {fastenerMaterial: other-corrosion-resistant}, verdict: pass}
    carbon-steel: {item: {fastenerMaterial: carbon-steel}, verdict: fail}
    not given: {verdict: needs-data, missing: [fastenerMaterial]}

machinery-welding:
  cases:
    listed: {verdict: manual}

gauges-calibrated:
  cases:
    listed: {verdict: manual}

gauge-limits-coloured:
  cases:
    listed: {verdict: manual}
