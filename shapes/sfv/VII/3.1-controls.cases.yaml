vessel: {type: SmallFishingVessel}

engine-room-unattended:
  item: {type: EngineRoom}
  cases:
    it is so: {item: {unattended: true}, verdict: pass}
    it is not: {item: {unattended: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [unattended]}

essential-controls-independent:
  cases:
    listed: {verdict: manual}

one-person-starting:
  item: {type: MainEngine}
  cases:
    listed: {verdict: manual}

control-direction-marking:
  item: {type: PropulsionControl}
  cases:
    arrows-and-inscriptions: {item: {directionMarking: arrows-and-inscriptions}, verdict: pass}
    arrows: {item: {directionMarking: arrows}, verdict: fail}
    inscriptions: {item: {directionMarking: inscriptions}, verdict: fail}
    none: {item: {directionMarking: none}, verdict: fail}
    not given: {verdict: needs-data, missing: [directionMarking]}

other-control-direction-marking:
  cases:
    listed: {verdict: manual}

controls-stay-set:
  cases:
    listed: {verdict: manual}

turning-gear-interlock:
  item: {type: MainEngine}
  cases:
    none: {item: {turningGear: none}, verdict: pass}
    interlocked: {item: {turningGear: interlocked}, verdict: pass}
    not-interlocked: {item: {turningGear: not-interlocked}, verdict: fail}
    not given: {verdict: needs-data, missing: [turningGear]}

hand-start-interlock:
  item: {type: MainEngine, startingMethod: electric}
  cases:
    none: {item: {handDrive: none}, verdict: pass}
    interlocked: {item: {handDrive: interlocked}, verdict: pass}
    not-interlocked: {item: {handDrive: not-interlocked}, verdict: fail}
    not given: {verdict: needs-data, missing: [handDrive]}
    startingMethod is air: {item: {startingMethod: air}, verdict: not-applicable}
    startingMethod is hand: {item: {startingMethod: hand}, verdict: not-applicable}

wheelhouse-engine-control:
  cases:
    fitted: {others: [{type: PropulsionControl}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [PropulsionControl]}, verdict: fail, limit: 1}
    not listed: {verdict: needs-data, missing: [PropulsionControl]}

levers-per-propeller:
  item: {type: PropulsionControl, plantLayout: single-reverse-gear}
  cases:
    on the limit: {item: {leversPerPropeller: 2}, verdict: pass, limit: 2}
    too much: {item: {leversPerPropeller: 3}, verdict: fail, limit: 2}
    not given: {verdict: needs-data, limit: 2, missing: [leversPerPropeller]}
    no plantLayout: {item: {leversPerPropeller: 2, plantLayout: null}, verdict: needs-data, missing: [plantLayout]}
    twin engines with reverse gears:
      item: {plantLayout: other-reverse-gear, leversPerPropeller: 2}
      verdict: pass
      limit: 2
    controllable pitch: {item: {plantLayout: controllable-pitch, leversPerPropeller: 2}, verdict: pass, limit: 2}
    another plant: {item: {plantLayout: other, leversPerPropeller: 2}, verdict: fail, limit: 1}

remote-control-failure-alarm:
  item: {type: PropulsionControl, controlLinkage: electric}
  cases:
    listed: {item: {alarms: [control-failure]}, verdict: pass}
    not listed: {item: {alarms: [none]}, verdict: fail}
    not given: {verdict: needs-data, missing: [alarms]}
    controlLinkage is mechanical: {item: {controlLinkage: mechanical}, verdict: not-applicable}

remote-control-power-loss:
  item: {type: PropulsionControl, controlLinkage: electric}
  cases:
    it is so: {item: {holdsOnPowerLoss: true}, verdict: pass}
    it is not: {item: {holdsOnPowerLoss: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [holdsOnPowerLoss]}
    controlLinkage is mechanical: {item: {controlLinkage: mechanical}, verdict: not-applicable}

remote-control-failure-behaviour:
  item: {type: PropulsionControl, controlLinkage: electric}
  cases:
    listed: {verdict: manual}
    controlLinkage is mechanical: {item: {controlLinkage: mechanical}, verdict: not-applicable}

emergency-stop-guards:
  item: {type: MainEngine}
  cases:
    listed: {verdict: manual}

local-engine-control:
  item: {type: PropulsionControl, controlLinkage: electric}
  cases:
    it is so: {item: {localControl: true}, verdict: pass}
    it is not: {item: {localControl: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [localControl]}
    controlLinkage is mechanical: {item: {controlLinkage: mechanical}, verdict: not-applicable}

one-control-station-at-a-time:
  item: {type: PropulsionControl, localControl: true}
  cases:
    it is so: {item: {stationInterlock: true}, verdict: pass}
    it is not: {item: {stationInterlock: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [stationInterlock]}
    localControl is false: {item: {localControl: false}, verdict: not-applicable}

control-transfer-place:
  item: {type: PropulsionControl, localControl: true}
  cases:
    engine-room: {item: {controlTransferAt: engine-room}, verdict: pass}
    wheelhouse: {item: {controlTransferAt: wheelhouse}, verdict: fail}
    either: {item: {controlTransferAt: either}, verdict: fail}
    not given: {verdict: needs-data, missing: [controlTransferAt]}
    localControl is false: {item: {localControl: false}, verdict: not-applicable}

control-transfer-thrust:
  item: {type: PropulsionControl, localControl: true}
  cases:
    listed: {verdict: manual}
    localControl is false: {item: {localControl: false}, verdict: not-applicable}

engine-order-channels:
  item: {type: PropulsionControl, localControl: true}
  cases:
    on the limit: {item: {orderChannels: 2}, verdict: pass, limit: 2}
    too little: {item: {orderChannels: 1}, verdict: fail, limit: 2}
    not given: {verdict: needs-data, limit: 2, missing: [orderChannels]}
    no local control: {item: {localControl: false, orderChannels: 1}, verdict: pass, limit: 1}
    no local control and no means: {item: {localControl: false, orderChannels: 0}, verdict: fail, limit: 1}
    within earshot: {item: {engineRoomWithinEarshot: true, orderChannels: 0}, verdict: manual}

engine-telegraph:
  item: {type: PropulsionControl, localControl: true}
  cases:
    complete: {item: {engineTelegraph: complete}, verdict: pass}
    partial: {item: {engineTelegraph: partial}, verdict: fail}
    none: {item: {engineTelegraph: none}, verdict: fail}
    not given: {verdict: needs-data, missing: [engineTelegraph]}
    no local control: {item: {localControl: false}, verdict: not-applicable}
    within earshot: {item: {engineRoomWithinEarshot: true}, verdict: not-applicable}

engine-telegraph-signal:
  item: {type: PropulsionControl, engineTelegraph: complete}
  cases:
    listed: {verdict: manual}
    engineTelegraph is none: {item: {engineTelegraph: none}, verdict: not-applicable}

voice-link-between-hulls:
  vessel: {twinHull: true}
  item: {type: PropulsionControl}
  cases:
    it is so: {item: {voiceLinkBetweenHulls: true}, verdict: pass}
    it is not: {item: {voiceLinkBetweenHulls: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [voiceLinkBetweenHulls]}
    a monohull: {vessel: {twinHull: false}, verdict: not-applicable}
    no local stations: {item: {localControl: false, voiceLinkBetweenHulls: false}, verdict: not-applicable}
