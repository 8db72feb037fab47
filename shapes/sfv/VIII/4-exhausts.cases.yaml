vessel: {type: SmallFishingVessel}

exhaust-outlet:
  item: {type: ExhaustPipe}
  cases:
    open-deck: {item: {exhaustOutlet: open-deck}, verdict: pass}
    shell-well-above-waterline: {item: {exhaustOutlet: shell-well-above-waterline}, verdict: fail}
    shell-near-waterline: {item: {exhaustOutlet: shell-near-waterline}, verdict: fail}
    not stated: {verdict: needs-data, missing: [exhaustOutlet]}

exhaust-backflow:
  item: {type: ExhaustPipe, exhaustOutlet: shell-near-waterline}
  cases:
    riser-loop: {item: {backflowProtection: riser-loop}, verdict: pass}
    non-return-valve: {item: {backflowProtection: non-return-valve}, verdict: pass}
    shut-off-valve: {item: {backflowProtection: shut-off-valve}, verdict: pass}
    water-trap: {item: {backflowProtection: water-trap}, verdict: pass}
    none: {item: {backflowProtection: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [backflowProtection]}
    exhaustOutlet is open-deck: {item: {exhaustOutlet: open-deck}, verdict: not-applicable}

engine-exhaust-pipe:
  item: {type: MainEngine}
  cases:
    one: {others: [{type: ExhaustPipe, exhaustOf: it}], verdict: pass, limit: 1}
    one for two engines: {item: {quantity: 2}, others: [{type: ExhaustPipe, exhaustOf: it}], verdict: fail, limit: 2}
    none: {vessel: {notFitted: [ExhaustPipe]}, verdict: fail}
    engine not stated: {others: [{type: ExhaustPipe}], verdict: needs-data, missing: [exhaustOf]}

exhaust-compensator:
  item: {type: ExhaustPipe}
  cases:
    fitted: {item: {exhaustFittings: [compensator, silencer]}, verdict: pass}
    not fitted: {item: {exhaustFittings: [silencer]}, verdict: fail}
    not stated: {verdict: needs-data, missing: [exhaustFittings]}

exhaust-silencer:
  item: {type: ExhaustPipe}
  cases:
    fitted: {item: {exhaustFittings: [silencer, compensator]}, verdict: pass}
    not fitted: {item: {exhaustFittings: [compensator]}, verdict: fail}
    not stated: {verdict: needs-data, missing: [exhaustFittings]}

exhaust-silencer-extinguishing:
  item: {type: ExhaustPipe}
  cases:
    fitted: {item: {exhaustFittings: [silencer-extinguishing, silencer]}, verdict: pass}
    not fitted: {item: {exhaustFittings: [silencer]}, verdict: fail}
    not stated: {verdict: needs-data, missing: [exhaustFittings]}

exhaust-spark-arrester:
  item: {type: ExhaustPipe}
  cases:
    fitted: {item: {exhaustFittings: [approved-spark-arrester, silencer]}, verdict: pass}
    not fitted: {item: {exhaustFittings: [silencer]}, verdict: fail}
    not stated: {verdict: needs-data, missing: [exhaustFittings]}

exhaust-fuel-tank-clearance:
  item: {type: ExhaustPipe}
  cases:
    on the limit: {item: {fuelTankClearance: 0.45}, verdict: pass, limit: 0.45}
    just short: {item: {fuelTankClearance: 0.441}, verdict: fail}
    not stated: {verdict: needs-data, limit: 0.45, missing: [fuelTankClearance]}

exhaust-insulation:
  item: {type: ExhaustPipe}
  cases:
    lagging: {item: {exhaustInsulation: lagging}, verdict: pass}
    double-wall: {item: {exhaustInsulation: double-wall}, verdict: pass}
    screen: {item: {exhaustInsulation: screen}, verdict: pass}
    none: {item: {exhaustInsulation: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [exhaustInsulation]}
    wet and cool: {item: {wetExhaust: true, surfaceTemperature: 60}, verdict: not-applicable}
    wet but hot: {item: {wetExhaust: true, surfaceTemperature: 61, exhaustInsulation: none}, verdict: fail}
    cool but dry: {item: {wetExhaust: false, surfaceTemperature: 50, exhaustInsulation: none}, verdict: fail}

exhaust-drain-bore:
  item: {type: ExhaustPipe}
  cases:
    on the limit: {item: {drainDiameter: 25}, verdict: pass, limit: 25}
    just short: {item: {drainDiameter: 24.5}, verdict: fail}
    not stated: {verdict: needs-data, limit: 25, missing: [drainDiameter]}
    no drain: {item: {drainDiameter: 0}, verdict: fail}

exhaust-water-ingress:
  item: {type: ExhaustPipe}
  cases:
    on the checklist: {verdict: manual}
