vessel: {type: SmallFishingVessel}

wooden-hull-steel-upperworks:
  vessel: {hullMaterial: wood}
  cases:
    listed: {verdict: manual}
    not for steel: {vessel: {hullMaterial: steel}, verdict: not-applicable}
    not for frp: {vessel: {hullMaterial: frp}, verdict: not-applicable}

fire-risk-boundary-combustible-hull:
  vessel: {hullMaterial: frp}
  item: {type: Division, separates: [er, cabin]}
  others: [{id: er, type: EngineRoom}, {id: cabin, type: Cabin}]
  cases:
    B-30: {item: {fireClass: B-30}, verdict: pass, limit: B-30}
    A-30: {item: {fireClass: A-30}, verdict: pass, limit: B-30}
    A-60: {item: {fireClass: A-60}, verdict: pass, limit: B-30}
    B-15: {item: {fireClass: B-15}, verdict: fail}
    A-15: {item: {fireClass: A-15}, verdict: fail}
    no class stated: {verdict: needs-data, limit: B-30, missing: [fireClass]}
    a galley:
      item: {fireClass: unrated, separates: [galley, hold]}
      others: [{id: galley, type: Galley}, {id: hold, type: FishHold}]
      verdict: fail
    a wooden hull: {vessel: {hullMaterial: wood}, item: {fireClass: unrated}, verdict: fail}
    neither space:
      item: {fireClass: unrated, separates: [cabin, hold]}
      others: [{id: cabin, type: Cabin}, {id: hold, type: FishHold}]
      verdict: not-applicable
    wood with steel upperworks:
      vessel: {hullMaterial: wood, upperworksMaterial: steel}
      item: {fireClass: unrated}
      verdict: not-applicable
    a steel hull: {vessel: {hullMaterial: steel}, item: {fireClass: unrated}, verdict: not-applicable}

boundary-smoke-tightness:
  vessel: {hullMaterial: frp}
  cases:
    listed: {verdict: manual}
    a steel hull: {vessel: {hullMaterial: steel}, verdict: not-applicable}

control-station-boundary-combustible-hull:
  vessel: {hullMaterial: frp}
  item: {type: Division, separates: [bridge, cabin]}
  others: [{id: bridge, type: Wheelhouse}, {id: cabin, type: Cabin}]
  cases:
    B-30: {item: {fireClass: B-30}, verdict: pass, limit: B-30}
    A-30: {item: {fireClass: A-30}, verdict: pass, limit: B-30}
    A-60: {item: {fireClass: A-60}, verdict: pass, limit: B-30}
    B-15: {item: {fireClass: B-15}, verdict: fail}
    A-15: {item: {fireClass: A-15}, verdict: fail}
    no class stated: {verdict: needs-data, limit: B-30, missing: [fireClass]}
    between store room and wheelhouse:
      item: {fireClass: unrated, separates: [store, bridge]}
      others: [{id: store, type: StoreRoom}, {id: bridge, type: Wheelhouse}]
      verdict: fail
    between engine room and wheelhouse:
      item: {fireClass: unrated, separates: [er, bridge]}
      others: [{id: er, type: EngineRoom}, {id: bridge, type: Wheelhouse}]
      verdict: fail
    not between wheelhouse and fish hold:
      item: {fireClass: unrated, separates: [bridge, hold]}
      others: [{id: bridge, type: Wheelhouse}, {id: hold, type: FishHold}]
      verdict: not-applicable
    not between cabin and store room:
      item: {fireClass: unrated, separates: [cabin, store]}
      others: [{id: cabin, type: Cabin}, {id: store, type: StoreRoom}]
      verdict: not-applicable
    a steel hull: {vessel: {hullMaterial: steel}, item: {fireClass: unrated}, verdict: not-applicable}
    sides not stated: {item: {fireClass: unrated, separates: null}, verdict: needs-data}

corridor-bulkhead-combustible-hull:
  vessel: {hullMaterial: frp}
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
    a steel hull: {vessel: {hullMaterial: steel}, item: {fireClass: unrated}, verdict: not-applicable}

corridor-bulkhead-extent-combustible-hull:
  vessel: {hullMaterial: frp}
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
    a steel hull: {vessel: {hullMaterial: steel}, item: {deckToDeck: false}, verdict: not-applicable}

interior-stair-steel-combustible-hull:
  vessel: {hullMaterial: frp}
  item: {type: Stairway, locatedIn: lobby}
  others: [{id: lobby, type: Corridor}]
  cases:
    steel: {item: {material: steel}, verdict: pass}
    high-tensile-steel: {item: {material: high-tensile-steel}, verdict: pass}
    stainless-steel: {item: {material: stainless-steel}, verdict: pass}
    aluminium: {item: {material: aluminium}, verdict: fail}
    wood: {item: {material: wood}, verdict: fail}
    not stated: {verdict: needs-data, missing: [material]}
    in the engine room:
      item: {material: aluminium, locatedIn: er}
      others: [{id: er, type: EngineRoom}]
      verdict: not-applicable
    on deck:
      item: {material: aluminium, locatedIn: deck}
      others: [{id: deck, type: OpenDeck}]
      verdict: not-applicable
    a steel hull: {vessel: {hullMaterial: steel}, item: {material: aluminium}, verdict: not-applicable}

stair-enclosure-combustible-hull:
  vessel: {hullMaterial: frp}
  item: {type: Division, separates: [lobby, cabin]}
  others: [{id: lobby, type: Corridor}, {id: cabin, type: Cabin}, {type: Stairway, locatedIn: lobby}]
  cases:
    B-30: {item: {fireClass: B-30}, verdict: pass, limit: B-30}
    A-30: {item: {fireClass: A-30}, verdict: pass, limit: B-30}
    A-60: {item: {fireClass: A-60}, verdict: pass, limit: B-30}
    B-15: {item: {fireClass: B-15}, verdict: fail}
    A-15: {item: {fireClass: A-15}, verdict: fail}
    no class stated: {verdict: needs-data, limit: B-30, missing: [fireClass]}
    a stair in the engine room:
      item: {fireClass: unrated, separates: [er, cabin]}
      others: [{id: er, type: EngineRoom}, {id: cabin, type: Cabin}, {type: Stairway, locatedIn: er}]
      verdict: not-applicable
    an outer wall:
      item: {fireClass: unrated, separates: [lobby, deck]}
      others: [{id: lobby, type: Corridor}, {id: deck, type: OpenDeck}, {type: Stairway, locatedIn: lobby}]
      verdict: not-applicable
    a steel hull: {vessel: {hullMaterial: steel}, item: {fireClass: unrated}, verdict: not-applicable}
    stairways not mentioned:
      item: {fireClass: unrated, separates: [lobby, cabin]}
      others: [{id: lobby, type: Corridor}, {id: cabin, type: Cabin}]
      verdict: needs-data

stair-closure-combustible-hull:
  vessel: {hullMaterial: frp}
  item: {type: Stairway, locatedIn: lobby}
  others: [{id: lobby, type: Corridor}, {id: cabin, type: Cabin}, {id: mess, type: PublicSpace}]
  cases:
    on the limit:
      others:
        - {id: lobby, type: Corridor}
        - {id: cabin, type: Cabin}
        - {id: mess, type: PublicSpace}
        - {type: Door, external: false, leadsTo: cabin, leadsFrom: lobby, fireClass: B-15, selfClosing: true}
      verdict: pass
      limit: 1
    a lower class:
      others:
        - {id: lobby, type: Corridor}
        - {id: cabin, type: Cabin}
        - {id: mess, type: PublicSpace}
        - {type: Door, external: false, leadsTo: cabin, leadsFrom: lobby, fireClass: B-0, selfClosing: true}
      verdict: fail
      actual: 0
    no class stated:
      others:
        - {id: lobby, type: Corridor}
        - {id: cabin, type: Cabin}
        - {id: mess, type: PublicSpace}
        - {type: Door, external: false, leadsTo: cabin, leadsFrom: lobby, selfClosing: true}
      verdict: needs-data
      missing: [fireClass]
    between other spaces:
      others:
        - {id: lobby, type: Corridor}
        - {id: cabin, type: Cabin}
        - {id: mess, type: PublicSpace}
        - {type: Door, external: false, leadsTo: cabin, leadsFrom: mess, fireClass: B-15, selfClosing: true}
      verdict: fail
      actual: 0
    not self-closing:
      others:
        - {id: lobby, type: Corridor}
        - {id: cabin, type: Cabin}
        - {id: mess, type: PublicSpace}
        - {type: Door, external: false, leadsTo: cabin, leadsFrom: lobby, fireClass: B-15, selfClosing: false}
      verdict: fail
      actual: 0
    none: {vessel: {notFitted: [Door]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [Door]}
    in the engine room:
      vessel: {notFitted: [Door]}
      item: {locatedIn: er}
      others: [{id: er, type: EngineRoom}]
      verdict: not-applicable
    on deck:
      vessel: {notFitted: [Door]}
      item: {locatedIn: deck}
      others: [{id: deck, type: OpenDeck}]
      verdict: not-applicable
    a steel hull: {vessel: {notFitted: [Door], hullMaterial: steel}, verdict: not-applicable}

fire-closure-class-combustible-hull:
  vessel: {hullMaterial: frp}
  item: {type: Door}
  cases:
    an engine room door:
      item: {external: false, leadsTo: er, leadsFrom: lobby, fireClass: B-15}
      others: [{id: er, type: EngineRoom}, {id: lobby, type: Corridor}]
      verdict: pass
      limit: B-15
    an uninsulated steel door:
      item: {external: true, leadsTo: er, leadsFrom: null, fireClass: A-0}
      others: [{id: er, type: EngineRoom}]
      verdict: fail
    an engine room hatch:
      item: {external: true, leadsTo: er, leadsFrom: null, type: Hatch, fireClass: B-15}
      others: [{id: er, type: EngineRoom}]
      verdict: fail
      limit: B-30
    a galley door:
      item: {external: false, leadsTo: lobby, leadsFrom: galley, fireClass: B-15}
      others: [{id: lobby, type: Corridor}, {id: galley, type: Galley}]
      verdict: fail
      limit: B-30
    wheelhouse to lobby:
      item: {external: false, leadsTo: bridge, leadsFrom: lobby, fireClass: A-30}
      others: [{id: bridge, type: Wheelhouse}, {id: lobby, type: Corridor}]
      verdict: pass
      limit: B-30
    an external wheelhouse door:
      item: {external: true, leadsTo: bridge, leadsFrom: null}
      others: [{id: bridge, type: Wheelhouse}]
      verdict: not-applicable
    a steel hull:
      vessel: {hullMaterial: steel}
      item: {external: true, leadsTo: er, leadsFrom: null}
      others: [{id: er, type: EngineRoom}]
      verdict: not-applicable
    no class stated:
      item: {external: true, leadsTo: er, leadsFrom: null}
      others: [{id: er, type: EngineRoom}]
      verdict: needs-data
      missing: [fireClass]

fire-door-self-closing-combustible-hull:
  vessel: {hullMaterial: frp}
  item: {type: Door, external: false, leadsTo: er, leadsFrom: lobby}
  others: [{id: er, type: EngineRoom}, {id: lobby, type: Corridor}]
  cases:
    it is so: {item: {selfClosing: true}, verdict: pass}
    it is not so: {item: {selfClosing: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [selfClosing]}
    seen from the other side:
      item: {selfClosing: false, external: false, leadsTo: lobby, leadsFrom: er}
      others: [{id: lobby, type: Corridor}, {id: er, type: EngineRoom}]
      verdict: fail
    an external door:
      item: {selfClosing: false, external: true, leadsTo: er, leadsFrom: null}
      others: [{id: er, type: EngineRoom}]
      verdict: not-applicable
    a cabin door:
      item: {selfClosing: false, external: false, leadsTo: cabin, leadsFrom: lobby}
      others: [{id: cabin, type: Cabin}, {id: lobby, type: Corridor}]
      verdict: not-applicable
    a galley door:
      item: {selfClosing: false, external: false, leadsTo: galley, leadsFrom: lobby}
      others: [{id: galley, type: Galley}, {id: lobby, type: Corridor}]
      verdict: not-applicable
    a steel hull: {vessel: {hullMaterial: steel}, item: {selfClosing: false}, verdict: not-applicable}

fire-openings-few-combustible-hull:
  vessel: {hullMaterial: frp}
  cases:
    listed: {verdict: manual}
    a steel hull: {vessel: {hullMaterial: steel}, verdict: not-applicable}

fire-penetrations-combustible-hull:
  vessel: {hullMaterial: frp}
  cases:
    listed: {verdict: manual}
    a steel hull: {vessel: {hullMaterial: steel}, verdict: not-applicable}

laminate-protection:
  vessel: {hullMaterial: frp}
  cases:
    non-combustible-facing: {vessel: {laminateProtection: non-combustible-facing}, verdict: pass}
    fire-retardant-resin: {vessel: {laminateProtection: fire-retardant-resin}, verdict: pass}
    fire-retardant-paint: {vessel: {laminateProtection: fire-retardant-paint}, verdict: pass}
    none: {vessel: {laminateProtection: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [laminateProtection]}
    wood with a plastic deckhouse:
      vessel: {laminateProtection: none, hullMaterial: wood, upperworksMaterial: frp}
      verdict: fail
    a steel hull: {vessel: {laminateProtection: none, hullMaterial: steel}, verdict: not-applicable}
    all wood:
      vessel: {laminateProtection: none, hullMaterial: wood, upperworksMaterial: wood}
      verdict: not-applicable

laminate-protection-certificates:
  vessel: {hullMaterial: frp}
  cases:
    listed: {verdict: manual}
    a steel hull: {vessel: {hullMaterial: steel}, verdict: not-applicable}
