vessel: {type: SmallFishingVessel}

machinery-space-ventilation-standard:
  item: {type: EngineRoom}
  cases:
    listed: {verdict: manual}

machinery-access:
  item: {type: EngineRoom}
  cases:
    listed: {verdict: manual}

compressor-air-intake:
  item: {type: AirCompressor}
  cases:
    listed: {verdict: manual}

fuel-unit-room:
  item: {type: OilFuelUnit}
  cases:
    on-machine: {item: {unitHousing: on-machine}, verdict: pass}
    own-room: {item: {unitHousing: own-room}, verdict: pass}
    open: {item: {unitHousing: open}, verdict: fail}
    shielded: {item: {unitHousing: shielded}, verdict: manual}
    not given: {verdict: needs-data, missing: [unitHousing]}

hydraulic-unit-room:
  item: {type: HydraulicSystem, flammableLiquid: true, pressure: 1.51}
  cases:
    on-machine: {item: {unitHousing: on-machine}, verdict: pass}
    own-room: {item: {unitHousing: own-room}, verdict: pass}
    open: {item: {unitHousing: open}, verdict: fail}
    shielded: {item: {unitHousing: shielded}, verdict: manual}
    not given: {verdict: needs-data, missing: [unitHousing]}
    flammableLiquid is false: {item: {flammableLiquid: false}, verdict: not-applicable}
    at 1.5 MPa: {item: {pressure: 1.5}, verdict: not-applicable}

unit-room-doors:
  item: {type: OilFuelUnit, unitHousing: own-room, locatedIn: room}
  others:
    - {id: room, type: AuxiliaryMachinerySpace}
    - {type: Door, leadsTo: room, material: steel, selfClosing: true}
  cases:
    a self-closing steel door: {verdict: pass}
    a second door that stays open:
      others:
        - {id: room, type: AuxiliaryMachinerySpace}
        - {type: Door, leadsTo: room, material: steel, selfClosing: true}
        - {type: Door, leadsFrom: room, material: steel, selfClosing: false}
      verdict: fail
    an aluminium door:
      others:
        - {id: room, type: AuxiliaryMachinerySpace}
        - {type: Door, leadsTo: room, material: aluminium, selfClosing: true}
      verdict: fail
    in the engine room:
      others: [{id: room, type: EngineRoom}, {type: Door, leadsTo: room, material: steel, selfClosing: true}]
      verdict: fail
    a door of unknown material:
      others: [{id: room, type: AuxiliaryMachinerySpace}, {type: Door, leadsTo: room, selfClosing: true}]
      verdict: needs-data
      missing: [material]
    no room is named: {item: {locatedIn: null}, verdict: needs-data, missing: [locatedIn]}
    no door: {vessel: {notFitted: [Door]}, others: [{id: room, type: AuxiliaryMachinerySpace}], verdict: manual}
    built onto an engine: {item: {unitHousing: on-machine}, verdict: not-applicable}
    hydraulics above 1.5 MPa: {item: {type: HydraulicSystem, flammableLiquid: true, pressure: 1.51}, verdict: pass}
    hydraulics at 1.5 MPa:
      item: {type: HydraulicSystem, flammableLiquid: true, pressure: 1.5}
      verdict: not-applicable

refrigerating-plant-in-engine-room:
  item: {type: RefrigeratingPlant}
  cases:
    listed: {verdict: manual}

fuel-tank-structural:
  item: {type: Tank, contents: fuel}
  cases:
    it is so: {item: {freeStanding: false}, verdict: pass}
    it is not: {item: {freeStanding: true}, verdict: fail}
    not given: {verdict: needs-data, missing: [freeStanding]}
    contents is fresh-water: {item: {contents: fresh-water}, verdict: not-applicable}

fuel-tank-position:
  item: {type: Tank, contents: fuel}
  cases:
    double-bottom: {item: {tankPosition: double-bottom}, verdict: pass}
    beside-machinery-space: {item: {tankPosition: beside-machinery-space}, verdict: pass}
    elsewhere: {item: {tankPosition: elsewhere}, verdict: pass}
    inside-machinery-space: {item: {tankPosition: inside-machinery-space}, verdict: fail}
    not given: {verdict: needs-data, missing: [tankPosition]}
    contents is fresh-water: {item: {contents: fresh-water}, verdict: not-applicable}

machinery-space-fuel-flash-point:
  item: {type: Tank, contents: fuel, tankPosition: inside-machinery-space}
  cases:
    on the limit: {item: {flashPoint: 60}, verdict: pass, limit: 60}
    too little: {item: {flashPoint: 59}, verdict: fail, limit: 60}
    not given: {verdict: needs-data, limit: 60, missing: [flashPoint]}
    contents is fresh-water: {item: {contents: fresh-water}, verdict: not-applicable}
    tankPosition is beside-machinery-space: {item: {tankPosition: beside-machinery-space}, verdict: not-applicable}
    tankPosition is double-bottom: {item: {tankPosition: double-bottom}, verdict: not-applicable}
    located in the engine room:
      item: {tankPosition: null, locatedIn: er, flashPoint: 59}
      others: [{id: er, type: EngineRoom}]
      verdict: fail

fuel-tank-exposed-surface:
  item: {type: Tank, contents: fuel, tankPosition: inside-machinery-space}
  cases:
    listed: {verdict: manual}
    contents is fresh-water: {item: {contents: fresh-water}, verdict: not-applicable}
    tankPosition is double-bottom: {item: {tankPosition: double-bottom}, verdict: not-applicable}
    tankPosition is elsewhere: {item: {tankPosition: elsewhere}, verdict: not-applicable}

free-standing-tank-tray:
  item: {type: Tank, contents: fuel, freeStanding: true}
  cases:
    it is so: {item: {dripTray: true}, verdict: pass}
    it is not: {item: {dripTray: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [dripTray]}
    contents is fresh-water: {item: {contents: fresh-water}, verdict: not-applicable}
    freeStanding is false: {item: {freeStanding: false}, verdict: not-applicable}

free-standing-tank-permission:
  item: {type: Tank, contents: fuel, freeStanding: true}
  cases:
    listed: {verdict: manual}
    contents is fresh-water: {item: {contents: fresh-water}, verdict: not-applicable}
    freeStanding is false: {item: {freeStanding: false}, verdict: not-applicable}

equipment-below-fuel-tank:
  item: {type: Tank, contents: fuel}
  cases:
    none: {item: {equipmentBelow: none}, verdict: pass}
    heated-surface: {item: {equipmentBelow: heated-surface}, verdict: pass}
    engine: {item: {equipmentBelow: engine}, verdict: fail}
    boiler: {item: {equipmentBelow: boiler}, verdict: fail}
    electrical-equipment: {item: {equipmentBelow: electrical-equipment}, verdict: fail}
    ladder: {item: {equipmentBelow: ladder}, verdict: fail}
    not given: {verdict: needs-data, missing: [equipmentBelow]}
    contents is fresh-water: {item: {contents: fresh-water}, verdict: not-applicable}
    one of two is forbidden: {item: {equipmentBelow: [heated-surface, ladder]}, verdict: fail}

temperature-below-fuel-tank:
  item: {type: Tank, contents: fuel, equipmentBelow: [heated-surface]}
  cases:
    on the limit: {item: {temperatureBelow: 220}, verdict: pass, limit: 220}
    too much: {item: {temperatureBelow: 221}, verdict: fail, limit: 220}
    not given: {verdict: needs-data, limit: 220, missing: [temperatureBelow]}
    contents is fresh-water: {item: {contents: fresh-water}, verdict: not-applicable}
    equipmentBelow is none: {item: {equipmentBelow: [none]}, verdict: not-applicable}

fuel-tank-distance:
  item: {type: Tank, contents: fuel}
  cases:
    listed: {verdict: manual}
    contents is fresh-water: {item: {contents: fresh-water}, verdict: not-applicable}

oil-tanks-near-accommodation:
  item: {type: Tank, contents: fuel}
  cases:
    listed: {verdict: manual}
    contents is fresh-water: {item: {contents: fresh-water}, verdict: not-applicable}
