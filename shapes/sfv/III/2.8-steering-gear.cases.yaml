# Most cases use one rudder: r = 0.2827 m and d_0 = 82.23 mm at 10 knots.
vessel: {type: SmallFishingVessel, maxSpeed: 10}

rudder-stops-fitted:
  cases:
    fitted: {others: [{type: RudderStop}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [RudderStop]}, verdict: fail, limit: 1}
    not listed: {verdict: needs-data, missing: [RudderStop]}

rudder-stop-least-angle:
  item: {type: Rudder, hardOverAngle: 35}
  cases:
    inside: {item: {stopAngle: 36.1}, verdict: pass, limit: 36}
    the bound is strict: {item: {stopAngle: 36}, verdict: fail, limit: 36}
    not given: {verdict: needs-data, limit: 36, missing: [stopAngle]}

rudder-stop-greatest-angle:
  item: {type: Rudder, hardOverAngle: 35}
  cases:
    inside: {item: {stopAngle: 36.4}, verdict: pass, limit: 36.5}
    the bound is strict: {item: {stopAngle: 36.5}, verdict: fail, limit: 36.5}
    not given: {verdict: needs-data, limit: 36.5, missing: [stopAngle]}

usual-hard-over-angle:
  item: {type: Rudder}
  cases:
    on the limit: {item: {hardOverAngle: 35}, verdict: pass, limit: 35}
    too great: {item: {hardOverAngle: 36}, verdict: fail, limit: 35}
    not given: {item: {hardOverAngle: null}, verdict: needs-data, limit: 35, missing: [hardOverAngle]}

rudder-stop-torque:
  item: {type: RudderStop, rudder: blade}
  others: [{id: blade, type: Rudder, bladeArea: 1.2, balanceArea: 0.3, bladeHeight: 1.4, behindPropeller: true}]
  cases:
    just enough: {item: {designTorque: 15.1}, verdict: pass, limit: 15.0099}
    too small: {item: {designTorque: 15}, verdict: fail, limit: 15.0099}
    not given: {item: {designTorque: null}, verdict: needs-data, limit: 15.0099, missing: [designTorque]}

rudder-stop-stress:
  item: {type: RudderStop, yieldStress: 235, tensileStrength: 400}
  cases:
    on the limit: {item: {designStress: 223.25}, verdict: pass, limit: 223.25}
    too great: {item: {designStress: 223.35}, verdict: fail, limit: 223.25}
    not given: {item: {designStress: null}, verdict: needs-data, limit: 223.25, missing: [designStress]}
    the tensile strength governs:
      item: {yieldStress: 355, tensileStrength: 470, designStress: 327}
      verdict: fail
      limit: 312.55
    no tensile strength: {item: {tensileStrength: null, designStress: 90}, verdict: needs-data}

main-steering-gear-fitted:
  cases:
    fitted: {others: [{type: SteeringGear, role: main}], verdict: pass, limit: 1}
    only the other gear: {others: [{type: SteeringGear, role: auxiliary}], verdict: fail, limit: 1}
    no gear: {vessel: {notFitted: [SteeringGear]}, verdict: fail, limit: 1}
    no role: {others: [{type: SteeringGear}], verdict: needs-data, missing: [role]}

auxiliary-steering-gear-fitted:
  cases:
    fitted: {others: [{type: SteeringGear, role: auxiliary}], verdict: pass, limit: 1}
    only the other gear: {others: [{type: SteeringGear, role: main}], verdict: fail, limit: 1}
    no gear: {vessel: {notFitted: [SteeringGear]}, verdict: fail, limit: 1}
    no role: {others: [{type: SteeringGear}], verdict: needs-data, missing: [role]}

hard-over-reach:
  item: {type: Rudder}
  cases:
    on the limit: {item: {hardOverAngle: 35}, verdict: pass, limit: 35}
    too small: {item: {hardOverAngle: 34}, verdict: fail, limit: 35}
    not given: {item: {hardOverAngle: null}, verdict: needs-data, limit: 35, missing: [hardOverAngle]}

main-steering-time:
  item: {type: SteeringGear, role: main}
  cases:
    on the limit: {item: {putOverTime: 28}, verdict: pass, limit: 28}
    too great: {item: {putOverTime: 29}, verdict: fail, limit: 28}
    not given: {item: {putOverTime: null}, verdict: needs-data, limit: 28, missing: [putOverTime]}
    auxiliary gear: {item: {role: auxiliary}, verdict: not-applicable}

main-steering-speed:
  item: {type: SteeringGear, role: main}
  cases:
    on the limit: {item: {putOverSpeed: 10}, verdict: pass, limit: 10}
    too small: {item: {putOverSpeed: 9}, verdict: fail, limit: 10}
    not given: {item: {putOverSpeed: null}, verdict: needs-data, limit: 10, missing: [putOverSpeed]}
    auxiliary gear: {item: {role: auxiliary}, verdict: not-applicable}

main-steering-hand-force:
  item: {type: SteeringGear, role: main, drive: hand}
  cases:
    on the limit: {item: {handForce: 120}, verdict: pass, limit: 120}
    too great: {item: {handForce: 121}, verdict: fail, limit: 120}
    not given: {item: {handForce: null}, verdict: needs-data, limit: 120, missing: [handForce]}
    auxiliary gear: {item: {role: auxiliary}, verdict: not-applicable}
    power-driven: {item: {drive: hydraulic}, verdict: not-applicable}

main-steering-wheel-turns:
  item: {type: SteeringGear, role: main, drive: hand}
  cases:
    on the limit: {item: {wheelTurns: 25}, verdict: pass, limit: 25}
    too great: {item: {wheelTurns: 26}, verdict: fail, limit: 25}
    not given: {item: {wheelTurns: null}, verdict: needs-data, limit: 25, missing: [wheelTurns]}
    auxiliary gear: {item: {role: auxiliary}, verdict: not-applicable}
    power-driven: {item: {drive: hydraulic}, verdict: not-applicable}

auxiliary-steering-independent:
  item: {type: SteeringGear, role: auxiliary}
  cases:
    it is so: {item: {worksWithoutMainGear: true}, verdict: pass}
    it is not so: {item: {worksWithoutMainGear: false}, verdict: fail}
    not given: {item: {worksWithoutMainGear: null}, verdict: needs-data, missing: [worksWithoutMainGear]}
    main gear: {item: {role: main}, verdict: not-applicable}

auxiliary-steering-time:
  item: {type: SteeringGear, role: auxiliary}
  cases:
    on the limit: {item: {putOverTime: 60}, verdict: pass, limit: 60}
    too great: {item: {putOverTime: 61}, verdict: fail, limit: 60}
    not given: {item: {putOverTime: null}, verdict: needs-data, limit: 60, missing: [putOverTime]}
    main gear: {item: {role: main}, verdict: not-applicable}

auxiliary-steering-speed:
  vessel: {maxSpeed: 12}
  item: {type: SteeringGear, role: auxiliary}
  cases:
    on the limit: {item: {putOverSpeed: 6}, verdict: pass, limit: 6}
    too small: {item: {putOverSpeed: 5}, verdict: fail, limit: 6}
    not given: {item: {putOverSpeed: null}, verdict: needs-data, limit: 6, missing: [putOverSpeed]}
    never below 5 knots: {vessel: {maxSpeed: 8}, item: {putOverSpeed: 4}, verdict: fail, limit: 5}
    main gear: {item: {role: main}, verdict: not-applicable}

auxiliary-steering-hand-force:
  item: {type: SteeringGear, role: auxiliary, drive: hand}
  cases:
    on the limit: {item: {handForce: 160}, verdict: pass, limit: 160}
    too great: {item: {handForce: 161}, verdict: fail, limit: 160}
    not given: {item: {handForce: null}, verdict: needs-data, limit: 160, missing: [handForce]}
    main gear: {item: {role: main}, verdict: not-applicable}
    power-driven: {item: {drive: hydraulic}, verdict: not-applicable}

steering-layout:
  item: {type: SteeringGear}
  cases:
    for the surveyor: {verdict: manual}

rudder-position:
  item: {type: Rudder}
  cases:
    for the surveyor: {verdict: manual}

rudder-within-hull:
  item: {type: Rudder}
  cases:
    it is not so: {item: {projectsBeyondHull: false}, verdict: pass}
    it is so: {item: {projectsBeyondHull: true}, verdict: fail}
    not given: {item: {projectsBeyondHull: null}, verdict: needs-data, missing: [projectsBeyondHull]}
    hung on the transom: {item: {transomHung: true}, verdict: not-applicable}

rudder-top-gap:
  item: {type: Rudder}
  cases:
    for the surveyor: {verdict: manual}

rudder-ground-clearance:
  item: {type: Rudder}
  cases:
    for the surveyor: {verdict: manual}

rudder-heel-support:
  vessel: {shallowWaterOperation: true}
  item: {type: Rudder}
  cases:
    it is so: {item: {heelSupport: true}, verdict: pass}
    it is not so: {item: {heelSupport: false}, verdict: fail}
    not given: {item: {heelSupport: null}, verdict: needs-data, missing: [heelSupport]}
    deep water: {vessel: {shallowWaterOperation: false}, verdict: not-applicable}

steering-rope-lead:
  item: {type: SteeringGear}
  cases:
    for the surveyor: {verdict: manual}

steering-gear-guarded:
  item: {type: SteeringGear}
  cases:
    it is so: {item: {guarded: true}, verdict: pass}
    it is not so: {item: {guarded: false}, verdict: fail}
    not given: {item: {guarded: null}, verdict: needs-data, missing: [guarded]}
