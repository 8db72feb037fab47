vessel: {type: SmallFishingVessel}

engine-outside-power-range:
  item: {type: MainEngine, power: 54}
  cases:
    listed: {verdict: manual}
    55 kW: {item: {power: 55}, verdict: not-applicable}
    375 kW: {item: {power: 375}, verdict: not-applicable}
    376 kW: {item: {power: 376}, verdict: manual}

main-engine-installation:
  item: {type: MainEngine}
  cases:
    listed: {verdict: manual}

oil-lines-screened:
  item: {type: HotSurface, surfaceTemperature: 220}
  cases:
    it is so: {item: {oilLinesScreened: true}, verdict: pass}
    it is not: {item: {oilLinesScreened: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [oilLinesScreened]}
    an engine of 55 kW: {item: {oilLinesScreened: false, type: MainEngine, power: 55}, verdict: fail}
    under 220 °C: {item: {surfaceTemperature: 219}, verdict: not-applicable}
    an engine under 55 kW: {item: {type: MainEngine, power: 54}, verdict: not-applicable}

oil-lines-near-exhausts:
  item: {type: ExhaustPipe}
  cases:
    listed: {verdict: manual}

engine-intake-gauze:
  item: {type: MainEngine, power: 55}
  cases:
    it is so: {item: {intakeGauze: true}, verdict: pass}
    it is not: {item: {intakeGauze: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [intakeGauze]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}

engine-charging-generator:
  item: {type: MainEngine, power: 55, startingMethod: electric}
  cases:
    it is so: {item: {chargingGenerator: true}, verdict: pass}
    it is not: {item: {chargingGenerator: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [chargingGenerator]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}
    startingMethod is air: {item: {startingMethod: air}, verdict: not-applicable}

main-engine-governor:
  item: {type: MainEngine, power: 55, rotationSpeed: 1800}
  cases:
    on the limit: {item: {governedSpeed: 2070}, verdict: pass, limit: 2070}
    too much: {item: {governedSpeed: 2071}, verdict: fail, limit: 2070}
    not given: {verdict: needs-data, limit: 2070, missing: [governedSpeed]}
    no rotationSpeed: {item: {governedSpeed: 2070, rotationSpeed: null}, verdict: needs-data, missing: [rotationSpeed]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}

engine-oil-pressure-shutdown:
  item: {type: MainEngine, power: 55}
  cases:
    it is so: {item: {lowOilPressureShutdown: true}, verdict: pass}
    it is not: {item: {lowOilPressureShutdown: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [lowOilPressureShutdown]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}

engine-oil-pressure-gauges:
  item: {type: MainEngine, power: 55}
  cases:
    listed: {item: {instruments: [oil-pressure-before-filter, oil-pressure]}, verdict: pass}
    not listed: {item: {instruments: [none]}, verdict: fail}
    no oil-pressure-before-filter: {item: {instruments: [oil-pressure]}, verdict: fail}
    no oil-pressure: {item: {instruments: [oil-pressure-before-filter]}, verdict: fail}
    not given: {verdict: needs-data, missing: [instruments]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}

engine-oil-thermometers:
  item: {type: MainEngine, power: 55}
  cases:
    listed: {item: {instruments: [oil-temperature, oil-outlet-temperature]}, verdict: pass}
    not listed: {item: {instruments: [none]}, verdict: fail}
    no oil-temperature: {item: {instruments: [oil-outlet-temperature]}, verdict: fail}
    no oil-outlet-temperature: {item: {instruments: [oil-temperature]}, verdict: fail}
    not given: {verdict: needs-data, missing: [instruments]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}

engine-starting-air-gauge:
  item: {type: MainEngine, power: 55, startingMethod: air}
  cases:
    listed: {item: {instruments: [starting-air-pressure]}, verdict: pass}
    not listed: {item: {instruments: [none]}, verdict: fail}
    not given: {verdict: needs-data, missing: [instruments]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}
    startingMethod is electric: {item: {startingMethod: electric}, verdict: not-applicable}

engine-coolant-pressure-gauge:
  item: {type: MainEngine, power: 55, coolant: fresh-water}
  cases:
    listed: {item: {instruments: [coolant-pressure]}, verdict: pass}
    not listed: {item: {instruments: [none]}, verdict: fail}
    not given: {verdict: needs-data, missing: [instruments]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}
    coolant is sea-water: {item: {coolant: sea-water}, verdict: not-applicable}
    coolant is air: {item: {coolant: air}, verdict: not-applicable}

engine-coolant-thermometer:
  item: {type: MainEngine, power: 55, coolant: fresh-water}
  cases:
    listed: {item: {instruments: [coolant-temperature]}, verdict: pass}
    not listed: {item: {instruments: [none]}, verdict: fail}
    not given: {verdict: needs-data, missing: [instruments]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}
    coolant is sea-water: {item: {coolant: sea-water}, verdict: not-applicable}
    coolant is air: {item: {coolant: air}, verdict: not-applicable}

engine-charge-air-gauge:
  item: {type: MainEngine, power: 55, aspiration: supercharged}
  cases:
    listed: {item: {instruments: [charge-air-pressure]}, verdict: pass}
    not listed: {item: {instruments: [none]}, verdict: fail}
    not given: {verdict: needs-data, missing: [instruments]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}
    aspiration is natural: {item: {aspiration: natural}, verdict: not-applicable}

engine-exhaust-thermometers:
  item: {type: MainEngine, power: 55, aspiration: turbocharged}
  cases:
    listed: {item: {instruments: [exhaust-before-turbocharger, exhaust-after-turbocharger]}, verdict: pass}
    not listed: {item: {instruments: [none]}, verdict: fail}
    no exhaust-before-turbocharger: {item: {instruments: [exhaust-after-turbocharger]}, verdict: fail}
    no exhaust-after-turbocharger: {item: {instruments: [exhaust-before-turbocharger]}, verdict: fail}
    not given: {verdict: needs-data, missing: [instruments]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}
    aspiration is natural: {item: {aspiration: natural}, verdict: not-applicable}
    aspiration is supercharged: {item: {aspiration: supercharged}, verdict: not-applicable}

engine-tachometer:
  item: {type: MainEngine, power: 55}
  cases:
    listed: {item: {instruments: [engine-speed]}, verdict: pass}
    not listed: {item: {instruments: [none]}, verdict: fail}
    not given: {verdict: needs-data, missing: [instruments]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}

engine-shaft-direction-indicator:
  item: {type: MainEngine, power: 55}
  cases:
    listed: {item: {instruments: [shaft-direction]}, verdict: pass}
    not listed: {item: {instruments: [none]}, verdict: fail}
    not given: {verdict: needs-data, missing: [instruments]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}

engine-oil-alarm:
  item: {type: MainEngine, power: 55}
  cases:
    listed: {item: {alarms: [oil-pressure]}, verdict: pass}
    not listed: {item: {alarms: [none]}, verdict: fail}
    not given: {verdict: needs-data, missing: [alarms]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}

engine-coolant-alarm:
  item: {type: MainEngine, power: 55, coolant: fresh-water}
  cases:
    listed: {item: {alarms: [coolant-temperature]}, verdict: pass}
    not listed: {item: {alarms: [none]}, verdict: fail}
    not given: {verdict: needs-data, missing: [alarms]}
    under 55 kW: {item: {power: 54}, verdict: not-applicable}
    coolant is air: {item: {coolant: air}, verdict: not-applicable}
