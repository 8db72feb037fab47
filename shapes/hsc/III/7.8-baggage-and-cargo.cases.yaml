vessel: {type: HighSpeedCraft}

cargo-shifting:
  cases:
    on the checklist: {verdict: manual}

equipment-in-cargo-spaces:
  item: {type: CargoSpace}
  cases:
    on the checklist: {verdict: manual}

loading-limits:
  item: {type: CargoSpace}
  cases:
    on the checklist: {verdict: manual}

cargo-space-closure:
  item: {type: Door, external: true, leadsTo: hold, tightness: weathertight}
  others: [{id: hold, type: CargoSpace}]
  cases:
    weathertight: {verdict: pass}
    watertight: {item: {tightness: watertight}, verdict: pass}
    not-tight: {item: {tightness: not-tight}, verdict: fail}
    not stated: {item: {tightness: null}, verdict: needs-data, missing: [tightness]}
    an inner door: {item: {external: false}, verdict: not-applicable}
    another space: {others: [{id: hold, type: Cabin}], verdict: not-applicable}
    a special category space: {others: [{id: hold, type: SpecialCategorySpace}], verdict: pass}
