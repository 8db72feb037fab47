vessel: {type: SmallFishingVessel}

foam-extinguishers:
  cases:
    on the limit: {others: [{type: FireExtinguisher, extinguishingMedium: foam, quantity: 2}], verdict: pass, limit: 2}
    one too few: {others: [{type: FireExtinguisher, extinguishingMedium: foam}], verdict: fail, actual: 1}
    another medium:
      others: [{type: FireExtinguisher, extinguishingMedium: water, quantity: 2}]
      verdict: fail
      actual: 0
    medium not stated:
      others: [{type: FireExtinguisher, quantity: 2}]
      verdict: needs-data
      missing: [extinguishingMedium]
    none: {vessel: {notFitted: [FireExtinguisher]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [FireExtinguisher]}

dry-powder-extinguishers:
  cases:
    on the limit:
      others: [{type: FireExtinguisher, extinguishingMedium: dry-powder, quantity: 4}]
      verdict: pass
      limit: 4
    one too few:
      others: [{type: FireExtinguisher, extinguishingMedium: dry-powder, quantity: 3}]
      verdict: fail
      actual: 3
    another medium:
      others: [{type: FireExtinguisher, extinguishingMedium: water, quantity: 4}]
      verdict: fail
      actual: 0
    medium not stated:
      others: [{type: FireExtinguisher, quantity: 4}]
      verdict: needs-data
      missing: [extinguishingMedium]
    none: {vessel: {notFitted: [FireExtinguisher]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [FireExtinguisher]}

carbon-dioxide-extinguishers:
  cases:
    on the limit:
      others: [{type: FireExtinguisher, extinguishingMedium: carbon-dioxide, quantity: 2}]
      verdict: pass
      limit: 2
    one too few: {others: [{type: FireExtinguisher, extinguishingMedium: carbon-dioxide}], verdict: fail, actual: 1}
    another medium:
      others: [{type: FireExtinguisher, extinguishingMedium: water, quantity: 2}]
      verdict: fail
      actual: 0
    medium not stated:
      others: [{type: FireExtinguisher, quantity: 2}]
      verdict: needs-data
      missing: [extinguishingMedium]
    none: {vessel: {notFitted: [FireExtinguisher]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [FireExtinguisher]}

wheelhouse-powder-extinguisher:
  item: {type: Wheelhouse}
  others: [{id: cabin, type: Cabin}]
  cases:
    on the limit:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: dry-powder, locatedIn: it}]
      verdict: pass
      limit: 1
    another medium:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: water, locatedIn: it}]
      verdict: fail
      actual: 0
    in another space:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: dry-powder, locatedIn: cabin}]
      verdict: fail
      actual: 0
    place not stated:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: dry-powder}]
      verdict: needs-data
      missing: [locatedIn]
    none: {vessel: {notFitted: [FireExtinguisher]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [FireExtinguisher]}
    an entry for two such spaces:
      item: {quantity: 2}
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: dry-powder, locatedIn: it}]
      verdict: fail
      limit: 2

engine-room-foam-extinguishers:
  item: {type: EngineRoom}
  others: [{id: cabin, type: Cabin}]
  cases:
    on the limit:
      others:
        - {id: cabin, type: Cabin}
        - {type: FireExtinguisher, extinguishingMedium: foam, locatedIn: it, quantity: 2}
      verdict: pass
      limit: 2
    one too few:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: foam, locatedIn: it}]
      verdict: fail
      actual: 1
    another medium:
      others:
        - {id: cabin, type: Cabin}
        - {type: FireExtinguisher, extinguishingMedium: water, locatedIn: it, quantity: 2}
      verdict: fail
      actual: 0
    in another space:
      others:
        - {id: cabin, type: Cabin}
        - {type: FireExtinguisher, extinguishingMedium: foam, locatedIn: cabin, quantity: 2}
      verdict: fail
      actual: 0
    place not stated:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: foam, quantity: 2}]
      verdict: needs-data
      missing: [locatedIn]
    none: {vessel: {notFitted: [FireExtinguisher]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [FireExtinguisher]}
    an entry for two such spaces:
      item: {quantity: 2}
      others:
        - {id: cabin, type: Cabin}
        - {type: FireExtinguisher, extinguishingMedium: foam, locatedIn: it, quantity: 2}
      verdict: fail
      limit: 4

engine-room-carbon-dioxide-extinguisher:
  item: {type: EngineRoom}
  others: [{id: cabin, type: Cabin}]
  cases:
    on the limit:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: carbon-dioxide, locatedIn: it}]
      verdict: pass
      limit: 1
    another medium:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: water, locatedIn: it}]
      verdict: fail
      actual: 0
    in another space:
      others:
        - {id: cabin, type: Cabin}
        - {type: FireExtinguisher, extinguishingMedium: carbon-dioxide, locatedIn: cabin}
      verdict: fail
      actual: 0
    place not stated:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: carbon-dioxide}]
      verdict: needs-data
      missing: [locatedIn]
    none: {vessel: {notFitted: [FireExtinguisher]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [FireExtinguisher]}
    an entry for two such spaces:
      item: {quantity: 2}
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: carbon-dioxide, locatedIn: it}]
      verdict: fail
      limit: 2

radio-room-carbon-dioxide-extinguisher:
  item: {type: RadioRoom}
  others: [{id: cabin, type: Cabin}]
  cases:
    on the limit:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: carbon-dioxide, locatedIn: it}]
      verdict: pass
      limit: 1
    another medium:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: water, locatedIn: it}]
      verdict: fail
      actual: 0
    in another space:
      others:
        - {id: cabin, type: Cabin}
        - {type: FireExtinguisher, extinguishingMedium: carbon-dioxide, locatedIn: cabin}
      verdict: fail
      actual: 0
    place not stated:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: carbon-dioxide}]
      verdict: needs-data
      missing: [locatedIn]
    none: {vessel: {notFitted: [FireExtinguisher]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [FireExtinguisher]}
    an entry for two such spaces:
      item: {quantity: 2}
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: carbon-dioxide, locatedIn: it}]
      verdict: fail
      limit: 2

wheelhouse-carbon-dioxide-extinguisher:
  item: {type: Wheelhouse}
  others: [{id: cabin, type: Cabin}]
  cases:
    on the limit:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: carbon-dioxide, locatedIn: it}]
      verdict: pass
      limit: 1
    another medium:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: water, locatedIn: it}]
      verdict: fail
      actual: 0
    in another space:
      others:
        - {id: cabin, type: Cabin}
        - {type: FireExtinguisher, extinguishingMedium: carbon-dioxide, locatedIn: cabin}
      verdict: fail
      actual: 0
    place not stated:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: carbon-dioxide}]
      verdict: needs-data
      missing: [locatedIn]
    none: {vessel: {notFitted: [FireExtinguisher]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [FireExtinguisher]}
    there is a radio room:
      vessel: {notFitted: [FireExtinguisher]}
      others: [{type: RadioRoom}]
      verdict: not-applicable
    an entry for two such spaces:
      item: {quantity: 2}
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: carbon-dioxide, locatedIn: it}]
      verdict: fail
      limit: 2

entrance-powder-extinguisher:
  item: {type: Galley}
  others: [{id: cabin, type: Cabin}]
  cases:
    on the limit:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: dry-powder, locatedIn: it}]
      verdict: pass
      limit: 1
    another medium:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: water, locatedIn: it}]
      verdict: fail
      actual: 0
    in another space:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: dry-powder, locatedIn: cabin}]
      verdict: fail
      actual: 0
    place not stated:
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: dry-powder}]
      verdict: needs-data
      missing: [locatedIn]
    none: {vessel: {notFitted: [FireExtinguisher]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [FireExtinguisher]}
    an entry for two such spaces:
      item: {quantity: 2}
      others: [{id: cabin, type: Cabin}, {type: FireExtinguisher, extinguishingMedium: dry-powder, locatedIn: it}]
      verdict: fail
      limit: 2

accommodation-powder-extinguishers:
  cases:
    three, and no galley:
      vessel: {notFitted: [Galley]}
      others:
        - {id: cabin, type: Cabin}
        - {type: FireExtinguisher, extinguishingMedium: dry-powder, locatedIn: cabin, quantity: 3}
      verdict: pass
      limit: 3
    the one for the galley is extra:
      others:
        - {id: cabin, type: Cabin}
        - {type: FireExtinguisher, extinguishingMedium: dry-powder, locatedIn: cabin, quantity: 3}
        - {type: Galley}
      verdict: fail
      limit: 4
    four with a galley:
      others:
        - {id: store, type: StoreRoom}
        - {type: FireExtinguisher, extinguishingMedium: dry-powder, locatedIn: store, quantity: 4}
        - {type: Galley}
      verdict: pass
    those in the wheelhouse do not count:
      others:
        - {id: bridge, type: Wheelhouse}
        - {type: FireExtinguisher, extinguishingMedium: dry-powder, locatedIn: bridge, quantity: 4}
        - {type: Galley}
      verdict: fail
      actual: 0
    galleys not mentioned:
      others:
        - {id: cabin, type: Cabin}
        - {type: FireExtinguisher, extinguishingMedium: dry-powder, locatedIn: cabin, quantity: 3}
      verdict: needs-data
      missing: [Galley]

electrical-space-extinguishers:
  cases:
    listed: {verdict: manual}

extinguisher-spares:
  item: {type: FireExtinguisher, quantity: 2}
  cases:
    a charge for each: {item: {rechargeableAtSea: true, spareCharges: 2}, verdict: pass, limit: 2}
    a charge short: {item: {rechargeableAtSea: true, spareCharges: 1}, verdict: fail}
    a spare for each: {item: {spareExtinguishers: 2}, verdict: pass}
    charges that cannot be used:
      item: {rechargeableAtSea: false, spareCharges: 2, spareExtinguishers: 0}
      verdict: fail
    not stated: {item: {spareCharges: 2}, verdict: needs-data, missing: [rechargeableAtSea]}
