vessel: {type: SmallFishingVessel}

cooling-pump:
  item: {type: MainEngine, coolant: fresh-water}
  cases:
    one: {others: [{type: CoolingPump}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [CoolingPump]}, verdict: fail}
    not listed: {verdict: needs-data, missing: [CoolingPump]}
    air-cooled: {item: {coolant: air}, verdict: not-applicable}

standby-cooling-pump:
  item: {type: MainEngine, coolant: fresh-water}
  cases:
    one: {others: [{type: StandbyCoolingPump, otherDuties: [none], drivenByMainEngine: false}], verdict: pass,
      limit: 1}
    a clean general service pump: {others: [{type: FirePump, drivenByMainEngine: false, otherDuties: [standby-cooling,
      ballast]}], verdict: pass}
    one that also pumps bilges: {vessel: {notFitted: [StandbyCoolingPump]}, others: [{type: FirePump,
      drivenByMainEngine: false, otherDuties: [standby-cooling, bilge]}], verdict: fail}
    on the main engine: {others: [{type: StandbyCoolingPump, otherDuties: [none], drivenByMainEngine: true}],
      verdict: fail}
    none: {vessel: {notFitted: [StandbyCoolingPump]}, others: [{type: CoolingPump}], verdict: fail}
    not listed: {verdict: needs-data, missing: [StandbyCoolingPump]}
    air-cooled: {item: {coolant: air}, verdict: not-applicable}

standby-cooling-capacity:
  item: {type: MainEngine, coolant: fresh-water, coolingWaterFlow: 12}
  cases:
    on the limit: {others: [{type: StandbyCoolingPump, otherDuties: [none], drivenByMainEngine: false, capacity: 12}],
      verdict: pass, limit: 12}
    two small ones: {others: [{type: StandbyCoolingPump, otherDuties: [none], drivenByMainEngine: false,
      capacity: 11.9}, {type: StandbyCoolingPump, otherDuties: [none], drivenByMainEngine: false, capacity: 8}],
      verdict: fail}
    no capacity: {others: [{type: StandbyCoolingPump, otherDuties: [none], drivenByMainEngine: false}],
      verdict: needs-data, missing: [capacity]}
    air-cooled: {item: {coolant: air}, verdict: not-applicable}

standby-cooling-connections:
  item: {type: MainEngine, coolant: fresh-water}
  cases:
    on the checklist: {verdict: manual}
    air-cooled: {item: {coolant: air}, verdict: not-applicable}

cooling-water-filter:
  item: {type: SeaInlet, feedsCooling: true}
  cases:
    cleaned-running: {item: {seaWaterFilter: cleaned-running}, verdict: pass}
    cleaned-stopped: {item: {seaWaterFilter: cleaned-stopped}, verdict: fail}
    none: {item: {seaWaterFilter: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [seaWaterFilter]}
    feedsCooling is false: {item: {feedsCooling: false}, verdict: not-applicable}

cooling-filter-test-cock:
  item: {type: SeaInlet, feedsCooling: true}
  cases:
    as required: {item: {filterTestCock: true}, verdict: pass}
    the opposite: {item: {filterTestCock: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [filterTestCock]}
    feedsCooling is false: {item: {feedsCooling: false}, verdict: not-applicable}

cooling-discharge-run:
  item: {type: MainEngine, coolant: fresh-water}
  cases:
    on the checklist: {verdict: manual}
    air-cooled: {item: {coolant: air}, verdict: not-applicable}

cooling-expansion-tank:
  item: {type: MainEngine, coolant: fresh-water}
  cases:
    above-engine: {item: {expansionTank: above-engine}, verdict: pass}
    not-above-engine: {item: {expansionTank: not-above-engine}, verdict: fail}
    none: {item: {expansionTank: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [expansionTank]}
    coolant is sea-water: {item: {coolant: sea-water}, verdict: not-applicable}

sea-cooling-pipe-corrosion:
  item: {type: SeaCoolingPipe}
  cases:
    resistant-material: {item: {corrosionProtection: resistant-material}, verdict: pass}
    coating: {item: {corrosionProtection: coating}, verdict: pass}
    not-exposed: {item: {corrosionProtection: not-exposed}, verdict: fail}
    none: {item: {corrosionProtection: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [corrosionProtection]}

sea-cooling-pipe-coating:
  item: {type: SeaCoolingPipe, corrosionProtection: coating}
  cases:
    on the checklist: {verdict: manual}
    corrosionProtection is resistant-material: {item: {corrosionProtection: resistant-material},
      verdict: not-applicable}
