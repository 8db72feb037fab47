vessel: {type: SmallFishingVessel}

shell-holes:
  cases:
    always listed: {verdict: manual}

watertight-bulkheads:
  others:
    - {type: WatertightBulkhead, reachesDeck: true, quantity: 3}
    - {type: WatertightBulkhead, reachesDeck: false}
  cases:
    engine room aft: {vessel: {engineRoomAft: true}, verdict: pass, limit: 3, actual: 3}
    engine room amidships: {vessel: {engineRoomAft: false}, verdict: fail, limit: 4}
    none: {vessel: {engineRoomAft: true, notFitted: [WatertightBulkhead]}, others: [], verdict: fail}
    position not stated: {verdict: needs-data, missing: [engineRoomAft]}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

forepeak-bulkhead:
  cases:
    fitted: {others: [{type: WatertightBulkhead, role: forepeak, reachesDeck: true}], verdict: pass, limit: 1}
    stops short: {others: [{type: WatertightBulkhead, role: forepeak, reachesDeck: false}], verdict: fail}
    only another: {others: [{type: WatertightBulkhead, role: other}], verdict: fail}
    no role: {others: [{type: WatertightBulkhead}], verdict: needs-data, missing: [role]}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

engine-room-bulkheads:
  cases:
    two: {others: [{type: WatertightBulkhead, boundsEngineRoom: true, quantity: 2}], verdict: pass, limit: 2}
    one: {others: [{type: WatertightBulkhead, boundsEngineRoom: true}], verdict: fail}
    not stated: {others: [{type: WatertightBulkhead}], verdict: needs-data, missing: [boundsEngineRoom]}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

compartment-exits:
  cases:
    on the limit: {vessel: {compartmentExits: 2}, verdict: pass, limit: 2}
    past the limit: {vessel: {compartmentExits: 1}, verdict: fail}
    not stated: {verdict: needs-data, missing: [compartmentExits]}

forepeak-bulkhead-openings:
  item: {type: WatertightBulkhead, role: forepeak}
  cases:
    on the limit: {item: {accessOpenings: 0}, verdict: pass, limit: 0}
    past the limit: {item: {accessOpenings: 1}, verdict: fail}
    not stated: {verdict: needs-data, missing: [accessOpenings]}
    another bulkhead: {item: {role: other}, verdict: not-applicable}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

weather-closure-tight:
  item: {type: Hatch, external: true}
  cases:
    weathertight: {item: {tightness: weathertight}, verdict: pass}
    not tight: {item: {tightness: not-tight}, verdict: fail}
    inside: {item: {external: false}, verdict: not-applicable}
    no way below: {item: {leadsBelowDeck: false}, verdict: not-applicable}
    not stated: {verdict: needs-data, missing: [tightness]}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

other-closures:
  cases:
    always listed: {verdict: manual}

working-hatches-inboard:
  cases:
    always listed: {verdict: manual}

access-from-inside:
  cases:
    always listed: {verdict: manual}

closure-strength:
  cases:
    always listed: {verdict: manual}

tightness-tests:
  cases:
    always listed: {verdict: manual}
