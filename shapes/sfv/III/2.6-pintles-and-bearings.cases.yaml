# Most cases use one rudder: r = 0.2827 m and d_0 = 82.23 mm at 10 knots.
vessel: {type: SmallFishingVessel, maxSpeed: 10}

pintle-count:
  item: {type: Rudder, rudderType: II}
  cases:
    fitted: {others: [{type: Pintle, rudder: it}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [Pintle]}, verdict: fail, limit: 1}
    one for twin rudders:
      item: {quantity: 2}
      others: [{type: Pintle, rudder: it}]
      verdict: fail
      limit: 2
    both belong to the other rudder:
      others: [{id: twin, type: Rudder}, {type: Pintle, quantity: 2, rudder: twin}]
      verdict: fail
    its rudder is not named: {others: [{type: Pintle}], verdict: needs-data, missing: [rudder]}
    not listed: {verdict: needs-data, missing: [Pintle]}
    type I: {item: {rudderType: I}, verdict: not-applicable}
    type III: {item: {rudderType: III}, vessel: {notFitted: [Pintle]}, verdict: fail}

pintle-diameter:
  item: {type: Pintle, rudder: blade, rubbingPair: bronze}
  others:
    - {id: blade, type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true,
       rudderSpan: 1.5, rudderGap: 0.2, supportSpan: 2, tillerOffset: 0.15, tillerRadius: 0.35,
       tillerDirection: forward, rudderType: II}
  cases:
    just enough: {item: {diameter: 48.2}, verdict: pass, limit: 48.1483}
    too small: {item: {diameter: 48.1}, verdict: fail, limit: 48.1483}
    not given: {item: {diameter: null}, verdict: needs-data, limit: 48.1483, missing: [diameter]}
    lignum vitae: {item: {rubbingPair: lignum-vitae, diameter: 60}, verdict: fail, limit: 81.6393}
    kaprolon: {item: {rubbingPair: kaprolon, diameter: 60}, verdict: pass, limit: 56.5614}
    hard steel: {item: {rubbingPair: wear-resistant-steel, diameter: 60}, verdict: pass, limit: 47.8031}
    a tiller that points aft:
      item: {diameter: 60}
      others:
        - {id: blade, type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true,
           rudderSpan: 1.5, rudderGap: 0.2, supportSpan: 2, tillerOffset: 0.15, tillerRadius: 0.35,
           tillerDirection: aft, rudderType: II}
      verdict: pass
      limit: 43.1073
    type III:
      item: {diameter: 60}
      others:
        - {id: blade, type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true,
           rudderSpan: 1.5, rudderGap: 0.2, supportSpan: 2, tillerOffset: 0.15, tillerRadius: 0.35,
           tillerDirection: forward, rudderType: III}
      verdict: pass
      limit: 43.5548
    other materials: {item: {rubbingPair: other, diameter: 60}, verdict: manual}
    type I:
      item: {diameter: 60}
      others:
        - {id: blade, type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true,
           rudderSpan: 1.5, rudderGap: 0.2, supportSpan: 2, tillerOffset: 0.15, tillerRadius: 0.35,
           tillerDirection: forward, rudderType: I}
      verdict: manual

pintle-least-height:
  item: {type: Pintle, diameter: 60}
  cases:
    on the limit: {item: {bushHeight: 60}, verdict: pass, limit: 60}
    too small: {item: {bushHeight: 59}, verdict: fail, limit: 60}
    not given: {item: {bushHeight: null}, verdict: needs-data, limit: 60, missing: [bushHeight]}

pintle-greatest-height:
  item: {type: Pintle, diameter: 60}
  cases:
    on the limit: {item: {bushHeight: 78}, verdict: pass, limit: 78}
    too great: {item: {bushHeight: 79}, verdict: fail, limit: 78}
    not given: {item: {bushHeight: null}, verdict: needs-data, limit: 78, missing: [bushHeight]}

pintle-cone-length:
  item: {type: Pintle, diameter: 60}
  cases:
    on the limit: {item: {coneLength: 60}, verdict: pass, limit: 60}
    too small: {item: {coneLength: 59}, verdict: fail, limit: 60}
    not given: {item: {coneLength: null}, verdict: needs-data, limit: 60, missing: [coneLength]}

pintle-cone-taper:
  item: {type: Pintle}
  cases:
    on the limit: {item: {coneTaper: 10}, verdict: pass, limit: 10}
    too small: {item: {coneTaper: 9}, verdict: fail, limit: 10}
    not given: {item: {coneTaper: null}, verdict: needs-data, limit: 10, missing: [coneTaper]}

pintle-thread:
  item: {type: Pintle, coneEndDiameter: 50}
  cases:
    on the limit: {item: {threadDiameter: 40}, verdict: pass, limit: 40}
    too small: {item: {threadDiameter: 39}, verdict: fail, limit: 40}
    not given: {item: {threadDiameter: null}, verdict: needs-data, limit: 40, missing: [threadDiameter]}

pintle-nut-height:
  item: {type: Pintle, threadDiameter: 40}
  cases:
    on the limit: {item: {nutHeight: 24}, verdict: pass, limit: 24}
    too small: {item: {nutHeight: 23}, verdict: fail, limit: 24}
    not given: {item: {nutHeight: null}, verdict: needs-data, limit: 24, missing: [nutHeight]}

pintle-locked:
  item: {type: Pintle}
  cases:
    it is so: {item: {nutsLocked: true}, verdict: pass}
    it is not so: {item: {nutsLocked: false}, verdict: fail}
    not given: {item: {nutsLocked: null}, verdict: needs-data, missing: [nutsLocked]}

rudder-carrier:
  item: {type: Rudder}
  cases:
    it is so: {item: {carrierBearing: true}, verdict: pass}
    it is not so: {item: {carrierBearing: false}, verdict: fail}
    not given: {item: {carrierBearing: null}, verdict: needs-data, missing: [carrierBearing]}

rudder-lift:
  item: {type: Rudder}
  cases:
    for the surveyor: {verdict: manual}

rudder-stuffing-box:
  item: {type: Rudder, trunkOpenToSea: true}
  cases:
    it is so: {item: {stuffingBox: true}, verdict: pass}
    it is not so: {item: {stuffingBox: false}, verdict: fail}
    not given: {item: {stuffingBox: null}, verdict: needs-data, missing: [stuffingBox]}
    no open trunk: {item: {trunkOpenToSea: false}, verdict: not-applicable}

stuffing-box-access:
  item: {type: Rudder}
  cases:
    for the surveyor: {verdict: manual}
    no open trunk: {item: {trunkOpenToSea: false}, verdict: not-applicable}

rudder-bearing-count:
  item: {type: Rudder, rudderType: II}
  cases:
    fitted: {others: [{type: RudderBearing, rudder: it, location: upper}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [RudderBearing]}, verdict: fail, limit: 1}
    one for twin rudders:
      item: {quantity: 2}
      others: [{type: RudderBearing, rudder: it, location: upper}]
      verdict: fail
      limit: 2
    both belong to the other rudder:
      others: [{id: twin, type: Rudder}, {type: RudderBearing, quantity: 2, rudder: twin, location: upper}]
      verdict: fail
    its rudder is not named: {others: [{type: RudderBearing, location: upper}], verdict: needs-data, missing: [rudder]}
    not listed: {verdict: needs-data, missing: [RudderBearing]}
    two lower bearings: {others: [{type: RudderBearing, quantity: 2, rudder: it, location: lower}], verdict: fail}
    its place is not given: {others: [{type: RudderBearing, rudder: it}], verdict: needs-data, missing: [location]}
    type III: {item: {rudderType: III}, verdict: not-applicable}
    type I: {item: {rudderType: I}, vessel: {notFitted: [RudderBearing]}, verdict: fail}

rudder-lower-bearing-count:
  item: {type: Rudder, rudderType: I}
  cases:
    fitted: {others: [{type: RudderBearing, rudder: it, location: lower}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [RudderBearing]}, verdict: fail, limit: 1}
    one for twin rudders:
      item: {quantity: 2}
      others: [{type: RudderBearing, rudder: it, location: lower}]
      verdict: fail
      limit: 2
    both belong to the other rudder:
      others: [{id: twin, type: Rudder}, {type: RudderBearing, quantity: 2, rudder: twin, location: lower}]
      verdict: fail
    its rudder is not named: {others: [{type: RudderBearing, location: lower}], verdict: needs-data, missing: [rudder]}
    not listed: {verdict: needs-data, missing: [RudderBearing]}
    two upper bearings: {others: [{type: RudderBearing, quantity: 2, rudder: it, location: upper}], verdict: fail}
    its place is not given: {others: [{type: RudderBearing, rudder: it}], verdict: needs-data, missing: [location]}
    type II: {item: {rudderType: II}, verdict: not-applicable}

rudder-bush-height:
  item: {type: RudderBearing, rudder: blade, location: upper, rubbingPair: kaprolon, diameter: 100}
  others:
    - {id: blade, type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true,
       rudderSpan: 1.5, rudderGap: 0.2, supportSpan: 2, tillerOffset: 0.15, tillerRadius: 0.35,
       tillerDirection: forward, rudderType: II}
  cases:
    just enough: {item: {bushHeight: 25.9}, verdict: pass, limit: 25.8034}
    too small: {item: {bushHeight: 25.8}, verdict: fail, limit: 25.8034}
    not given: {item: {bushHeight: null}, verdict: needs-data, limit: 25.8034, missing: [bushHeight]}
    a tiller that points aft:
      item: {bushHeight: 60}
      others:
        - {id: blade, type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true,
           rudderSpan: 1.5, rudderGap: 0.2, supportSpan: 2, tillerOffset: 0.15, tillerRadius: 0.35,
           tillerDirection: aft, rudderType: II}
      verdict: fail
      limit: 65.034
    type I, upper:
      item: {bushHeight: 100}
      others:
        - {id: blade, type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true,
           rudderSpan: 1.5, rudderGap: 0.2, supportSpan: 2, tillerOffset: 0.15, tillerRadius: 0.35,
           tillerDirection: forward, rudderType: I}
      verdict: pass
      limit: 74.1878
    type I, lower:
      item: {location: lower, bushHeight: 100}
      others:
        - {id: blade, type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true,
           rudderSpan: 1.5, rudderGap: 0.2, supportSpan: 2, tillerOffset: 0.15, tillerRadius: 0.35,
           tillerDirection: forward, rudderType: I}
      verdict: pass
      limit: 84.2454
    type II, lower: {item: {location: lower, bushHeight: 100}, verdict: manual}
    other materials: {item: {rubbingPair: other, bushHeight: 100}, verdict: manual}
    type III, upper:
      others:
        - {id: blade, type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true,
           rudderSpan: 1.5, rudderGap: 0.2, supportSpan: 2, tillerOffset: 0.15, tillerRadius: 0.35,
           tillerDirection: forward, rudderType: III}
      verdict: not-applicable
    a roller bearing: {item: {rubbingPair: rolling}, verdict: not-applicable}
