vessel: {type: SmallFishingVessel}

duct-clear-of-bulkheads:
  item: {type: VentilationDuct}
  cases:
    as required: {item: {crossesWatertightBulkhead: false}, verdict: pass}
    the opposite: {item: {crossesWatertightBulkhead: true}, verdict: fail}
    not stated: {verdict: needs-data, missing: [crossesWatertightBulkhead]}

duct-tight-at-deck:
  item: {type: VentilationDuct, crossesDeck: true}
  cases:
    watertight: {item: {tightness: watertight}, verdict: pass}
    weathertight: {item: {tightness: weathertight}, verdict: fail}
    not-tight: {item: {tightness: not-tight}, verdict: fail}
    not stated: {verdict: needs-data, missing: [tightness]}
    crossesDeck is false: {item: {crossesDeck: false}, verdict: not-applicable}

duct-strength-at-deck:
  item: {type: VentilationDuct, crossesDeck: true}
  cases:
    on the checklist: {verdict: manual}
    crossesDeck is false: {item: {crossesDeck: false}, verdict: not-applicable}

duct-corrosion:
  item: {type: VentilationDuct}
  cases:
    resistant-material: {item: {corrosionProtection: resistant-material}, verdict: pass}
    coating: {item: {corrosionProtection: coating}, verdict: pass}
    not-exposed: {item: {corrosionProtection: not-exposed}, verdict: fail}
    none: {item: {corrosionProtection: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [corrosionProtection]}

duct-gastight-closure:
  item: {type: VentilationDuct, leadsTo: room}
  others: [{id: room, type: EngineRoom}]
  cases:
    gastight-from-outside: {item: {ductClosure: gastight-from-outside}, verdict: pass}
    gastight-from-inside: {item: {ductClosure: gastight-from-inside}, verdict: fail}
    not-gastight: {item: {ductClosure: not-gastight}, verdict: fail}
    none: {item: {ductClosure: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [ductClosure]}
    a smothered store: {item: {ductClosure: none}, others: [{id: room, type: StoreRoom},
      {type: FixedExtinguishingSystem, protects: [room]}], verdict: fail}
    a plain store: {vessel: {notFitted: [FixedExtinguishingSystem]}, others: [{id: room, type: StoreRoom}],
      verdict: not-applicable}
    another space is smothered: {others: [{id: room, type: StoreRoom}, {id: hold, type: FishHold},
      {type: FixedExtinguishingSystem, protects: [hold]}], verdict: not-applicable}

duct-sweating:
  item: {type: VentilationDuct}
  cases:
    none: {item: {sweatingParts: none}, verdict: pass}
    insulated: {item: {sweatingParts: insulated}, verdict: pass}
    bare: {item: {sweatingParts: bare}, verdict: fail}
    not stated: {verdict: needs-data, missing: [sweatingParts]}

duct-drains:
  item: {type: VentilationDuct}
  cases:
    none: {item: {waterPockets: none}, verdict: pass}
    drained: {item: {waterPockets: drained}, verdict: pass}
    undrained: {item: {waterPockets: undrained}, verdict: fail}
    not stated: {verdict: needs-data, missing: [waterPockets]}

air-intake-position:
  cases:
    on the checklist: {verdict: manual}

machinery-space-ventilation:
  item: {type: EngineRoom}
  cases:
    natural: {item: {ventilation: natural}, verdict: pass}
    mechanical: {item: {ventilation: mechanical}, verdict: pass}
    none: {item: {ventilation: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [ventilation]}

machinery-space-air-supply:
  item: {type: EngineRoom}
  cases:
    on the checklist: {verdict: manual}

machinery-space-supply-duct:
  item: {type: EngineRoom}
  cases:
    one: {others: [{type: VentilationDuct, leadsTo: it, role: supply}], verdict: pass, limit: 1}
    exhaust only: {others: [{type: VentilationDuct, leadsTo: it, role: exhaust}], verdict: fail}
    one duct for both: {others: [{type: VentilationDuct, leadsTo: it, role: supply-and-exhaust}], verdict: fail}
    not listed: {verdict: needs-data, missing: [VentilationDuct]}

machinery-space-exhaust-duct:
  item: {type: EngineRoom}
  cases:
    one: {others: [{type: VentilationDuct, leadsTo: it, role: exhaust}], verdict: pass, limit: 1}
    supply only: {others: [{type: VentilationDuct, leadsTo: it, role: supply}], verdict: fail}
    one duct for both: {others: [{type: VentilationDuct, leadsTo: it, role: supply-and-exhaust}], verdict: fail}
    not listed: {verdict: needs-data, missing: [VentilationDuct]}

natural-ventilation-duct-area:
  item: {type: EngineRoom, ventilation: natural, volume: 30}
  cases:
    on the limit: {item: {ductArea: 1200}, verdict: pass, limit: 1200}
    too small: {item: {ductArea: 1199}, verdict: fail}
    less the machinery: {item: {machineryVolume: 5, ductArea: 1000}, verdict: pass, limit: 1000}
    a tiny space: {item: {volume: 1, ductArea: 44}, verdict: fail, limit: 45}
    no volume: {item: {volume: null, ductArea: 1200}, verdict: needs-data, missing: [volume]}
    ventilation is mechanical: {item: {ventilation: mechanical}, verdict: not-applicable}

battery-room-ventilation:
  item: {type: BatteryRoom}
  cases:
    natural: {item: {ventilation: natural}, verdict: pass}
    mechanical: {item: {ventilation: mechanical}, verdict: pass}
    none: {item: {ventilation: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [ventilation]}

battery-room-own-ventilation:
  item: {type: BatteryRoom}
  cases:
    as required: {item: {independentVentilation: true}, verdict: pass}
    the opposite: {item: {independentVentilation: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [independentVentilation]}

battery-room-duct-area:
  item: {type: BatteryRoom, ventilation: natural}
  cases:
    on the limit: {item: {ductArea: 40}, verdict: pass, limit: 40}
    just short: {item: {ductArea: 39.2}, verdict: fail}
    not stated: {verdict: needs-data, limit: 40, missing: [ductArea]}
    ventilation is mechanical: {item: {ventilation: mechanical}, verdict: not-applicable}

battery-room-air-flow:
  item: {type: BatteryRoom}
  cases:
    on the checklist: {verdict: manual}

flammable-store-ventilation-design:
  item: {type: FlammableStore}
  cases:
    on the checklist: {verdict: manual}

smothering-station-ventilation:
  item: {type: FixedExtinguishingSystem, extinguishingMedium: carbon-dioxide, locatedIn: room}
  others: [{id: room, type: StoreRoom}]
  cases:
    ventilated: {others: [{id: room, type: StoreRoom, ventilation: natural}], verdict: pass}
    unventilated: {item: {extinguishingMedium: other-gas}, others: [{id: room, type: StoreRoom, ventilation: none}],
      verdict: fail}
    not stated: {verdict: needs-data, missing: [ventilation]}
    aerosol: {item: {extinguishingMedium: aerosol}, verdict: not-applicable}
    on the open deck: {others: [{id: room, type: OpenDeck}], verdict: not-applicable}

carbon-dioxide-station-own-ventilation:
  item: {type: FixedExtinguishingSystem, extinguishingMedium: carbon-dioxide, locatedIn: room}
  others: [{id: room, type: StoreRoom}]
  cases:
    as required: {others: [{id: room, type: StoreRoom, independentVentilation: true}], verdict: pass}
    the opposite: {others: [{id: room, type: StoreRoom, independentVentilation: false}], verdict: fail}
    not stated: {verdict: needs-data, missing: [independentVentilation]}
    aerosol: {item: {extinguishingMedium: aerosol}, verdict: not-applicable}
    on the open deck: {others: [{id: room, type: OpenDeck}], verdict: not-applicable}

carbon-dioxide-station-low-exhaust:
  item: {type: FixedExtinguishingSystem, extinguishingMedium: carbon-dioxide, locatedIn: room}
  others: [{id: room, type: StoreRoom}]
  cases:
    as required: {others: [{id: room, type: StoreRoom, lowExhaustInlet: true}], verdict: pass}
    the opposite: {others: [{id: room, type: StoreRoom, lowExhaustInlet: false}], verdict: fail}
    not stated: {verdict: needs-data, missing: [lowExhaustInlet]}
    aerosol: {item: {extinguishingMedium: aerosol}, verdict: not-applicable}
    on the open deck: {others: [{id: room, type: OpenDeck}], verdict: not-applicable}

smothering-station-air-flow:
  item: {type: FixedExtinguishingSystem, extinguishingMedium: carbon-dioxide, locatedIn: room}
  others: [{id: room, type: StoreRoom}]
  cases:
    on the checklist: {verdict: manual}
    aerosol: {item: {extinguishingMedium: aerosol}, verdict: not-applicable}
