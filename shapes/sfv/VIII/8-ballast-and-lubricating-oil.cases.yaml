vessel: {type: SmallFishingVessel}

ballast-piping:
  item: {type: Tank, contents: ballast}
  cases:
    on the checklist: {verdict: manual}
    a fuel tank: {item: {contents: fuel, carriesBallast: false}, verdict: not-applicable}

ballast-pump:
  item: {type: Tank, contents: ballast}
  cases:
    its own pump: {others: [{type: BallastPump}], verdict: pass, limit: 1}
    the fire pump: {others: [{type: FirePump, otherDuties: [ballast]}], verdict: pass}
    none: {vessel: {notFitted: [BallastPump]}, others: [{type: FirePump, otherDuties: [none]}], verdict: fail}
    none for a fuel tank in ballast: {vessel: {notFitted: [BallastPump]}, item: {contents: fuel,
      carriesBallast: true}, verdict: fail}
    not listed: {verdict: needs-data, missing: [BallastPump]}
    a fuel tank: {item: {contents: fuel, carriesBallast: false}, verdict: not-applicable}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}

fuel-ballast-isolation:
  item: {type: Tank, contents: fuel, carriesBallast: true}
  cases:
    blank-flange: {item: {ballastIsolation: blank-flange}, verdict: pass}
    changeover-device: {item: {ballastIsolation: changeover-device}, verdict: pass}
    none: {item: {ballastIsolation: none}, verdict: fail}
    valves: {item: {ballastIsolation: valves}, verdict: manual}
    not stated: {verdict: needs-data, missing: [ballastIsolation]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    fuel only: {item: {carriesBallast: false}, verdict: not-applicable}

fuel-ballast-shared-pumps:
  item: {type: Tank, contents: fuel, carriesBallast: true}
  cases:
    separate pumps: {others: [{type: FirePump, otherDuties: [none]}, {type: BallastPump, otherDuties: [bilge]}],
      verdict: pass, limit: 0}
    the fire pump: {others: [{type: FirePump, otherDuties: [ballast]}], verdict: fail}
    the standby pump: {others: [{type: StandbyCoolingPump, otherDuties: [ballast]}], verdict: fail}
    the ballast pump cools: {others: [{type: BallastPump, otherDuties: [standby-cooling]}], verdict: fail}
    duties not stated: {others: [{type: FirePump}], verdict: needs-data, missing: [otherDuties]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    fuel only: {item: {carriesBallast: false}, verdict: not-applicable}

lubricating-oil-system:
  cases:
    on the checklist: {verdict: manual}
