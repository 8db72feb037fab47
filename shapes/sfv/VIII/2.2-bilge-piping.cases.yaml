vessel: {type: SmallFishingVessel}

bilge-pipe-bore:
  item: {type: BilgeMain}
  cases:
    on the limit: {item: {diameter: 25}, verdict: pass, limit: 25}
    just short: {item: {diameter: 24.5}, verdict: fail}
    not stated: {verdict: needs-data, limit: 25, missing: [diameter]}

bilge-pump-pipe-bore:
  item: {type: BilgePump, suctionDiameter: 40}
  cases:
    the same bore: {item: {suctionPipeDiameter: 40}, verdict: pass, limit: 40}
    narrower: {item: {suctionPipeDiameter: 39}, verdict: fail}
    not stated: {verdict: needs-data, missing: [suctionPipeDiameter]}
    no bilge duty: {item: {type: FirePump, otherDuties: [none]}, verdict: not-applicable}

compartment-bilge-suction:
  item: {type: EngineRoom}
  cases:
    one: {others: [{type: BilgeSuction, drains: [it]}], verdict: pass, limit: 1}
    one for another space: {others: [{id: hold, type: FishHold}, {type: BilgeSuction, drains: [hold]}], verdict: fail}
    none: {vessel: {notFitted: [BilgeSuction]}, verdict: fail}
    space not stated: {others: [{type: BilgeSuction}], verdict: needs-data, missing: [drains]}
    not listed: {verdict: needs-data, missing: [BilgeSuction]}

bilge-suction-pumps:
  item: {type: BilgeSuction}
  others: [{type: BilgePump, quantity: 2}, {type: FirePump, otherDuties: [bilge]}]
  cases:
    all: {item: {connectedPumps: 3}, verdict: pass, limit: 3}
    not all: {item: {connectedPumps: 2}, verdict: fail}
    those of its own hull: {vessel: {twinHull: true}, item: {connectedPumps: 2}, verdict: pass, limit: 2}
    not stated: {verdict: needs-data, missing: [connectedPumps]}

bilge-pump-isolation:
  item: {type: BilgePump}
  cases:
    as required: {item: {shutOffFitted: true}, verdict: pass}
    the opposite: {item: {shutOffFitted: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [shutOffFitted]}
    no bilge duty: {item: {type: FirePump, otherDuties: [none]}, verdict: not-applicable}

bilge-system-reach:
  cases:
    on the checklist: {verdict: manual}

engine-room-wing-suctions:
  item: {type: EngineRoom}
  cases:
    a pair: {others: [{type: BilgeSuction, drains: [it], atAfterEnd: true, side: both, quantity: 2}], verdict: pass,
      limit: 2}
    listed apart: {others: [{type: BilgeSuction, drains: [it], atAfterEnd: true, side: port}, {type: BilgeSuction,
      drains: [it], atAfterEnd: true, side: starboard}], verdict: pass}
    two on one side: {others: [{type: BilgeSuction, drains: [it], atAfterEnd: true, side: port, quantity: 2}],
      verdict: fail}
    on the centreline: {others: [{type: BilgeSuction, drains: [it], atAfterEnd: true, side: centreline}],
      verdict: fail}
    forward: {others: [{type: BilgeSuction, drains: [it], atAfterEnd: false, side: both, quantity: 2}], verdict: fail}
    side not stated: {others: [{type: BilgeSuction, drains: [it], atAfterEnd: true, quantity: 2}],
      verdict: needs-data, missing: [side]}
    one pair for two rooms:
      item: {quantity: 2}
      others: [{type: BilgeSuction, drains: [it], atAfterEnd: true, side: both, quantity: 2}]
      verdict: fail

engine-room-mud-box:
  item: {type: BilgeSuction, drains: [room]}
  others: [{id: room, type: EngineRoom}]
  cases:
    mud-box: {item: {strainer: mud-box}, verdict: pass}
    strum-box: {item: {strainer: strum-box}, verdict: fail}
    none: {item: {strainer: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [strainer]}
    in a hold: {others: [{id: room, type: FishHold}], verdict: not-applicable}
    a further suction forward: {item: {strainer: strum-box, atAfterEnd: false}, verdict: not-applicable}

emergency-suction-strainer:
  item: {type: EmergencyBilgeSuction}
  cases:
    none: {item: {strainer: none}, verdict: pass}
    mud-box: {item: {strainer: mud-box}, verdict: fail}
    strum-box: {item: {strainer: strum-box}, verdict: fail}
    filter: {item: {strainer: filter}, verdict: fail}
    not stated: {verdict: needs-data, missing: [strainer]}

mud-box-access:
  item: {type: EngineRoom}
  cases:
    on the checklist: {verdict: manual}

oily-bilge-water:
  item: {type: EngineRoom}
  cases:
    on the checklist: {verdict: manual}

emergency-bilge-suction:
  item: {type: EngineRoom}
  cases:
    one: {others: [{type: EmergencyBilgeSuction, drains: [it]}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [EmergencyBilgeSuction]}, verdict: fail}
    not listed: {verdict: needs-data, missing: [EmergencyBilgeSuction]}

other-machinery-space-drainage:
  item: {type: AuxiliaryMachinerySpace}
  cases:
    on the checklist: {verdict: manual}

emergency-suction-bore:
  item: {type: EmergencyBilgeSuction, pump: sea-pump}
  others: [{id: sea-pump, type: CoolingPump, suctionDiameter: 50}]
  cases:
    the same bore: {item: {diameter: 50}, verdict: pass, limit: 50}
    narrower: {item: {diameter: 49}, verdict: fail}
    no pump: {item: {diameter: 50, pump: null}, verdict: needs-data, missing: [pump]}

emergency-suction-valve:
  item: {type: EmergencyBilgeSuction}
  cases:
    non-return-shut-off: {item: {suctionValve: non-return-shut-off}, verdict: pass}
    shut-off: {item: {suctionValve: shut-off}, verdict: fail}
    non-return: {item: {suctionValve: non-return}, verdict: fail}
    none: {item: {suctionValve: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [suctionValve]}

emergency-suction-spindle:
  item: {type: EmergencyBilgeSuction}
  cases:
    as required: {item: {spindleAboveFloor: true}, verdict: pass}
    the opposite: {item: {spindleAboveFloor: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [spindleAboveFloor]}

emergency-suction-nameplate:
  item: {type: EmergencyBilgeSuction}
  cases:
    sea-water-resistant: {item: {nameplate: sea-water-resistant}, verdict: pass}
    other-material: {item: {nameplate: other-material}, verdict: pass}
    none: {item: {nameplate: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [nameplate]}

bilge-system-general:
  cases:
    on the checklist: {verdict: manual}
