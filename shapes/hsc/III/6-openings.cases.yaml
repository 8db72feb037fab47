vessel: {type: HighSpeedCraft}

watertight-deck-closure:
  item: {type: Hatch, inWatertightDeck: true, tightness: watertight}
  cases:
    watertight: {verdict: pass}
    weathertight: {item: {tightness: weathertight}, verdict: fail}
    not-tight: {item: {tightness: not-tight}, verdict: fail}
    not stated: {item: {tightness: null}, verdict: needs-data, missing: [tightness]}
    not concerned: {item: {inWatertightDeck: false}, verdict: not-applicable}

watertight-deck-closure-head:
  cases:
    even with no door or hatch: {vessel: {notFitted: [Door, Hatch]}, verdict: manual}

deck-space-closure:
  vessel: {survivesDeckFlooding: false}
  item: {type: Door, external: true, leadsTo: saloon, tightness: weathertight}
  others: [{id: saloon, type: PublicSpace, onWatertightDeck: true}]
  cases:
    weathertight: {verdict: pass}
    watertight: {item: {tightness: watertight}, verdict: pass}
    not-tight: {item: {tightness: not-tight}, verdict: fail}
    not stated: {item: {tightness: null}, verdict: needs-data, missing: [tightness]}
    flooding is survived: {vessel: {survivesDeckFlooding: true}, verdict: not-applicable}
    an inner door: {item: {external: false}, verdict: not-applicable}
    a space higher up: {others: [{id: saloon, type: PublicSpace, onWatertightDeck: false}], verdict: not-applicable}

deck-space-closure-strength:
  vessel: {survivesDeckFlooding: false}
  cases:
    on the checklist: {verdict: manual}
    flooding is survived: {vessel: {survivesDeckFlooding: true}, verdict: not-applicable}

low-scuttle-fixed:
  item: {type: SideScuttle, belowWatertightDeck: true, opens: never}
  cases:
    never: {verdict: pass}
    inwards: {item: {opens: inwards}, verdict: fail}
    not stated: {item: {opens: null}, verdict: needs-data, missing: [opens]}
    not concerned: {item: {belowWatertightDeck: false}, verdict: not-applicable}

low-scuttle-deadlight:
  item: {type: SideScuttle, belowWatertightDeck: true, deadlight: true}
  cases:
    it is so: {verdict: pass}
    it is not so: {item: {deadlight: false}, verdict: fail}
    not stated: {item: {deadlight: null}, verdict: needs-data, missing: [deadlight]}
    not concerned: {item: {belowWatertightDeck: false}, verdict: not-applicable}

low-scuttle-construction:
  item: {type: SideScuttle, belowWatertightDeck: true}
  cases:
    on the checklist: {verdict: manual}
    not concerned: {item: {belowWatertightDeck: false}, verdict: not-applicable}

portable-shields:
  item: {type: Window, leadsTo: saloon, quantity: 6, portableShields: 2}
  others: [{id: saloon, type: PublicSpace, onWatertightDeck: true}]
  cases:
    one in three: {verdict: pass, limit: 2}
    seven windows: {item: {quantity: 7}, verdict: fail, limit: 3}
    as strong as the bulkhead: {item: {asStrongAsBulkhead: true}, verdict: not-applicable}
    a space higher up: {others: [{id: saloon, type: PublicSpace, onWatertightDeck: false}], verdict: not-applicable}
    not stated: {item: {portableShields: null}, verdict: needs-data, limit: 2, missing: [portableShields]}

portable-shield-strength:
  item: {type: Window, leadsTo: saloon}
  others: [{id: saloon, type: PublicSpace, onWatertightDeck: true}]
  cases:
    on the checklist: {verdict: manual}
    as strong as the bulkhead: {item: {asStrongAsBulkhead: true}, verdict: not-applicable}

accommodation-glazing:
  item: {type: Window, leadsTo: saloon, glazing: toughened}
  others: [{id: saloon, type: PublicSpace, onWatertightDeck: true}]
  cases:
    toughened: {verdict: pass}
    laminated: {item: {glazing: laminated}, verdict: pass}
    plain glass: {item: {glazing: plain}, verdict: fail}
    not glass: {item: {glazing: other}, verdict: manual}
    a store: {others: [{id: saloon, type: StoreRoom}], verdict: not-applicable}
    no space: {item: {leadsTo: null}, verdict: needs-data, missing: [leadsTo]}

manhole-covers:
  item: {type: Tank}
  cases:
    on the checklist: {verdict: manual}

first-craft-trials:
  cases:
    on the checklist: {verdict: manual}

wheelhouse-clear-view:
  item: {type: Window, leadsTo: bridge, location: front-wall, clearViewDevice: true}
  others: [{id: bridge, type: Wheelhouse}]
  cases:
    it is so: {verdict: pass}
    it is not so: {item: {clearViewDevice: false}, verdict: fail}
    not stated: {item: {clearViewDevice: null}, verdict: needs-data, missing: [clearViewDevice]}
    a side window: {item: {location: side-wall}, verdict: not-applicable}
    a saloon window: {others: [{id: bridge, type: PublicSpace}], verdict: not-applicable}

wheelhouse-clear-view-failure:
  cases:
    on the checklist: {verdict: manual}

baggage-room-closure:
  item: {type: Door, external: true, leadsTo: hold, tightness: weathertight}
  others: [{id: hold, type: BaggageRoom}]
  cases:
    weathertight: {verdict: pass}
    watertight: {item: {tightness: watertight}, verdict: pass}
    not-tight: {item: {tightness: not-tight}, verdict: fail}
    not stated: {item: {tightness: null}, verdict: needs-data, missing: [tightness]}
    an inner door: {item: {external: false}, verdict: not-applicable}
    another space: {others: [{id: hold, type: CargoSpace}], verdict: not-applicable}
    a special category space: {others: [{id: hold, type: SpecialCategorySpace}], verdict: pass}

baggage-room-other-openings:
  item: {type: CargoSpace}
  cases:
    on the checklist: {verdict: manual}
