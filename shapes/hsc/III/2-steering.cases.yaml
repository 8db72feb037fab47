vessel: {type: HighSpeedCraft}

steering-device:
  cases:
    a rudder: {others: [{type: Rudder}], verdict: pass, limit: 1}
    a water jet: {others: [{type: SteeringPropulsor}], verdict: pass, limit: 1}
    an air rudder: {others: [{type: ControlSurface}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [Rudder, SteeringPropulsor, ControlSurface]}, verdict: fail, limit: 1}
    only rudders ruled out: {vessel: {notFitted: [Rudder]}, verdict: needs-data, missing: [SteeringPropulsor]}

course-keeping:
  cases:
    on the checklist: {verdict: manual}

steering-and-stabilisation:
  cases:
    on the checklist: {verdict: manual}

steering-design-speed:
  vessel: {maxSpeed: 36}
  item: {type: SteeringGear, role: main, sizingSpeed: 36}
  cases:
    full speed: {verdict: pass, limit: 36}
    slower: {item: {sizingSpeed: 35.8}, verdict: fail, limit: 36}
    auxiliary gear: {item: {role: auxiliary}, verdict: not-applicable}
    not stated: {item: {sizingSpeed: null}, verdict: needs-data, limit: 36, missing: [sizingSpeed]}

steering-calculations-submitted:
  cases:
    on the checklist: {verdict: manual}

steering-design-loads:
  cases:
    on the checklist: {verdict: manual}

steering-stress:
  item: {type: Rudder, loadsConsidered: hydrodynamic, yieldStress: 240, designStress: 120}
  cases:
    on the limit: {verdict: pass, limit: 120}
    too high: {item: {designStress: 121}, verdict: fail, limit: 120}
    further loads considered: {item: {loadsConsidered: hydrodynamic-and-other}, verdict: not-applicable}
    no yield stress: {item: {yieldStress: null}, verdict: needs-data, missing: [yieldStress]}

steering-stress-further-loads:
  vessel: {notFitted: [Rudder]}
  item: {type: SteeringGear, loadsConsidered: hydrodynamic-and-other}
  cases:
    on the checklist: {verdict: manual}
    hydrodynamic loads alone: {item: {loadsConsidered: hydrodynamic}, verdict: not-applicable}

rudder-support-pressure:
  item: {type: RudderBearing, rubbingPair: bronze, inBackwash: false, supportPressure: 7}
  cases:
    bronze: {verdict: pass, limit: 7}
    kaprolon: {item: {rubbingPair: kaprolon}, verdict: fail, limit: 6}
    rubber: {item: {rubbingPair: rubber}, verdict: pass, limit: 8}
    rubber in the backwash: {item: {rubbingPair: rubber, inBackwash: true}, verdict: fail, limit: 6}
    bronze in the backwash: {item: {inBackwash: true}, verdict: manual}
    a pair that is not listed: {item: {rubbingPair: lignum-vitae}, verdict: manual}
    position unknown: {item: {inBackwash: null}, verdict: needs-data, missing: [inBackwash]}

steering-in-displacement-mode:
  cases:
    on the checklist: {verdict: manual}

steering-machinery:
  cases:
    on the checklist: {verdict: manual}

main-steering-gear:
  cases:
    fitted: {others: [{type: SteeringGear, role: main}], verdict: pass, limit: 1}
    auxiliary gear only: {others: [{type: SteeringGear, role: auxiliary}], verdict: fail, limit: 1}
    none: {vessel: {notFitted: [SteeringGear]}, verdict: fail}
    role unknown: {others: [{type: SteeringGear}], verdict: needs-data, missing: [role]}

auxiliary-steering-gear:
  cases:
    fitted: {others: [{type: SteeringGear, role: auxiliary}], verdict: pass, limit: 1}
    main gear only: {others: [{type: SteeringGear, role: main}], verdict: fail, limit: 1}
    two independent rudders:
      vessel: {independentlySteered: true}
      others: [{type: SteeringGear, role: main}, {type: Rudder, quantity: 2}]
      verdict: pass
      limit: 0
    two linked rudders:
      vessel: {independentlySteered: false}
      others: [{type: SteeringGear, role: main}, {type: Rudder, quantity: 2}]
      verdict: fail
      limit: 1
    one rudder:
      vessel: {independentlySteered: true}
      others: [{type: SteeringGear, role: main}, {type: Rudder}]
      verdict: fail
      limit: 1
    two independent water jets:
      vessel: {independentlySteered: true}
      others: [{type: SteeringGear, role: main}, {type: SteeringPropulsor, quantity: 2}]
      verdict: manual
    not listed: {verdict: needs-data, missing: [SteeringGear]}

main-put-over-time:
  item: {type: SteeringGear, role: main, putOverTime: 15}
  cases:
    on the limit: {verdict: pass, limit: 15}
    too high: {item: {putOverTime: 15.15}, verdict: fail, limit: 15}
    not stated: {item: {putOverTime: null}, verdict: needs-data, missing: [putOverTime]}
    role is auxiliary: {item: {role: auxiliary}, verdict: not-applicable}

main-put-over-speed:
  vessel: {maxSpeed: 36}
  item: {type: SteeringGear, role: main, putOverSpeed: 36}
  cases:
    at full speed: {verdict: pass, limit: 36}
    slower: {item: {putOverSpeed: 35}, verdict: fail, limit: 36}
    auxiliary gear: {item: {role: auxiliary}, verdict: not-applicable}
    no top speed: {vessel: {maxSpeed: null}, verdict: needs-data, missing: [maxSpeed]}

auxiliary-put-over-time:
  item: {type: SteeringGear, role: auxiliary, putOverTime: 60}
  cases:
    on the limit: {verdict: pass, limit: 60}
    too high: {item: {putOverTime: 60.6}, verdict: fail, limit: 60}
    not stated: {item: {putOverTime: null}, verdict: needs-data, missing: [putOverTime]}
    role is main: {item: {role: main}, verdict: not-applicable}

auxiliary-put-over-speed:
  item: {type: SteeringGear, role: auxiliary, putOverSpeed: 7}
  cases:
    on the limit: {verdict: pass, limit: 7}
    too low: {item: {putOverSpeed: 6.93}, verdict: fail, limit: 7}
    not stated: {item: {putOverSpeed: null}, verdict: needs-data, missing: [putOverSpeed]}
    role is main: {item: {role: main}, verdict: not-applicable}

displacement-hard-over-angle:
  item: {type: Rudder, hardOverAngle: 35}
  cases:
    on the limit: {verdict: pass, limit: 35}
    too high: {item: {hardOverAngle: 35.35}, verdict: fail, limit: 35}
    not stated: {item: {hardOverAngle: null}, verdict: needs-data, missing: [hardOverAngle]}

displacement-stop-angle-least:
  item: {type: Rudder, hardOverAngle: 35, stopAngle: 36}
  cases:
    on the limit: {verdict: pass, limit: 36}
    outside the band: {item: {stopAngle: 35.9}, verdict: fail, limit: 36}
    no hard-over angle: {item: {hardOverAngle: null}, verdict: needs-data, missing: [hardOverAngle]}

displacement-stop-angle-greatest:
  item: {type: Rudder, hardOverAngle: 35, stopAngle: 36.5}
  cases:
    on the limit: {verdict: pass, limit: 36.5}
    outside the band: {item: {stopAngle: 36.6}, verdict: fail, limit: 36.5}
    no hard-over angle: {item: {hardOverAngle: null}, verdict: needs-data, missing: [hardOverAngle]}

operational-hard-over-angle:
  item: {type: Rudder, operationalHardOverAngle: 15}
  cases:
    on the limit: {verdict: pass, limit: 15}
    too high: {item: {operationalHardOverAngle: 15.15}, verdict: fail, limit: 15}
    not stated: {item: {operationalHardOverAngle: null}, verdict: needs-data, missing: [operationalHardOverAngle]}

operational-stop-angle-least:
  item: {type: Rudder, operationalHardOverAngle: 15, operationalStopAngle: 16}
  cases:
    on the limit: {verdict: pass, limit: 16}
    outside the band: {item: {operationalStopAngle: 15.9}, verdict: fail, limit: 16}
    no hard-over angle:
      item: {operationalHardOverAngle: null}
      verdict: needs-data
      missing: [operationalHardOverAngle]

operational-stop-angle-greatest:
  item: {type: Rudder, operationalHardOverAngle: 15, operationalStopAngle: 16.5}
  cases:
    on the limit: {verdict: pass, limit: 16.5}
    outside the band: {item: {operationalStopAngle: 16.6}, verdict: fail, limit: 16.5}
    no hard-over angle:
      item: {operationalHardOverAngle: null}
      verdict: needs-data
      missing: [operationalHardOverAngle]

stop-changeover:
  item: {type: Rudder, stopAngle: 36, operationalStopAngle: 16, stopChangeover: automatic-by-engine-speed}
  cases:
    automatic-by-engine-speed: {verdict: pass}
    manual: {item: {stopChangeover: manual}, verdict: fail}
    other: {item: {stopChangeover: other}, verdict: fail}
    not stated: {item: {stopChangeover: null}, verdict: needs-data, missing: [stopChangeover]}
    one set of stops: {item: {stopAngle: 16}, verdict: not-applicable}

operating-station:
  cases:
    fitted: {others: [{type: SteeringPosition, role: operating-station}], verdict: pass, limit: 1}
    elsewhere only: {others: [{type: SteeringPosition, role: other}], verdict: fail, limit: 1}
    not listed: {verdict: needs-data, missing: [SteeringPosition]}

steering-position-link:
  item: {type: SteeringPosition, role: other, linkToOperatingStation: two-way}
  cases:
    two-way: {verdict: pass}
    one-way: {item: {linkToOperatingStation: one-way}, verdict: fail}
    none: {item: {linkToOperatingStation: none}, verdict: fail}
    not stated: {item: {linkToOperatingStation: null}, verdict: needs-data, missing: [linkToOperatingStation]}
    role is operating-station: {item: {role: operating-station}, verdict: not-applicable}

steering-from-operating-station:
  cases:
    on the checklist: {verdict: manual}

steering-response-indicator:
  item: {type: SteeringPosition, responseIndicator: independent}
  cases:
    independent: {verdict: pass}
    through-control-system: {item: {responseIndicator: through-control-system}, verdict: fail}
    none: {item: {responseIndicator: none}, verdict: fail}
    not stated: {item: {responseIndicator: null}, verdict: needs-data, missing: [responseIndicator]}

steering-malfunction-indicator:
  item: {type: SteeringPosition, malfunctionIndicator: true}
  cases:
    it is so: {verdict: pass}
    it is not so: {item: {malfunctionIndicator: false}, verdict: fail}
    not stated: {item: {malfunctionIndicator: null}, verdict: needs-data, missing: [malfunctionIndicator]}
