# Most cases use one rudder: r = 0.2827 m and d_0 = 82.23 mm at 10 knots.
vessel: {type: SmallFishingVessel, maxSpeed: 10}

rudder-coupling-count:
  item: {type: Rudder}
  cases:
    fitted: {others: [{type: RudderCoupling, rudder: it}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [RudderCoupling]}, verdict: fail, limit: 1}
    one for twin rudders:
      item: {quantity: 2}
      others: [{type: RudderCoupling, rudder: it}]
      verdict: fail
      limit: 2
    both belong to the other rudder:
      others: [{id: twin, type: Rudder}, {type: RudderCoupling, quantity: 2, rudder: twin}]
      verdict: fail
    its rudder is not named: {others: [{type: RudderCoupling}], verdict: needs-data, missing: [rudder]}
    not listed: {verdict: needs-data, missing: [RudderCoupling]}
    type other: {item: {rudderType: other}, verdict: not-applicable}

coupling-design:
  item: {type: RudderCoupling}
  cases:
    for the surveyor: {verdict: manual}

coupling-type:
  item: {type: RudderCoupling}
  cases:
    keyed-cone: {item: {couplingType: keyed-cone}, verdict: pass}
    keyless-cone: {item: {couplingType: keyless-cone}, verdict: fail}
    not given: {item: {couplingType: null}, verdict: needs-data, missing: [couplingType]}

coupling-bolt-diameter:
  item: {type: RudderCoupling, couplingType: horizontal-flange, rudder: blade, couplingBolts: 6, boltCircleRadius: 90}
  others:
    - {id: blade, type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true,
       rudderSpan: 1.5, rudderGap: 0.2, supportSpan: 2, tillerOffset: 0.15, tillerRadius: 0.35,
       tillerDirection: forward, rudderType: II}
  cases:
    just enough: {item: {boltDiameter: 21.9}, verdict: pass, limit: 21.8632}
    too small: {item: {boltDiameter: 21.8}, verdict: fail, limit: 21.8632}
    not given: {item: {boltDiameter: null}, verdict: needs-data, limit: 21.8632, missing: [boltDiameter]}
    type I:
      item: {boltDiameter: 30}
      others:
        - {id: blade, type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true,
           rudderSpan: 1.5, rudderGap: 0.2, supportSpan: 2, tillerOffset: 0.15, tillerRadius: 0.35,
           tillerDirection: forward, rudderType: I}
      verdict: fail
      limit: 39.8212
    type III:
      item: {boltDiameter: 20}
      others:
        - {id: blade, type: Rudder, rudderType: III, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4,
           behindPropeller: true}
      verdict: pass
      limit: 19.893
    a cone: {item: {couplingType: keyed-cone}, verdict: not-applicable}

vertical-flange-bolts:
  item: {type: RudderCoupling}
  cases:
    for the surveyor: {verdict: manual}
    a cone: {item: {couplingType: keyed-cone}, verdict: not-applicable}

coupling-bolts-fitted:
  item: {type: RudderCoupling, couplingType: horizontal-flange}
  cases:
    it is so: {item: {fittedBolts: true}, verdict: pass}
    it is not so: {item: {fittedBolts: false}, verdict: fail}
    not given: {item: {fittedBolts: null}, verdict: needs-data, missing: [fittedBolts]}
    a cone: {item: {couplingType: keyed-cone}, verdict: not-applicable}

coupling-bolts-locked:
  item: {type: RudderCoupling, couplingType: horizontal-flange}
  cases:
    it is so: {item: {nutsLocked: true}, verdict: pass}
    it is not so: {item: {nutsLocked: false}, verdict: fail}
    not given: {item: {nutsLocked: null}, verdict: needs-data, missing: [nutsLocked]}
    a cone: {item: {couplingType: keyed-cone}, verdict: not-applicable}

coupling-flange-thickness:
  item: {type: RudderCoupling, couplingType: horizontal-flange, boltDiameter: 24}
  cases:
    on the limit: {item: {flangeThickness: 24}, verdict: pass, limit: 24}
    too small: {item: {flangeThickness: 23}, verdict: fail, limit: 24}
    not given: {item: {flangeThickness: null}, verdict: needs-data, limit: 24, missing: [flangeThickness]}
    a cone: {item: {couplingType: keyed-cone}, verdict: not-applicable}

coupling-bolt-edge:
  item: {type: RudderCoupling, couplingType: horizontal-flange, boltDiameter: 24}
  cases:
    on the limit: {item: {boltEdgeDistance: 27.6}, verdict: pass, limit: 27.6}
    too small: {item: {boltEdgeDistance: 27.5}, verdict: fail, limit: 27.6}
    not given: {item: {boltEdgeDistance: null}, verdict: needs-data, limit: 27.6, missing: [boltEdgeDistance]}
    a cone: {item: {couplingType: keyed-cone}, verdict: not-applicable}

coupling-cone-length:
  item: {type: RudderCoupling, couplingType: keyed-cone, rudder: blade}
  others: [{id: blade, type: Rudder, stockDiameterAtCoupling: 100}]
  cases:
    on the limit: {item: {coneLength: 150}, verdict: pass, limit: 150}
    too small: {item: {coneLength: 149}, verdict: fail, limit: 150}
    not given: {item: {coneLength: null}, verdict: needs-data, limit: 150, missing: [coneLength]}
    a flange: {item: {couplingType: horizontal-flange}, verdict: not-applicable}

coupling-cone-taper:
  item: {type: RudderCoupling, couplingType: keyed-cone}
  cases:
    on the limit: {item: {coneTaper: 10}, verdict: pass, limit: 10}
    too small: {item: {coneTaper: 9}, verdict: fail, limit: 10}
    not given: {item: {coneTaper: null}, verdict: needs-data, limit: 10, missing: [coneTaper]}
    a flange: {item: {couplingType: horizontal-flange}, verdict: not-applicable}

coupling-key-area:
  item: {type: RudderCoupling, couplingType: keyed-cone, rudder: blade, keyWidth: 25, yieldStress: 315}
  others:
    - {id: blade, type: Rudder, rudderSpan: 1.5, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4,
       behindPropeller: true}
  cases:
    large enough: {item: {keyLength: 120}, verdict: pass, limit: 29.6838, actual: 30}
    too small: {item: {keyLength: 115}, verdict: fail, limit: 29.6838}
    h is never below 1:
      item: {keyLength: 75}
      others:
        - {id: blade, type: Rudder, rudderSpan: 0.8, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4,
           behindPropeller: true}
      verdict: fail
      limit: 19.7892
    not given: {verdict: needs-data, missing: [keyLength]}
    a flange: {item: {couplingType: horizontal-flange}, verdict: not-applicable}

coupling-key-height:
  item: {type: RudderCoupling, couplingType: keyed-cone, keyWidth: 28}
  cases:
    on the limit: {item: {keyHeight: 14}, verdict: pass, limit: 14}
    too small: {item: {keyHeight: 13}, verdict: fail, limit: 14}
    not given: {item: {keyHeight: null}, verdict: needs-data, limit: 14, missing: [keyHeight]}
    a flange: {item: {couplingType: horizontal-flange}, verdict: not-applicable}

coupling-thread:
  item: {type: RudderCoupling, couplingType: keyed-cone, coneEndDiameter: 80}
  cases:
    on the limit: {item: {threadDiameter: 72}, verdict: pass, limit: 72}
    too small: {item: {threadDiameter: 71}, verdict: fail, limit: 72}
    not given: {item: {threadDiameter: null}, verdict: needs-data, limit: 72, missing: [threadDiameter]}
    a flange: {item: {couplingType: horizontal-flange}, verdict: not-applicable}

coupling-nut-height:
  item: {type: RudderCoupling, couplingType: keyed-cone, threadDiameter: 80}
  cases:
    on the limit: {item: {nutHeight: 64}, verdict: pass, limit: 64}
    too small: {item: {nutHeight: 63}, verdict: fail, limit: 64}
    not given: {item: {nutHeight: null}, verdict: needs-data, limit: 64, missing: [nutHeight]}
    a flange: {item: {couplingType: horizontal-flange}, verdict: not-applicable}

coupling-nut-locked:
  item: {type: RudderCoupling, couplingType: keyed-cone}
  cases:
    it is so: {item: {nutsLocked: true}, verdict: pass}
    it is not so: {item: {nutsLocked: false}, verdict: fail}
    not given: {item: {nutsLocked: null}, verdict: needs-data, missing: [nutsLocked]}
    a flange: {item: {couplingType: horizontal-flange}, verdict: not-applicable}
