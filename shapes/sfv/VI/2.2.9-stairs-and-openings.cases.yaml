vessel: {type: SmallFishingVessel}

interior-stair-steel:
  vessel: {hullMaterial: steel}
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
    a plastic hull: {vessel: {hullMaterial: frp}, item: {material: aluminium}, verdict: not-applicable}

stair-enclosure:
  vessel: {hullMaterial: steel}
  item: {type: Division, separates: [lobby, cabin]}
  others: [{id: lobby, type: Corridor}, {id: cabin, type: Cabin}, {type: Stairway, locatedIn: lobby}]
  cases:
    B-15: {item: {fireClass: B-15}, verdict: pass, limit: B-15}
    B-30: {item: {fireClass: B-30}, verdict: pass, limit: B-15}
    A-15: {item: {fireClass: A-15}, verdict: pass, limit: B-15}
    A-30: {item: {fireClass: A-30}, verdict: pass, limit: B-15}
    A-60: {item: {fireClass: A-60}, verdict: pass, limit: B-15}
    B-0: {item: {fireClass: B-0}, verdict: fail}
    A-0: {item: {fireClass: A-0}, verdict: fail}
    no class stated: {verdict: needs-data, limit: B-15, missing: [fireClass]}
    a stair in the engine room:
      item: {fireClass: unrated, separates: [er, cabin]}
      others: [{id: er, type: EngineRoom}, {id: cabin, type: Cabin}, {type: Stairway, locatedIn: er}]
      verdict: not-applicable
    an outer wall:
      item: {fireClass: unrated, separates: [lobby, deck]}
      others: [{id: lobby, type: Corridor}, {id: deck, type: OpenDeck}, {type: Stairway, locatedIn: lobby}]
      verdict: not-applicable
    a plastic hull: {vessel: {hullMaterial: frp}, item: {fireClass: unrated}, verdict: not-applicable}
    stairways not mentioned:
      item: {fireClass: unrated, separates: [lobby, cabin]}
      others: [{id: lobby, type: Corridor}, {id: cabin, type: Cabin}]
      verdict: needs-data

stair-enclosure-steel:
  vessel: {hullMaterial: steel}
  item: {type: Division, separates: [lobby, cabin]}
  others: [{id: lobby, type: Corridor}, {id: cabin, type: Cabin}, {type: Stairway, locatedIn: lobby}]
  cases:
    steel: {item: {material: steel}, verdict: pass}
    high-tensile-steel: {item: {material: high-tensile-steel}, verdict: pass}
    stainless-steel: {item: {material: stainless-steel}, verdict: pass}
    aluminium: {item: {material: aluminium}, verdict: fail}
    not stated: {verdict: needs-data, missing: [material]}
    a stair in the engine room:
      item: {material: aluminium, separates: [er, cabin]}
      others: [{id: er, type: EngineRoom}, {id: cabin, type: Cabin}, {type: Stairway, locatedIn: er}]
      verdict: not-applicable
    an outer wall:
      item: {material: aluminium, separates: [lobby, deck]}
      others: [{id: lobby, type: Corridor}, {id: deck, type: OpenDeck}, {type: Stairway, locatedIn: lobby}]
      verdict: not-applicable
    a plastic hull: {vessel: {hullMaterial: frp}, item: {material: aluminium}, verdict: not-applicable}
    stairways not mentioned:
      item: {material: aluminium, separates: [lobby, cabin]}
      others: [{id: lobby, type: Corridor}, {id: cabin, type: Cabin}]
      verdict: needs-data

stair-closure:
  vessel: {hullMaterial: steel}
  item: {type: Stairway, locatedIn: lobby}
  others: [{id: lobby, type: Corridor}, {id: cabin, type: Cabin}, {id: mess, type: PublicSpace}]
  cases:
    on the limit:
      others:
        - {id: lobby, type: Corridor}
        - {id: cabin, type: Cabin}
        - {id: mess, type: PublicSpace}
        - {type: Door, external: false, leadsTo: cabin, leadsFrom: lobby, fireClass: B-15}
      verdict: pass
      limit: 1
    a lower class:
      others:
        - {id: lobby, type: Corridor}
        - {id: cabin, type: Cabin}
        - {id: mess, type: PublicSpace}
        - {type: Door, external: false, leadsTo: cabin, leadsFrom: lobby, fireClass: B-0}
      verdict: fail
      actual: 0
    no class stated:
      others:
        - {id: lobby, type: Corridor}
        - {id: cabin, type: Cabin}
        - {id: mess, type: PublicSpace}
        - {type: Door, external: false, leadsTo: cabin, leadsFrom: lobby}
      verdict: needs-data
      missing: [fireClass]
    between other spaces:
      others:
        - {id: lobby, type: Corridor}
        - {id: cabin, type: Cabin}
        - {id: mess, type: PublicSpace}
        - {type: Door, external: false, leadsTo: cabin, leadsFrom: mess, fireClass: B-15}
      verdict: fail
      actual: 0
    a hatch:
      others:
        - {id: lobby, type: Corridor}
        - {id: cabin, type: Cabin}
        - {id: mess, type: PublicSpace}
        - {type: Hatch, external: false, leadsTo: cabin, leadsFrom: lobby, fireClass: B-15}
      verdict: pass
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
    a plastic hull: {vessel: {notFitted: [Door], hullMaterial: frp}, verdict: not-applicable}

stair-closure-position:
  item: {type: Stairway}
  cases:
    listed: {verdict: manual}

fire-closure-class:
  vessel: {hullMaterial: steel}
  item: {type: Door}
  cases:
    engine room to lobby:
      item: {external: false, leadsTo: er, leadsFrom: lobby, fireClass: A-30}
      others: [{id: er, type: EngineRoom}, {id: lobby, type: Corridor}]
      verdict: pass
      limit: A-30
    too little insulation:
      item: {external: false, leadsTo: lobby, leadsFrom: er, fireClass: A-0}
      others: [{id: lobby, type: Corridor}, {id: er, type: EngineRoom}]
      verdict: fail
    an external engine room door:
      item: {external: true, leadsTo: er, leadsFrom: null, fireClass: A-0}
      others: [{id: er, type: EngineRoom}]
      verdict: pass
      limit: A-0
    a B class never meets A:
      item: {external: true, leadsTo: er, leadsFrom: null, fireClass: B-30}
      others: [{id: er, type: EngineRoom}]
      verdict: fail
    to another machinery space:
      item: {external: false, leadsTo: er, leadsFrom: aux, fireClass: A-0}
      others: [{id: er, type: EngineRoom}, {id: aux, type: AuxiliaryMachinerySpace}]
      verdict: pass
      limit: A-0
    a galley hatch:
      item: {external: false, leadsTo: galley, leadsFrom: cabin, type: Hatch, fireClass: A-15}
      others: [{id: galley, type: Galley}, {id: cabin, type: Cabin}]
      verdict: fail
      limit: A-30
    wheelhouse to lobby:
      item: {external: false, leadsTo: bridge, leadsFrom: lobby, fireClass: B-15}
      others: [{id: bridge, type: Wheelhouse}, {id: lobby, type: Corridor}]
      verdict: fail
      limit: A-30
    a hold with combustible insulation:
      item: {external: false, leadsTo: er, leadsFrom: hold, fireClass: A-0}
      others: [{id: er, type: EngineRoom}, {id: hold, type: FishHold, coldInsulation: combustible}]
      verdict: fail
      limit: A-30
    a bare hold:
      item: {external: false, leadsTo: er, leadsFrom: hold, fireClass: A-0}
      others: [{id: er, type: EngineRoom}, {id: hold, type: FishHold, coldInsulation: none}]
      verdict: pass
      limit: A-0
    a cabin door:
      item: {external: false, leadsTo: cabin, leadsFrom: lobby}
      others: [{id: cabin, type: Cabin}, {id: lobby, type: Corridor}]
      verdict: not-applicable
    an external galley door:
      item: {external: true, leadsTo: galley, leadsFrom: null}
      others: [{id: galley, type: Galley}]
      verdict: not-applicable
    a plastic hull:
      vessel: {hullMaterial: frp}
      item: {external: true, leadsTo: er, leadsFrom: null}
      others: [{id: er, type: EngineRoom}]
      verdict: not-applicable
    other side not stated:
      item: {external: false, leadsTo: cabin, leadsFrom: null}
      others: [{id: cabin, type: Cabin}]
      verdict: needs-data
      missing: [leadsFrom]

fire-door-self-closing:
  vessel: {hullMaterial: steel}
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
    a galley door:
      item: {selfClosing: false, external: false, leadsTo: galley, leadsFrom: lobby}
      others: [{id: galley, type: Galley}, {id: lobby, type: Corridor}]
      verdict: fail
    an external door:
      item: {selfClosing: false, external: true, leadsTo: er, leadsFrom: null}
      others: [{id: er, type: EngineRoom}]
      verdict: not-applicable
    a cabin door:
      item: {selfClosing: false, external: false, leadsTo: cabin, leadsFrom: lobby}
      others: [{id: cabin, type: Cabin}, {id: lobby, type: Corridor}]
      verdict: not-applicable
    a plastic hull: {vessel: {hullMaterial: frp}, item: {selfClosing: false}, verdict: not-applicable}

fire-openings-few:
  vessel: {hullMaterial: steel}
  cases:
    listed: {verdict: manual}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

fire-penetrations:
  vessel: {hullMaterial: steel}
  cases:
    listed: {verdict: manual}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}
