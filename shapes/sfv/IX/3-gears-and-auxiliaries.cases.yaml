vessel: {type: SmallFishingVessel}

gear-case-vent:
  item: {type: Gearbox}
  cases:
    breather: {item: {caseVent: breather}, verdict: pass}
    protected-deck-duct: {item: {caseVent: protected-deck-duct}, verdict: pass}
    open-deck-duct: {item: {caseVent: open-deck-duct}, verdict: fail}
    none: {item: {caseVent: none}, verdict: fail}
    not given: {verdict: needs-data, missing: [caseVent]}

gear-case-thrust-strengthening:
  item: {type: Gearbox, housesThrustBearing: true}
  cases:
    listed: {verdict: manual}
    housesThrustBearing is false: {item: {housesThrustBearing: false}, verdict: not-applicable}

gear-inspection-covers:
  item: {type: Gearbox}
  cases:
    it is so: {item: {inspectionCovers: true}, verdict: pass}
    it is not: {item: {inspectionCovers: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [inspectionCovers]}

gear-lubrication:
  item: {type: Gearbox}
  cases:
    forced: {item: {gearLubrication: forced}, verdict: pass}
    splash: {item: {gearLubrication: splash}, verdict: pass}
    other: {item: {gearLubrication: other}, verdict: fail}
    not given: {verdict: needs-data, missing: [gearLubrication]}

gear-oil-level-gauge:
  item: {type: Gearbox}
  cases:
    listed: {item: {instruments: [oil-level]}, verdict: pass}
    not listed: {item: {instruments: [none]}, verdict: fail}
    not given: {verdict: needs-data, missing: [instruments]}

gear-oil-instruments:
  item: {type: Gearbox, gearLubrication: forced}
  cases:
    listed: {item: {instruments: [oil-pressure, oil-temperature]}, verdict: pass}
    not listed: {item: {instruments: [none]}, verdict: fail}
    no oil-pressure: {item: {instruments: [oil-temperature]}, verdict: fail}
    no oil-temperature: {item: {instruments: [oil-pressure]}, verdict: fail}
    not given: {verdict: needs-data, missing: [instruments]}
    gearLubrication is splash: {item: {gearLubrication: splash}, verdict: not-applicable}

gear-control-stations:
  item: {type: Gearbox}
  cases:
    listed: {verdict: manual}

clutch-remote-control:
  item: {type: Clutch, role: main}
  cases:
    listed: {item: {clutchControls: [engine-control-stations]}, verdict: pass}
    not listed: {item: {clutchControls: [at-clutch]}, verdict: fail}
    not given: {verdict: needs-data, missing: [clutchControls]}
    role is auxiliary: {item: {role: auxiliary}, verdict: not-applicable}

clutch-standby-control:
  item: {type: Clutch, role: main}
  cases:
    listed: {item: {clutchControls: [at-clutch]}, verdict: pass}
    not listed: {item: {clutchControls: [engine-control-stations]}, verdict: fail}
    not given: {verdict: needs-data, missing: [clutchControls]}
    role is auxiliary: {item: {role: auxiliary}, verdict: not-applicable}

elastic-coupling-torque:
  item: {type: ElasticCoupling, role: main, elasticElement: rubber-in-shear, transmittedTorque: 1.2}
  cases:
    on the limit: {item: {ultimateTorque: 9.6}, verdict: pass, limit: 9.6}
    too little: {item: {ultimateTorque: 9.5}, verdict: fail, limit: 9.6}
    not given: {verdict: needs-data, limit: 9.6, missing: [ultimateTorque]}
    no transmittedTorque:
      item: {ultimateTorque: 9.6, transmittedTorque: null}
      verdict: needs-data
      missing: [transmittedTorque]
    elasticElement is rubber-in-tension: {item: {ultimateTorque: 9.5, elasticElement: rubber-in-tension}, verdict: fail}
    role is auxiliary: {item: {role: auxiliary}, verdict: not-applicable}
    elasticElement is rubber-in-compression: {item: {elasticElement: rubber-in-compression}, verdict: not-applicable}
    elasticElement is metal: {item: {elasticElement: metal}, verdict: not-applicable}

compressor-air-temperature:
  item: {type: AirCompressor}
  cases:
    on the limit: {item: {airOutletTemperature: 90}, verdict: pass, limit: 90}
    too much: {item: {airOutletTemperature: 91}, verdict: fail, limit: 90}
    not given: {verdict: needs-data, limit: 90, missing: [airOutletTemperature]}

compressor-water-drains:
  item: {type: AirCompressor, coolant: fresh-water}
  cases:
    it is so: {item: {coolingWaterDrains: true}, verdict: pass}
    it is not: {item: {coolingWaterDrains: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [coolingWaterDrains]}
    coolant is air: {item: {coolant: air}, verdict: not-applicable}

compressor-safety-valves:
  item: {type: AirCompressor, compressorStages: 2}
  cases:
    on the limit: {item: {stagesWithSafetyValve: 2}, verdict: pass, limit: 2}
    too little: {item: {stagesWithSafetyValve: 1}, verdict: fail, limit: 2}
    not given: {verdict: needs-data, limit: 2, missing: [stagesWithSafetyValve]}
    no compressorStages:
      item: {stagesWithSafetyValve: 2, compressorStages: null}
      verdict: needs-data
      missing: [compressorStages]

compressor-pressure-rise:
  item: {type: AirCompressor}
  cases:
    on the limit: {item: {stagePressureRise: 10}, verdict: pass, limit: 10}
    too much: {item: {stagePressureRise: 10.1}, verdict: fail, limit: 10}
    not given: {verdict: needs-data, limit: 10, missing: [stagePressureRise]}

compressor-valves-sealed:
  item: {type: AirCompressor}
  cases:
    it is so: {item: {safetyValvesSealed: true}, verdict: pass}
    it is not: {item: {safetyValvesSealed: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [safetyValvesSealed]}

compressor-cooler-relief:
  item: {type: AirCompressor}
  cases:
    safety-valve: {item: {coolerCasingRelief: safety-valve}, verdict: pass}
    bursting-disc: {item: {coolerCasingRelief: bursting-disc}, verdict: pass}
    open-casing: {item: {coolerCasingRelief: open-casing}, verdict: pass}
    no-casing: {item: {coolerCasingRelief: no-casing}, verdict: pass}
    none: {item: {coolerCasingRelief: none}, verdict: fail}
    not given: {verdict: needs-data, missing: [coolerCasingRelief]}

compressor-gauges:
  item: {type: AirCompressor, compressorStages: 2}
  cases:
    on the limit: {item: {stagesWithGauge: 2}, verdict: pass, limit: 2}
    too little: {item: {stagesWithGauge: 1}, verdict: fail, limit: 2}
    not given: {verdict: needs-data, limit: 2, missing: [stagesWithGauge]}
    no compressorStages:
      item: {stagesWithGauge: 2, compressorStages: null}
      verdict: needs-data
      missing: [compressorStages]

pump-bearing-protection:
  item: {type: FirePump}
  cases:
    listed: {verdict: manual}

pump-safety-valve:
  item: {type: FirePump, canExceedRatedPressure: true}
  cases:
    on-casing: {item: {safetyValve: on-casing}, verdict: pass}
    before-stop-valve: {item: {safetyValve: before-stop-valve}, verdict: pass}
    after-stop-valve: {item: {safetyValve: after-stop-valve}, verdict: fail}
    none: {item: {safetyValve: none}, verdict: fail}
    not given: {verdict: needs-data, missing: [safetyValve]}
    canExceedRatedPressure is false: {item: {canExceedRatedPressure: false}, verdict: not-applicable}

oil-pump-safety-valve-outlet:
  item: {type: OtherPump, flammableLiquid: true, safetyValve: on-casing}
  cases:
    suction: {item: {safetyValveOutlet: suction}, verdict: pass}
    drain-tank: {item: {safetyValveOutlet: drain-tank}, verdict: fail}
    elsewhere: {item: {safetyValveOutlet: elsewhere}, verdict: fail}
    not given: {verdict: needs-data, missing: [safetyValveOutlet]}
    flammableLiquid is false: {item: {flammableLiquid: false}, verdict: not-applicable}
    safetyValve is none: {item: {safetyValve: none}, verdict: not-applicable}
    a fuel pump always counts:
      item: {type: FuelPump, flammableLiquid: false, safetyValveOutlet: elsewhere}
      verdict: fail

oil-pump-shaft-seals:
  item: {type: OtherPump, flammableLiquid: true}
  cases:
    listed: {verdict: manual}
    flammableLiquid is false: {item: {flammableLiquid: false}, verdict: not-applicable}
    a fuel pump always counts: {item: {type: FuelPump, flammableLiquid: false}, verdict: manual}

separator-installation:
  item: {type: CentrifugalSeparator}
  cases:
    listed: {verdict: manual}
