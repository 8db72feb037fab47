vessel: {type: SmallFishingVessel}

upperworks-material:
  vessel: {hullMaterial: steel}
  cases:
    steel: {vessel: {upperworksMaterial: steel}, verdict: pass}
    high-tensile-steel: {vessel: {upperworksMaterial: high-tensile-steel}, verdict: pass}
    aluminium: {vessel: {upperworksMaterial: aluminium}, verdict: pass}
    frp: {vessel: {upperworksMaterial: frp}, verdict: fail}
    wood: {vessel: {upperworksMaterial: wood}, verdict: fail}
    not stated: {verdict: needs-data, missing: [upperworksMaterial]}
    also for high-tensile-steel: {vessel: {upperworksMaterial: frp, hullMaterial: high-tensile-steel}, verdict: fail}
    also for aluminium: {vessel: {upperworksMaterial: frp, hullMaterial: aluminium}, verdict: fail}
    not for frp: {vessel: {upperworksMaterial: frp, hullMaterial: frp}, verdict: not-applicable}
    not for wood: {vessel: {upperworksMaterial: frp, hullMaterial: wood}, verdict: not-applicable}

structure-material-fire:
  vessel: {hullMaterial: steel}
  item: {type: SuperstructurePlating}
  cases:
    steel: {item: {material: steel}, verdict: pass}
    high-tensile-steel: {item: {material: high-tensile-steel}, verdict: pass}
    aluminium: {item: {material: aluminium}, verdict: pass}
    frp: {item: {material: frp}, verdict: fail}
    wood: {item: {material: wood}, verdict: fail}
    no hull material: {vessel: {hullMaterial: null}, verdict: needs-data, missing: [hullMaterial]}
    also for high-tensile-steel: {vessel: {hullMaterial: high-tensile-steel}, item: {material: frp}, verdict: fail}
    also for aluminium: {vessel: {hullMaterial: aluminium}, item: {material: frp}, verdict: fail}
    not for frp: {vessel: {hullMaterial: frp}, item: {material: frp}, verdict: not-applicable}
    not for wood: {vessel: {hullMaterial: wood}, item: {material: frp}, verdict: not-applicable}

aluminium-fire-equivalence:
  vessel: {hullMaterial: steel, upperworksMaterial: aluminium}
  cases:
    listed: {verdict: manual}
    all steel: {vessel: {upperworksMaterial: steel}, verdict: not-applicable}

engine-room-boundary:
  vessel: {hullMaterial: steel}
  item: {type: Division, separates: [er, tank]}
  others: [{id: er, type: EngineRoom}, {id: tank, type: Tank}]
  cases:
    A-0: {item: {fireClass: A-0}, verdict: pass, limit: A-0}
    A-15: {item: {fireClass: A-15}, verdict: pass, limit: A-0}
    A-30: {item: {fireClass: A-30}, verdict: pass, limit: A-0}
    A-60: {item: {fireClass: A-60}, verdict: pass, limit: A-0}
    B-30: {item: {fireClass: B-30}, verdict: fail}
    unrated: {item: {fireClass: unrated}, verdict: fail}
    no class stated: {verdict: needs-data, limit: A-0, missing: [fireClass]}
    a fish hold:
      item: {fireClass: unrated, separates: [er, hold]}
      others: [{id: er, type: EngineRoom}, {id: hold, type: FishHold}]
      verdict: fail
    another engine room:
      item: {fireClass: unrated, separates: [er, er2]}
      others: [{id: er, type: EngineRoom}, {id: er2, type: EngineRoom}]
      verdict: fail
    an outer casing:
      item: {fireClass: unrated, separates: [er, deck]}
      others: [{id: er, type: EngineRoom}, {id: deck, type: OpenDeck}]
      verdict: fail
    a cabin has its own rule:
      item: {fireClass: unrated, separates: [er, cabin]}
      others: [{id: er, type: EngineRoom}, {id: cabin, type: Cabin}]
      verdict: not-applicable
    no engine room:
      item: {fireClass: unrated, separates: [hold, tank]}
      others: [{id: hold, type: FishHold}, {id: tank, type: Tank}]
      verdict: not-applicable
    a plastic hull: {vessel: {hullMaterial: frp}, item: {fireClass: unrated}, verdict: not-applicable}

engine-room-to-fish-hold:
  vessel: {hullMaterial: steel}
  item: {type: Division, separates: [er, hold]}
  others: [{id: er, type: EngineRoom}, {id: hold, type: FishHold, coldInsulation: combustible}]
  cases:
    A-30: {item: {fireClass: A-30}, verdict: pass, limit: A-30}
    A-60: {item: {fireClass: A-60}, verdict: pass, limit: A-30}
    A-15: {item: {fireClass: A-15}, verdict: fail}
    B-30: {item: {fireClass: B-30}, verdict: fail}
    no class stated: {verdict: needs-data, limit: A-30, missing: [fireClass]}
    non-combustible insulation:
      item: {fireClass: unrated, separates: [er, hold]}
      others: [{id: er, type: EngineRoom}, {id: hold, type: FishHold, coldInsulation: non-combustible}]
      verdict: not-applicable
    a hold beside a cabin:
      item: {fireClass: unrated, separates: [cabin, hold]}
      others: [{id: cabin, type: Cabin}, {id: hold, type: FishHold}]
      verdict: not-applicable
    a plastic hull: {vessel: {hullMaterial: frp}, item: {fireClass: unrated}, verdict: not-applicable}
    A-30 whatever the insulation:
      item: {fireClass: A-30}
      others: [{id: er, type: EngineRoom}, {id: hold, type: FishHold}]
      verdict: pass
    A-60 whatever the insulation:
      item: {fireClass: A-60}
      others: [{id: er, type: EngineRoom}, {id: hold, type: FishHold}]
      verdict: pass
    insulation not stated:
      item: {fireClass: unrated, separates: [er, hold]}
      others: [{id: er, type: EngineRoom}, {id: hold, type: FishHold}]
      verdict: needs-data
    combustible insulation that is listed as an item:
      item: {fireClass: A-0}
      others:
        - {id: er, type: EngineRoom}
        - {id: hold, type: FishHold}
        - {type: Insulation, usedIn: [hold], reactionToFire: combustible}
      verdict: fail

engine-room-to-living-spaces:
  vessel: {hullMaterial: steel}
  item: {type: Division, separates: [er, cabin]}
  others: [{id: er, type: EngineRoom}, {id: cabin, type: Cabin}]
  cases:
    A-30: {item: {fireClass: A-30}, verdict: pass, limit: A-30}
    A-60: {item: {fireClass: A-60}, verdict: pass, limit: A-30}
    A-15: {item: {fireClass: A-15}, verdict: fail}
    B-30: {item: {fireClass: B-30}, verdict: fail}
    no class stated: {verdict: needs-data, limit: A-30, missing: [fireClass]}
    between galley and engine room:
      item: {fireClass: unrated, separates: [galley, er]}
      others: [{id: galley, type: Galley}, {id: er, type: EngineRoom}]
      verdict: fail
    between engine room and store room:
      item: {fireClass: unrated, separates: [er, store]}
      others: [{id: er, type: EngineRoom}, {id: store, type: StoreRoom}]
      verdict: fail
    between engine room and wheelhouse:
      item: {fireClass: unrated, separates: [er, bridge]}
      others: [{id: er, type: EngineRoom}, {id: bridge, type: Wheelhouse}]
      verdict: fail
    between engine room and battery room:
      item: {fireClass: unrated, separates: [er, batteries]}
      others: [{id: er, type: EngineRoom}, {id: batteries, type: BatteryRoom}]
      verdict: fail
    an aluminium hull: {vessel: {hullMaterial: aluminium}, item: {fireClass: unrated}, verdict: fail}
    wood with steel upperworks:
      vessel: {hullMaterial: wood, upperworksMaterial: steel}
      item: {fireClass: unrated}
      verdict: fail
    not between engine room and fish hold:
      item: {fireClass: unrated, separates: [er, hold]}
      others: [{id: er, type: EngineRoom}, {id: hold, type: FishHold}]
      verdict: not-applicable
    not between engine room and auxiliary machinery space:
      item: {fireClass: unrated, separates: [er, aux]}
      others: [{id: er, type: EngineRoom}, {id: aux, type: AuxiliaryMachinerySpace}]
      verdict: not-applicable
    not between cabin and wheelhouse:
      item: {fireClass: unrated, separates: [cabin, bridge]}
      others: [{id: cabin, type: Cabin}, {id: bridge, type: Wheelhouse}]
      verdict: not-applicable
    a plastic hull: {vessel: {hullMaterial: frp}, item: {fireClass: unrated}, verdict: not-applicable}
    sides not stated: {item: {fireClass: unrated, separates: null}, verdict: needs-data}
    wood with unknown upperworks: {vessel: {hullMaterial: wood}, item: {fireClass: unrated}, verdict: needs-data}

deck-under-liferafts:
  vessel: {hullMaterial: steel}
  item: {type: Division, separates: [er, deck]}
  others: [{id: er, type: EngineRoom}, {id: deck, type: OpenDeck, survivalCraftStowage: true}]
  cases:
    A-30: {item: {fireClass: A-30}, verdict: pass, limit: A-30}
    A-60: {item: {fireClass: A-60}, verdict: pass, limit: A-30}
    A-15: {item: {fireClass: A-15}, verdict: fail}
    B-30: {item: {fireClass: B-30}, verdict: fail}
    no class stated: {verdict: needs-data, limit: A-30, missing: [fireClass]}
    over a galley:
      item: {fireClass: unrated, separates: [galley, deck]}
      others: [{id: galley, type: Galley}, {id: deck, type: OpenDeck, survivalCraftStowage: true}]
      verdict: fail
    nothing stowed there:
      item: {fireClass: unrated, separates: [er, deck]}
      others: [{id: er, type: EngineRoom}, {id: deck, type: OpenDeck, survivalCraftStowage: false}]
      verdict: not-applicable
    over a cabin:
      item: {fireClass: unrated, separates: [cabin, deck]}
      others: [{id: cabin, type: Cabin}, {id: deck, type: OpenDeck, survivalCraftStowage: true}]
      verdict: not-applicable
    a bulkhead: {item: {fireClass: unrated, divisionType: bulkhead}, verdict: not-applicable}
    a plastic hull: {vessel: {hullMaterial: frp}, item: {fireClass: unrated}, verdict: not-applicable}
    stowage not stated:
      item: {fireClass: unrated, separates: [galley, deck]}
      others: [{id: galley, type: Galley}, {id: deck, type: OpenDeck}]
      verdict: needs-data
    a liferaft is located there:
      item: {fireClass: A-0}
      others: [{id: er, type: EngineRoom}, {id: deck, type: OpenDeck}, {type: Liferaft, locatedIn: deck}]
      verdict: fail
    the EPIRB is located there:
      item: {fireClass: A-0}
      others: [{id: er, type: EngineRoom}, {id: deck, type: OpenDeck}, {type: Epirb, locatedIn: deck}]
      verdict: fail

galley-boundary:
  vessel: {hullMaterial: steel}
  item: {type: Division, separates: [galley, cabin]}
  others: [{id: galley, type: Galley}, {id: cabin, type: Cabin}]
  cases:
    A-30: {item: {fireClass: A-30}, verdict: pass, limit: A-30}
    A-60: {item: {fireClass: A-60}, verdict: pass, limit: A-30}
    A-15: {item: {fireClass: A-15}, verdict: fail}
    B-30: {item: {fireClass: B-30}, verdict: fail}
    no class stated: {verdict: needs-data, limit: A-30, missing: [fireClass]}
    between store room and galley:
      item: {fireClass: unrated, separates: [store, galley]}
      others: [{id: store, type: StoreRoom}, {id: galley, type: Galley}]
      verdict: fail
    between galley and wheelhouse:
      item: {fireClass: unrated, separates: [galley, bridge]}
      others: [{id: galley, type: Galley}, {id: bridge, type: Wheelhouse}]
      verdict: fail
    between galley and galley:
      item: {fireClass: unrated, separates: [galley, galley2]}
      others: [{id: galley, type: Galley}, {id: galley2, type: Galley}]
      verdict: fail
    not between galley and fish hold:
      item: {fireClass: unrated, separates: [galley, hold]}
      others: [{id: galley, type: Galley}, {id: hold, type: FishHold}]
      verdict: not-applicable
    not between galley and open deck:
      item: {fireClass: unrated, separates: [galley, deck]}
      others: [{id: galley, type: Galley}, {id: deck, type: OpenDeck}]
      verdict: not-applicable
    a plastic hull: {vessel: {hullMaterial: frp}, item: {fireClass: unrated}, verdict: not-applicable}
    sides not stated: {item: {fireClass: unrated, separates: null}, verdict: needs-data}

control-station-boundary:
  vessel: {hullMaterial: steel}
  item: {type: Division, separates: [bridge, cabin]}
  others: [{id: bridge, type: Wheelhouse}, {id: cabin, type: Cabin}]
  cases:
    A-30: {item: {fireClass: A-30}, verdict: pass, limit: A-30}
    A-60: {item: {fireClass: A-60}, verdict: pass, limit: A-30}
    A-15: {item: {fireClass: A-15}, verdict: fail}
    B-30: {item: {fireClass: B-30}, verdict: fail}
    no class stated: {verdict: needs-data, limit: A-30, missing: [fireClass]}
    between store room and wheelhouse:
      item: {fireClass: unrated, separates: [store, bridge]}
      others: [{id: store, type: StoreRoom}, {id: bridge, type: Wheelhouse}]
      verdict: fail
    between galley and wheelhouse:
      item: {fireClass: unrated, separates: [galley, bridge]}
      others: [{id: galley, type: Galley}, {id: bridge, type: Wheelhouse}]
      verdict: fail
    a room with the emergency battery:
      item: {fireClass: unrated, separates: [batteries, cabin]}
      others:
        - {id: batteries, type: BatteryRoom}
        - {id: cabin, type: Cabin}
        - {type: EmergencyPowerSource, locatedIn: batteries}
      verdict: fail
    not between wheelhouse and wheelhouse:
      item: {fireClass: unrated, separates: [bridge, bridge2]}
      others: [{id: bridge, type: Wheelhouse}, {id: bridge2, type: Wheelhouse}]
      verdict: not-applicable
    not between wheelhouse and open deck:
      item: {fireClass: unrated, separates: [bridge, deck]}
      others: [{id: bridge, type: Wheelhouse}, {id: deck, type: OpenDeck}]
      verdict: not-applicable
    not between cabin and store room:
      item: {fireClass: unrated, separates: [cabin, store]}
      others: [{id: cabin, type: Cabin}, {id: store, type: StoreRoom}]
      verdict: not-applicable
    a plastic hull: {vessel: {hullMaterial: frp}, item: {fireClass: unrated}, verdict: not-applicable}
    a room with other batteries:
      item: {fireClass: unrated, separates: [batteries, cabin]}
      others:
        - {id: batteries, type: BatteryRoom}
        - {id: cabin, type: Cabin}
        - {type: EmergencyPowerSource, locatedIn: cabin}
      verdict: not-applicable
    sides not stated: {item: {fireClass: unrated, separates: null}, verdict: needs-data}

corridor-bulkhead:
  vessel: {hullMaterial: steel}
  item: {type: Division, separates: [lobby, cabin]}
  others: [{id: lobby, type: Corridor}, {id: cabin, type: Cabin}]
  cases:
    B-15: {item: {fireClass: B-15}, verdict: pass, limit: B-15}
    B-30: {item: {fireClass: B-30}, verdict: pass, limit: B-15}
    A-15: {item: {fireClass: A-15}, verdict: pass, limit: B-15}
    A-30: {item: {fireClass: A-30}, verdict: pass, limit: B-15}
    A-60: {item: {fireClass: A-60}, verdict: pass, limit: B-15}
    B-0: {item: {fireClass: B-0}, verdict: fail}
    A-0: {item: {fireClass: A-0}, verdict: fail}
    no class stated: {verdict: needs-data, limit: B-15, missing: [fireClass]}
    beside a store:
      item: {fireClass: unrated, separates: [lobby, store]}
      others: [{id: lobby, type: Corridor}, {id: store, type: StoreRoom}]
      verdict: fail
    a deck: {item: {fireClass: unrated, divisionType: deck}, verdict: not-applicable}
    no corridor:
      item: {fireClass: unrated, separates: [cabin, cabin2]}
      others: [{id: cabin, type: Cabin}, {id: cabin2, type: Cabin}]
      verdict: not-applicable
    an outer wall:
      item: {fireClass: unrated, separates: [lobby, deck]}
      others: [{id: lobby, type: Corridor}, {id: deck, type: OpenDeck}]
      verdict: not-applicable
    a galley bulkhead has its own rule:
      item: {fireClass: unrated, separates: [lobby, galley]}
      others: [{id: lobby, type: Corridor}, {id: galley, type: Galley}]
      verdict: not-applicable
    a plastic hull: {vessel: {hullMaterial: frp}, item: {fireClass: unrated}, verdict: not-applicable}

corridor-bulkhead-extent:
  vessel: {hullMaterial: steel}
  item: {type: Division, separates: [lobby, cabin]}
  others: [{id: lobby, type: Corridor}, {id: cabin, type: Cabin}]
  cases:
    it is so: {item: {deckToDeck: true}, verdict: pass}
    it is not so: {item: {deckToDeck: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [deckToDeck]}
    beside a store:
      item: {deckToDeck: false, separates: [lobby, store]}
      others: [{id: lobby, type: Corridor}, {id: store, type: StoreRoom}]
      verdict: fail
    a deck: {item: {deckToDeck: false, divisionType: deck}, verdict: not-applicable}
    no corridor:
      item: {deckToDeck: false, separates: [cabin, cabin2]}
      others: [{id: cabin, type: Cabin}, {id: cabin2, type: Cabin}]
      verdict: not-applicable
    an outer wall:
      item: {deckToDeck: false, separates: [lobby, deck]}
      others: [{id: lobby, type: Corridor}, {id: deck, type: OpenDeck}]
      verdict: not-applicable
    a galley bulkhead has its own rule:
      item: {deckToDeck: false, separates: [lobby, galley]}
      others: [{id: lobby, type: Corridor}, {id: galley, type: Galley}]
      verdict: not-applicable
    a plastic hull: {vessel: {hullMaterial: frp}, item: {deckToDeck: false}, verdict: not-applicable}
