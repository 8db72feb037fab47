# Most cases use one rudder: r = 0.2827 m and d_0 = 82.23 mm at 10 knots.
vessel: {type: SmallFishingVessel, maxSpeed: 10}

rudder-fitted:
  cases:
    one: {others: [{type: Rudder}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [Rudder]}, verdict: fail, limit: 1}
    not listed: {verdict: needs-data, missing: [Rudder]}

rudder-type:
  item: {type: Rudder}
  cases:
    II: {item: {rudderType: II}, verdict: pass}
    other: {item: {rudderType: other}, verdict: fail}
    not given: {item: {rudderType: null}, verdict: needs-data, missing: [rudderType]}

rudder-yield-stress:
  item: {type: Rudder}
  cases:
    on the limit: {item: {yieldStress: 235}, verdict: pass, limit: 235}
    too small: {item: {yieldStress: 234}, verdict: fail, limit: 235}
    not given: {item: {yieldStress: null}, verdict: needs-data, limit: 235, missing: [yieldStress]}

rudder-stock-head:
  item: {type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true}
  cases:
    just enough: {item: {stockDiameter: 82.3}, verdict: pass, limit: 82.2251}
    too small: {item: {stockDiameter: 82.2}, verdict: fail, limit: 82.2251}
    not given: {item: {stockDiameter: null}, verdict: needs-data, limit: 82.2251, missing: [stockDiameter]}
    outside the race: {item: {behindPropeller: false, stockDiameter: 75}, verdict: pass, limit: 72.8372}
    never below 8 knots: {vessel: {maxSpeed: 6}, item: {stockDiameter: 65}, verdict: fail, limit: 70.8594}
    overbalanced: {item: {balanceArea: 0.48, stockDiameter: 90}, verdict: manual}
    no speed: {vessel: {maxSpeed: null}, item: {stockDiameter: 90}, verdict: needs-data, missing: [maxSpeed]}
    a nozzle: {item: {rudderType: other}, verdict: not-applicable}

highly-balanced-rudder:
  item: {type: Rudder, bladeArea: 1}
  cases:
    a balance of 0.36: {item: {balanceArea: 0.36}, verdict: manual}
    a balance of 0.3: {item: {balanceArea: 0.3}, verdict: not-applicable}

rudder-stock-upper-bearing:
  item: {type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true, tillerOffset: 0.15,
    tillerRadius: 0.35}
  cases:
    just enough: {item: {stockDiameterAtUpperBearing: 85.3}, verdict: pass, limit: 85.2825}
    too small: {item: {stockDiameterAtUpperBearing: 85.2}, verdict: fail, limit: 85.2825}
    not given:
      item: {stockDiameterAtUpperBearing: null}
      verdict: needs-data
      limit: 85.2825
      missing: [stockDiameterAtUpperBearing]
    a nozzle: {item: {rudderType: other}, verdict: not-applicable}

type-I-stock-lower-bearing:
  item: {type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true, rudderType: I,
    rudderSpan: 1.5, rudderGap: 0.2}
  cases:
    just enough: {item: {stockDiameterAtLowerBearing: 130.7}, verdict: pass, limit: 130.601}
    too small: {item: {stockDiameterAtLowerBearing: 130.6}, verdict: fail, limit: 130.601}
    not given:
      item: {stockDiameterAtLowerBearing: null}
      verdict: needs-data
      limit: 130.601
      missing: [stockDiameterAtLowerBearing]
    type II: {item: {rudderType: II}, verdict: not-applicable}

type-I-stock-coupling:
  item: {type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true, rudderType: I,
    rudderSpan: 1.5, rudderGap: 0.2}
  cases:
    just enough: {item: {stockDiameterAtCoupling: 130.7}, verdict: pass, limit: 130.601}
    too small: {item: {stockDiameterAtCoupling: 130.6}, verdict: fail, limit: 130.601}
    not given:
      item: {stockDiameterAtCoupling: null}
      verdict: needs-data
      limit: 130.601
      missing: [stockDiameterAtCoupling]
    type II: {item: {rudderType: II}, verdict: not-applicable}

type-II-stock-coupling:
  item: {type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true, rudderSpan: 1.5,
    rudderGap: 0.2, supportSpan: 2, tillerOffset: 0.15, tillerRadius: 0.35, tillerDirection: forward, rudderType: II}
  cases:
    just enough: {item: {stockDiameterAtCoupling: 87.6}, verdict: pass, limit: 87.5682}
    too small: {item: {stockDiameterAtCoupling: 87.5}, verdict: fail, limit: 87.5682}
    not given:
      item: {stockDiameterAtCoupling: null}
      verdict: needs-data
      limit: 87.5682
      missing: [stockDiameterAtCoupling]
    a tiller that points aft: {item: {tillerDirection: aft, stockDiameterAtCoupling: 83}, verdict: pass, limit: 82.2825}
    type III: {item: {rudderType: III}, verdict: not-applicable}

type-III-stock-coupling:
  item: {type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true, rudderType: III}
  cases:
    just enough: {item: {stockDiameterAtCoupling: 82.3}, verdict: pass, limit: 82.2251}
    too small: {item: {stockDiameterAtCoupling: 82.2}, verdict: fail, limit: 82.2251}
    not given:
      item: {stockDiameterAtCoupling: null}
      verdict: needs-data
      limit: 82.2251
      missing: [stockDiameterAtCoupling]
    type II: {item: {rudderType: II}, verdict: not-applicable}

stock-flange-fillet:
  item: {type: RudderCoupling, couplingType: horizontal-flange, rudder: blade}
  others: [{id: blade, type: Rudder, stockDiameterAtCoupling: 100}]
  cases:
    on the limit: {item: {filletRadius: 12}, verdict: pass, limit: 12}
    too small: {item: {filletRadius: 11}, verdict: fail, limit: 12}
    not given: {item: {filletRadius: null}, verdict: needs-data, limit: 12, missing: [filletRadius]}
    a cone: {item: {couplingType: keyed-cone}, verdict: not-applicable}

stock-transitions:
  item: {type: Rudder}
  cases:
    for the surveyor: {verdict: manual}
