vessel: {type: SmallFishingVessel}

hydraulics-dedicated:
  item: {type: HydraulicSystem}
  cases:
    steering alone: {item: {hydraulicServices: [steering-gear]}, verdict: pass}
    pitch alone: {item: {hydraulicServices: [propeller-pitch]}, verdict: pass}
    steering and windlass: {item: {hydraulicServices: [steering-gear, anchor-machinery]}, verdict: fail}
    steering and pitch: {item: {hydraulicServices: [steering-gear, propeller-pitch]}, verdict: fail}
    not given: {verdict: needs-data, missing: [hydraulicServices]}
    hydraulicServices is other: {item: {hydraulicServices: [other]}, verdict: not-applicable}

hydraulics-failure:
  item: {type: HydraulicSystem}
  cases:
    listed: {verdict: manual}

hydraulics-working-stress:
  item: {type: HydraulicSystem, yieldStress: 300}
  cases:
    on the limit: {item: {designStress: 120}, verdict: pass, limit: 120}
    too much: {item: {designStress: 121}, verdict: fail, limit: 120}
    not given: {verdict: needs-data, limit: 120, missing: [designStress]}
    no yieldStress: {item: {designStress: 120, yieldStress: null}, verdict: needs-data, missing: [yieldStress]}

hydraulics-relief-stress:
  item: {type: HydraulicSystem, hydraulicServices: [other, steering-gear], yieldStress: 300}
  cases:
    on the limit: {item: {stressAtSafetyValvePressure: 285}, verdict: pass, limit: 285}
    too much: {item: {stressAtSafetyValvePressure: 286}, verdict: fail, limit: 285}
    not given: {verdict: needs-data, limit: 285, missing: [stressAtSafetyValvePressure]}
    no yieldStress:
      item: {stressAtSafetyValvePressure: 285, yieldStress: null}
      verdict: needs-data
      missing: [yieldStress]
    hydraulicServices is anchor-machinery:
      item: {stressAtSafetyValvePressure: 286, hydraulicServices: [anchor-machinery]}
      verdict: fail
    hydraulicServices is other: {item: {hydraulicServices: [other]}, verdict: not-applicable}

hydraulic-pipes:
  item: {type: HydraulicSystem}
  cases:
    listed: {verdict: manual}

hydraulics-safety-valve:
  item: {type: HydraulicSystem}
  cases:
    on-casing: {item: {safetyValve: on-casing}, verdict: pass}
    before-stop-valve: {item: {safetyValve: before-stop-valve}, verdict: pass}
    after-stop-valve: {item: {safetyValve: after-stop-valve}, verdict: fail}
    none: {item: {safetyValve: none}, verdict: fail}
    not given: {verdict: needs-data, missing: [safetyValve]}

hydraulics-valve-setting:
  item: {type: HydraulicSystem, pressure: 16, hydraulicServices: [anchor-machinery]}
  cases:
    on the limit: {item: {safetyValvePressure: 17.6}, verdict: pass, limit: 17.6}
    too much: {item: {safetyValvePressure: 17.7}, verdict: fail, limit: 17.6}
    not given: {verdict: needs-data, limit: 17.6, missing: [safetyValvePressure]}
    no pressure: {item: {safetyValvePressure: 17.6, pressure: null}, verdict: needs-data, missing: [pressure]}
    steering gear: {item: {safetyValvePressure: 20, hydraulicServices: [steering-gear]}, verdict: pass, limit: 20}
    steering gear, set too high:
      item: {safetyValvePressure: 20.1, hydraulicServices: [steering-gear]}
      verdict: fail
      limit: 20
    steering and more:
      item: {safetyValvePressure: 20, hydraulicServices: [steering-gear, other]}
      verdict: fail
      limit: 17.6

hydraulics-valve-outlet:
  item: {type: HydraulicSystem}
  cases:
    drain-line: {item: {safetyValveOutlet: drain-line}, verdict: pass}
    drain-tank: {item: {safetyValveOutlet: drain-tank}, verdict: pass}
    suction: {item: {safetyValveOutlet: suction}, verdict: fail}
    elsewhere: {item: {safetyValveOutlet: elsewhere}, verdict: fail}
    not given: {verdict: needs-data, missing: [safetyValveOutlet]}

hydraulics-air-bleed:
  item: {type: HydraulicSystem}
  cases:
    it is so: {item: {airBleed: true}, verdict: pass}
    it is not: {item: {airBleed: false}, verdict: fail}
    not given: {verdict: needs-data, missing: [airBleed]}

hydraulics-filters:
  item: {type: HydraulicSystem}
  cases:
    cleaned-running: {item: {hydraulicFilters: cleaned-running}, verdict: pass}
    cleaned-stopped: {item: {hydraulicFilters: cleaned-stopped}, verdict: pass}
    none: {item: {hydraulicFilters: none}, verdict: fail}
    not given: {verdict: needs-data, missing: [hydraulicFilters]}

continuous-hydraulics-filters:
  item: {type: HydraulicSystem, hydraulicServices: [anchor-machinery, steering-gear]}
  cases:
    cleaned-running: {item: {hydraulicFilters: cleaned-running}, verdict: pass}
    cleaned-stopped: {item: {hydraulicFilters: cleaned-stopped}, verdict: fail}
    not given: {verdict: needs-data, missing: [hydraulicFilters]}
    hydraulicServices is propeller-pitch:
      item: {hydraulicFilters: cleaned-stopped, hydraulicServices: [propeller-pitch]}
      verdict: fail
    hydraulicServices is hydraulic-coupling:
      item: {hydraulicFilters: cleaned-stopped, hydraulicServices: [hydraulic-coupling]}
      verdict: fail
    hydraulicServices is other-continuous:
      item: {hydraulicFilters: cleaned-stopped, hydraulicServices: [other-continuous]}
      verdict: fail
    hydraulicServices is anchor-machinery: {item: {hydraulicServices: [anchor-machinery]}, verdict: not-applicable}

hydraulic-filter-capacity:
  item: {type: HydraulicSystem}
  cases:
    listed: {verdict: manual}

hydraulics-fixed-seals:
  item: {type: HydraulicSystem}
  cases:
    metal-to-metal: {item: {fixedSeals: metal-to-metal}, verdict: pass}
    other: {item: {fixedSeals: other}, verdict: fail}
    not given: {verdict: needs-data, missing: [fixedSeals]}

hydraulics-moving-seals:
  item: {type: HydraulicSystem}
  cases:
    double: {item: {movingSeals: double}, verdict: pass}
    single: {item: {movingSeals: single}, verdict: fail}
    not given: {verdict: needs-data, missing: [movingSeals]}

hydraulics-instruments:
  item: {type: HydraulicSystem}
  cases:
    listed: {verdict: manual}
