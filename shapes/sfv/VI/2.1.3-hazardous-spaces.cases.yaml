vessel: {type: SmallFishingVessel}

galley-electric-cooking:
  item: {type: Galley}
  cases:
    electric: {item: {cookerEnergy: electric}, verdict: pass}
    gas: {item: {cookerEnergy: gas}, verdict: fail}
    oil: {item: {cookerEnergy: oil}, verdict: fail}
    not stated: {verdict: needs-data, missing: [cookerEnergy]}

galley-deep-fat-fryer:
  item: {type: Galley, deepFatFryer: true}
  cases:
    listed: {verdict: manual}
    deepFatFryer is false: {item: {deepFatFryer: false}, verdict: not-applicable}

galley-cooker-surround:
  item: {type: Galley}
  cases:
    non-combustible: {item: {cookerSurround: non-combustible}, verdict: pass}
    faced: {item: {cookerSurround: faced}, verdict: pass}
    combustible: {item: {cookerSurround: combustible}, verdict: fail}
    not stated: {verdict: needs-data, missing: [cookerSurround]}

galley-floor:
  item: {type: Galley}
  cases:
    ceramic-tile: {item: {galleyFloor: ceramic-tile}, verdict: pass}
    other-non-combustible: {item: {galleyFloor: other-non-combustible}, verdict: pass}
    combustible: {item: {galleyFloor: combustible}, verdict: fail}
    not stated: {verdict: needs-data, missing: [galleyFloor]}

galley-exhaust-duct:
  item: {type: Galley}
  cases:
    listed: {verdict: manual}

gas-cylinder-marked:
  item: {type: GasCylinder}
  cases:
    it is so: {item: {contentsMarked: true}, verdict: pass}
    it is not so: {item: {contentsMarked: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [contentsMarked]}

flammable-liquid-sealed:
  item: {type: FlammableLiquidContainer}
  cases:
    it is so: {item: {sealedContainer: true}, verdict: pass}
    it is not so: {item: {sealedContainer: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [sealedContainer]}

flammables-stowage:
  item: {type: GasCylinder}
  cases:
    on an open deck: {item: {locatedIn: deck}, others: [{id: deck, type: OpenDeck}], verdict: pass}
    in a flammable store: {item: {locatedIn: locker}, others: [{id: locker, type: FlammableStore}], verdict: pass}
    in a store room: {item: {locatedIn: store}, others: [{id: store, type: StoreRoom}], verdict: fail}
    in an engine room: {item: {locatedIn: er}, others: [{id: er, type: EngineRoom}], verdict: fail}
    no place stated: {verdict: needs-data, missing: [locatedIn]}

flammable-store-access:
  item: {type: FlammableStore}
  cases:
    on the limit: {others: [{type: Door, leadsTo: it, external: true}], verdict: pass, limit: 1}
    an inner door: {others: [{type: Door, leadsTo: it, external: false}], verdict: fail, actual: 0}
    exposure not stated: {others: [{type: Door, leadsTo: it}], verdict: needs-data, missing: [external]}
    none: {vessel: {notFitted: [Door]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [Door]}
    an entry for two such spaces:
      item: {quantity: 2}
      others: [{type: Door, leadsTo: it, external: true}]
      verdict: fail
      limit: 2

flammable-store-bulkhead:
  item: {type: Division, separates: [locker, store]}
  others: [{id: locker, type: FlammableStore}, {id: store, type: StoreRoom}]
  cases:
    steel: {item: {material: steel}, verdict: pass}
    wood: {item: {material: wood}, verdict: fail}
    frp: {item: {material: frp}, verdict: fail}
    aluminium: {item: {material: aluminium}, verdict: manual}
    other: {item: {material: other}, verdict: manual}
    not stated: {verdict: needs-data, missing: [material]}
    another store:
      item: {separates: [store, cabin]}
      others: [{id: store, type: StoreRoom}, {id: cabin, type: Cabin}]
      verdict: not-applicable
    a deck: {item: {divisionType: deck}, verdict: not-applicable}

flammable-store-gastight:
  item: {type: Division, separates: [locker, store]}
  others: [{id: locker, type: FlammableStore}, {id: store, type: StoreRoom}]
  cases:
    it is so: {item: {gastight: true}, verdict: pass}
    it is not so: {item: {gastight: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [gastight]}
    another store:
      item: {gastight: false, separates: [store, cabin]}
      others: [{id: store, type: StoreRoom}, {id: cabin, type: Cabin}]
      verdict: not-applicable
    a deck: {item: {gastight: false, divisionType: deck}, verdict: not-applicable}
    an outer bulkhead:
      item: {gastight: false, separates: [locker, deck]}
      others: [{id: locker, type: FlammableStore}, {id: deck, type: OpenDeck}]
      verdict: not-applicable

flammable-store-regulators:
  item: {type: FlammableStore}
  cases:
    it is not so: {item: {regulatorsInside: false}, verdict: pass}
    it is so: {item: {regulatorsInside: true}, verdict: fail}
    not stated: {verdict: needs-data, missing: [regulatorsInside]}

flammable-store-ventilation:
  item: {type: FlammableStore}
  cases:
    independent-high-and-low: {item: {storeVentilation: independent-high-and-low}, verdict: pass}
    independent: {item: {storeVentilation: independent}, verdict: fail}
    shared: {item: {storeVentilation: shared}, verdict: fail}
    not stated: {verdict: needs-data, missing: [storeVentilation]}

flammable-store-spark-arresters:
  item: {type: FlammableStore}
  cases:
    it is so: {item: {sparkArresters: true}, verdict: pass}
    it is not so: {item: {sparkArresters: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [sparkArresters]}

flammable-store-electrics:
  item: {type: FlammableStore}
  cases:
    none: {item: {electricalFittings: none}, verdict: pass}
    safe-type: {item: {electricalFittings: safe-type}, verdict: pass}
    ordinary: {item: {electricalFittings: ordinary}, verdict: fail}
    not stated: {verdict: needs-data, missing: [electricalFittings]}

gas-store-no-liquids:
  item: {type: GasCylinder, locatedIn: locker}
  cases:
    liquids are elsewhere:
      others:
        - {id: locker, type: FlammableStore}
        - {id: deck, type: OpenDeck}
        - {type: FlammableLiquidContainer, locatedIn: deck}
      verdict: pass
    a shared store:
      others: [{id: locker, type: FlammableStore}, {type: FlammableLiquidContainer, locatedIn: locker}]
      verdict: fail
    liquids not mentioned: {others: [{id: locker, type: FlammableStore}], verdict: needs-data}
    on open deck: {item: {locatedIn: deck}, others: [{id: deck, type: OpenDeck}], verdict: not-applicable}

flammables-securing:
  item: {type: GasCylinder}
  cases:
    listed: {verdict: manual}

flammable-store-use:
  item: {type: FlammableStore}
  cases:
    listed: {verdict: manual}

gas-welding-stowage:
  item: {type: GasWeldingSet}
  cases:
    on an open deck: {item: {locatedIn: deck}, others: [{id: deck, type: OpenDeck}], verdict: pass}
    in a flammable store: {item: {locatedIn: locker}, others: [{id: locker, type: FlammableStore}], verdict: fail}
    no place stated: {verdict: needs-data, missing: [locatedIn]}

gas-welding-jettison:
  item: {type: GasWeldingSet}
  cases:
    it is so: {item: {jettisonable: true}, verdict: pass}
    it is not so: {item: {jettisonable: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [jettisonable]}

gas-welding-securing:
  item: {type: GasWeldingSet}
  cases:
    listed: {verdict: manual}

gas-detector-by-appliance:
  item: {type: GasAppliance, locatedIn: locker}
  others: [{id: locker, type: FlammableStore}]
  cases:
    on the limit:
      others: [{id: locker, type: FlammableStore}, {type: GasDetector, locatedIn: locker}]
      verdict: pass
      limit: 1
    place not stated:
      others: [{id: locker, type: FlammableStore}, {type: GasDetector}]
      verdict: needs-data
      missing: [locatedIn]
    none: {vessel: {notFitted: [GasDetector]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [GasDetector]}
    on open deck:
      vessel: {notFitted: [GasDetector]}
      item: {locatedIn: deck}
      others: [{id: deck, type: OpenDeck}]
      verdict: not-applicable

gas-detector-in-galley:
  item: {type: Galley, cookerEnergy: gas}
  others: [{id: cabin, type: Cabin}]
  cases:
    on the limit: {others: [{id: cabin, type: Cabin}, {type: GasDetector, locatedIn: it}], verdict: pass, limit: 1}
    in another space:
      others: [{id: cabin, type: Cabin}, {type: GasDetector, locatedIn: cabin}]
      verdict: fail
      actual: 0
    place not stated:
      others: [{id: cabin, type: Cabin}, {type: GasDetector}]
      verdict: needs-data
      missing: [locatedIn]
    none: {vessel: {notFitted: [GasDetector]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [GasDetector]}
    not for electric: {vessel: {notFitted: [GasDetector]}, item: {cookerEnergy: electric}, verdict: not-applicable}
    an entry for two such spaces:
      item: {quantity: 2}
      others: [{id: cabin, type: Cabin}, {type: GasDetector, locatedIn: it}]
      verdict: fail
      limit: 2

gas-leak-spaces:
  item: {type: GasAppliance}
  cases:
    listed: {verdict: manual}
