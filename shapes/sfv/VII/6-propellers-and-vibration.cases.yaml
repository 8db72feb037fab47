vessel: {type: SmallFishingVessel}

propeller-metal:
  item: {type: Propeller}
  cases:
    steel: {item: {material: steel}, verdict: pass}
    alloy-steel: {item: {material: alloy-steel}, verdict: pass}
    stainless-steel: {item: {material: stainless-steel}, verdict: pass}
    copper-alloy: {item: {material: copper-alloy}, verdict: pass}
    aluminium: {item: {material: aluminium}, verdict: fail}
    cast-iron: {item: {material: cast-iron}, verdict: fail}
    non-metal: {item: {material: non-metal}, verdict: manual}
    not given: {verdict: needs-data, missing: [material]}

propeller-design:
  item: {type: Propeller}
  cases:
    listed: {verdict: manual}

propeller-balanced:
  item: {type: Propeller}
  cases:
    it is so: {item: {staticallyBalanced: true}, verdict: pass}
    it is not: {item: {staticallyBalanced: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [staticallyBalanced]}
    not of metal: {item: {material: non-metal}, verdict: not-applicable}

propeller-balancing-mass:
  item: {type: Propeller, mass: 180, diameter: 1500}
  cases:
    just under the limit: {item: {balancingTestMass: 0.119}, verdict: pass, limit: 0.12}
    on the limit: {item: {balancingTestMass: 0.12}, verdict: fail, limit: 0.12}
    not given: {verdict: needs-data, limit: 0.12, missing: [balancingTestMass]}
    no mass: {item: {mass: null, balancingTestMass: 0.1}, verdict: needs-data, missing: [mass]}
    not of metal: {item: {material: non-metal}, verdict: not-applicable}
    a diameter of 100 mm: {item: {diameter: 100, balancingTestMass: 0.1}, verdict: pass, limit: 1.8}

propeller-cone-seal-test:
  item: {type: PropellerShaft, propellerFitting: keyed-cone}
  cases:
    on the limit: {item: {coneSealTestPressure: 0.2}, verdict: pass, limit: 0.2}
    too little: {item: {coneSealTestPressure: 0.195}, verdict: fail, limit: 0.2}
    not given: {verdict: needs-data, limit: 0.2, missing: [coneSealTestPressure]}
    propellerFitting is flange: {item: {propellerFitting: flange}, verdict: not-applicable}

propeller-boss-test-connection:
  item: {type: PropellerShaft, propellerFitting: keyed-cone}
  cases:
    listed: {verdict: manual}
    propellerFitting is flange: {item: {propellerFitting: flange}, verdict: not-applicable}

steering-propulsor-design:
  item: {type: SteeringPropulsor}
  cases:
    listed: {verdict: manual}

torsional-vibration:
  cases:
    listed: {verdict: manual}

engine-barred-speeds:
  item: {type: MainEngine}
  cases:
    none: {item: {barredSpeedRange: none}, verdict: pass}
    marked: {item: {barredSpeedRange: marked}, verdict: pass}
    unmarked: {item: {barredSpeedRange: unmarked}, verdict: fail}
    not given: {verdict: needs-data, missing: [barredSpeedRange]}
    an auxiliary engine of 110 kW:
      item: {barredSpeedRange: unmarked, type: AuxiliaryEngine, power: 110}
      verdict: fail
    a small main engine: {item: {barredSpeedRange: unmarked, power: 60}, verdict: fail}
    an auxiliary engine under 110 kW: {item: {type: AuxiliaryEngine, power: 109}, verdict: not-applicable}

wheelhouse-barred-speeds:
  item: {type: PropulsionControl}
  others: [{type: MainEngine, barredSpeedRange: none}, {type: AuxiliaryEngine, barredSpeedRange: marked}]
  cases:
    none: {item: {barredSpeedRange: none}, verdict: pass}
    marked: {item: {barredSpeedRange: marked}, others: [], verdict: pass}
    unmarked: {item: {barredSpeedRange: unmarked}, verdict: fail}
    not given: {verdict: needs-data, missing: [barredSpeedRange]}
    no engine is listed: {item: {barredSpeedRange: none}, others: [], verdict: needs-data, missing: [MainEngine]}
    no main engine: {item: {barredSpeedRange: none}, vessel: {notFitted: [MainEngine]}, others: [], verdict: pass}
    one of two engines does not say:
      item: {barredSpeedRange: none}
      others: [{type: MainEngine, barredSpeedRange: none}, {type: MainEngine}]
      verdict: needs-data
      missing: [barredSpeedRange]
    marked on the engine alone:
      item: {barredSpeedRange: none}
      others: [{type: MainEngine, barredSpeedRange: marked}]
      verdict: fail

machinery-vibration-levels:
  cases:
    listed: {verdict: manual}

machinery-vibration-measurement:
  cases:
    listed: {verdict: manual}
