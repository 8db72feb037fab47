vessel: {type: SmallFishingVessel}

fuel-tank-built-in:
  item: {type: Tank, contents: fuel}
  cases:
    as required: {item: {freeStanding: false}, verdict: pass}
    the opposite: {item: {freeStanding: true}, verdict: fail}
    not stated: {verdict: needs-data, missing: [freeStanding]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}

fuel-tank-arrangement-reference:
  item: {type: Tank, contents: fuel}
  cases:
    on the checklist: {verdict: manual}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}

service-tank-volume:
  vessel: {fuelConsumption: 50}
  cases:
    on the limit: {others: [{type: Tank, contents: fuel, role: service, volume: 0.4}], verdict: pass, limit: 0.4}
    two tanks: {others: [{type: Tank, contents: fuel, role: service, volume: 0.2, quantity: 2}], verdict: pass}
    too small: {others: [{type: Tank, contents: fuel, role: service, volume: 0.39}, {type: Tank, contents: fuel,
      role: storage, volume: 5}], verdict: fail}
    a sole tank too small: {others: [{type: Tank, contents: fuel, role: sole-service, volume: 0.39}], verdict: fail}
    no service tank: {others: [{type: Tank, contents: fuel, role: storage}], verdict: fail}
    no volume: {others: [{type: Tank, contents: fuel, role: service, volume: null}], verdict: needs-data,
      missing: [volume]}
    litres given for cubic metres: {others: [{type: Tank, contents: fuel, role: service, volume: 150}], verdict: manual}

fuel-store-tank:
  cases:
    a storage tank: {others: [{type: Tank, contents: fuel, role: storage}], verdict: pass, limit: 1}
    a sole service tank: {others: [{type: Tank, contents: fuel, role: sole-service}], verdict: pass}
    only an ordinary service tank: {others: [{type: Tank, contents: fuel, role: service}], verdict: fail}
    only water is stored: {others: [{type: Tank, contents: fresh-water, role: storage}], verdict: fail}
    role not stated: {others: [{type: Tank, contents: fuel}], verdict: needs-data, missing: [role]}

sole-fuel-tank-store:
  vessel: {fuelConsumption: 50}
  item: {type: Tank, contents: fuel, role: sole-service}
  cases:
    on the limit: {vessel: {designFuelStore: 1.2}, verdict: pass, limit: 1.2}
    over a day: {vessel: {designFuelStore: 1.21}, verdict: fail}
    not stated: {verdict: needs-data, missing: [designFuelStore]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    an ordinary service tank: {item: {role: service}, verdict: not-applicable}

sole-fuel-tank-volume:
  vessel: {designFuelStore: 0.8}
  item: {type: Tank, contents: fuel, role: sole-service}
  cases:
    on the limit: {item: {volume: 0.96}, verdict: pass, limit: 0.96}
    short of reserve: {item: {volume: 0.95}, verdict: fail}
    not stated: {verdict: needs-data, missing: [volume]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    an ordinary service tank: {item: {role: service}, verdict: not-applicable}

sole-fuel-tank-position:
  item: {type: Tank, contents: fuel, role: sole-service}
  cases:
    centreline: {item: {side: centreline}, verdict: pass}
    port: {item: {side: port}, verdict: fail}
    not stated: {verdict: needs-data, missing: [side]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    an ordinary service tank: {item: {role: service}, verdict: not-applicable}

fuel-preparation:
  item: {type: Tank, contents: fuel}
  cases:
    on the checklist: {verdict: manual}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}

service-tank-indicator:
  item: {type: Tank, contents: fuel, role: service}
  cases:
    flat-glass: {item: {levelIndicator: flat-glass}, verdict: pass}
    shatterproof-plastic: {item: {levelIndicator: shatterproof-plastic}, verdict: pass}
    float-or-remote: {item: {levelIndicator: float-or-remote}, verdict: pass}
    tube-glass: {item: {levelIndicator: tube-glass}, verdict: fail}
    none: {item: {levelIndicator: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [levelIndicator]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    a storage tank: {item: {role: storage}, verdict: not-applicable}

service-tank-indicator-heat:
  item: {type: Tank, contents: fuel, role: service}
  cases:
    as required: {item: {indicatorHeatResistant: true}, verdict: pass}
    the opposite: {item: {indicatorHeatResistant: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [indicatorHeatResistant]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    a storage tank: {item: {role: storage}, verdict: not-applicable}

service-tank-remote-valve:
  item: {type: Tank, contents: fuel, role: service}
  cases:
    remote-quick-closing: {item: {outletClosing: remote-quick-closing}, verdict: pass}
    remote: {item: {outletClosing: remote}, verdict: pass}
    local: {item: {outletClosing: local}, verdict: fail}
    none: {item: {outletClosing: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [outletClosing]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    a storage tank: {item: {role: storage}, verdict: not-applicable}

service-tank-quick-closing-valve:
  item: {type: Tank, contents: fuel, role: service}
  cases:
    remote-quick-closing: {item: {outletClosing: remote-quick-closing}, verdict: pass}
    remote: {item: {outletClosing: remote}, verdict: fail}
    not stated: {verdict: needs-data, missing: [outletClosing]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    a storage tank: {item: {role: storage}, verdict: not-applicable}

service-tank-drain:
  item: {type: Tank, contents: fuel, role: service}
  cases:
    as required: {item: {selfClosingDrain: true}, verdict: pass}
    the opposite: {item: {selfClosingDrain: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [selfClosingDrain]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    a storage tank: {item: {role: storage}, verdict: not-applicable}

service-tank-low-level-alarm:
  item: {type: Tank, contents: fuel, role: service}
  cases:
    wheelhouse: {item: {lowLevelAlarm: wheelhouse}, verdict: pass}
    elsewhere: {item: {lowLevelAlarm: elsewhere}, verdict: fail}
    none: {item: {lowLevelAlarm: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [lowLevelAlarm]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    a storage tank: {item: {role: storage}, verdict: not-applicable}

fuel-drip-tray:
  item: {type: Tank}
  cases:
    a tank with a tray: {item: {contents: fuel, freeStanding: true, dripTray: true}, verdict: pass}
    a tank without: {item: {contents: fuel, freeStanding: true, dripTray: false}, verdict: fail}
    a pump without: {item: {type: FuelPump, dripTray: false}, verdict: fail}
    not stated: {item: {type: FuelPump}, verdict: needs-data, missing: [dripTray]}
    a built-in tank: {item: {contents: fuel, freeStanding: false}, verdict: not-applicable}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    the drain tank itself: {item: {contents: fuel, role: drain, freeStanding: true}, verdict: not-applicable}

drip-tray-drain:
  item: {type: Tank, contents: fuel, freeStanding: true}
  cases:
    drain-tank: {item: {trayDrain: drain-tank}, verdict: pass}
    bilge: {item: {trayDrain: bilge}, verdict: fail}
    none: {item: {trayDrain: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [trayDrain]}
    a built-in tank: {item: {freeStanding: false}, verdict: not-applicable}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    the drain tank itself: {item: {role: drain}, verdict: not-applicable}

drip-tray-drain-bore:
  item: {type: Tank, contents: fuel, freeStanding: true}
  cases:
    on the limit: {item: {drainDiameter: 25}, verdict: pass, limit: 25}
    just short: {item: {drainDiameter: 24.5}, verdict: fail}
    not stated: {verdict: needs-data, limit: 25, missing: [drainDiameter]}
    a built-in tank: {item: {freeStanding: false}, verdict: not-applicable}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    the drain tank itself: {item: {role: drain}, verdict: not-applicable}

drip-tray-drain-tank:
  item: {type: Tank, contents: fuel, freeStanding: true, role: service}
  cases:
    one: {others: [{type: Tank, contents: oily-water, role: drain}], verdict: pass, limit: 1}
    none: {verdict: fail}
    role not stated: {others: [{type: Tank, contents: oily-water}], verdict: needs-data, missing: [role]}
    a built-in tank: {item: {freeStanding: false}, verdict: not-applicable}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}

fuel-filter-drip-trays:
  cases:
    on the checklist: {verdict: manual}

drain-tank-alarm:
  item: {type: Tank, contents: fuel, role: drain}
  cases:
    audible-and-visual: {item: {highLevelAlarm: audible-and-visual}, verdict: pass}
    audible: {item: {highLevelAlarm: audible}, verdict: pass}
    visual: {item: {highLevelAlarm: visual}, verdict: pass}
    none: {item: {highLevelAlarm: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [highLevelAlarm]}
    a storage tank: {item: {role: storage}, verdict: not-applicable}
    a water tank: {item: {contents: fresh-water, role: null}, verdict: not-applicable}
    role not stated: {item: {role: null}, verdict: needs-data, missing: [role]}

drain-tank-alarm-level:
  item: {type: Tank, contents: fuel, role: drain}
  cases:
    on the limit: {item: {alarmLevel: 80}, verdict: pass, limit: 80}
    just over: {item: {alarmLevel: 81.6}, verdict: fail}
    not stated: {verdict: needs-data, limit: 80, missing: [alarmLevel]}
    a storage tank: {item: {role: storage}, verdict: not-applicable}
    a water tank: {item: {contents: fresh-water, role: null}, verdict: not-applicable}
    role not stated: {item: {role: null}, verdict: needs-data, missing: [role]}

double-bottom-drain-tank:
  item: {type: Tank, contents: fuel, role: drain, tankPosition: double-bottom}
  cases:
    on the checklist: {verdict: manual}
    above the bottom: {item: {tankPosition: inside-machinery-space}, verdict: not-applicable}
