vessel: {type: SmallFishingVessel}

refrigerating-plant-general:
  item: {type: RefrigeratingPlant}
  cases:
    listed: {verdict: manual}

refrigeration-ventilation:
  item: {type: RefrigeratingPlant, locatedIn: er}
  others: [{id: er, type: EngineRoom}]
  cases:
    on the limit: {item: {plantAirChanges: 10}, verdict: pass, limit: 10}
    too little: {item: {plantAirChanges: 9.5}, verdict: fail}
    not stated: {verdict: needs-data, missing: [plantAirChanges]}
    in a room of its own:
      item: {plantAirChanges: 9.5, locatedIn: plant-room}
      others: [{id: plant-room, type: RefrigeratingRoom}]
      verdict: not-applicable

refrigeration-emergency-ventilation:
  item: {type: RefrigeratingPlant, locatedIn: er}
  others: [{id: er, type: EngineRoom}]
  cases:
    Group I on the limit: {item: {refrigerantGroup: I, emergencyAirChanges: 20}, verdict: pass, limit: 20}
    Group I too few: {item: {refrigerantGroup: I, emergencyAirChanges: 19}, verdict: fail, limit: 20}
    Group II on the limit: {item: {refrigerantGroup: II, emergencyAirChanges: 30}, verdict: pass, limit: 30}
    Group II too few: {item: {refrigerantGroup: II, emergencyAirChanges: 29}, verdict: fail, limit: 30}
    no group: {item: {emergencyAirChanges: 25}, verdict: needs-data, missing: [refrigerantGroup]}
    in a room of its own:
      item: {locatedIn: plant-room}
      others: [{id: plant-room, type: RefrigeratingRoom}]
      verdict: not-applicable

refrigeration-water-screen:
  item: {type: RefrigeratingPlant, locatedIn: er, refrigerantGroup: II}
  others: [{id: er, type: EngineRoom}]
  cases:
    operated-from-outside: {item: {waterScreen: operated-from-outside}, verdict: pass}
    none: {item: {waterScreen: none}, verdict: fail}
    operated-from-inside: {item: {waterScreen: operated-from-inside}, verdict: fail}
    not stated: {verdict: needs-data, missing: [waterScreen]}
    in a room of its own:
      item: {waterScreen: none, locatedIn: plant-room}
      others: [{id: plant-room, type: RefrigeratingRoom}]
      verdict: not-applicable
    Group I: {item: {waterScreen: none, refrigerantGroup: I}, verdict: not-applicable}

refrigeration-breathing-sets:
  item: {type: RefrigeratingPlant, locatedIn: er}
  others: [{id: er, type: EngineRoom}]
  cases:
    on the limit: {item: {breathingSetsAtExit: 2}, verdict: pass, limit: 2}
    too little: {item: {breathingSetsAtExit: 1}, verdict: fail}
    not stated: {verdict: needs-data, missing: [breathingSetsAtExit]}
    in a room of its own:
      item: {breathingSetsAtExit: 1, locatedIn: plant-room}
      others: [{id: plant-room, type: RefrigeratingRoom}]
      verdict: not-applicable

refrigeration-leak-detection:
  item: {type: RefrigeratingPlant, locatedIn: er}
  others: [{id: er, type: EngineRoom}]
  cases:
    panel-and-alarm: {item: {refrigerantDetection: panel-and-alarm}, verdict: pass}
    alarm: {item: {refrigerantDetection: alarm}, verdict: fail}
    panel: {item: {refrigerantDetection: panel}, verdict: fail}
    not stated: {verdict: needs-data, missing: [refrigerantDetection]}
    in a room of its own:
      item: {refrigerantDetection: alarm, locatedIn: plant-room}
      others: [{id: plant-room, type: RefrigeratingRoom}]
      verdict: not-applicable

refrigeration-leak-alarm-design:
  item: {type: RefrigeratingPlant, locatedIn: er}
  others: [{id: er, type: EngineRoom}]
  cases:
    listed: {verdict: manual}
    in a room of its own:
      item: {locatedIn: plant-room}
      others: [{id: plant-room, type: RefrigeratingRoom}]
      verdict: not-applicable
