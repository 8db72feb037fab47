vessel: {type: SmallFishingVessel}

fire-matters-in-other-parts:
  cases:
    listed: {verdict: manual}

fire-boundaries-listed:
  item: {type: EngineRoom}
  others: [{id: cabin, type: Cabin}, {id: deck, type: OpenDeck}]
  cases:
    on the limit:
      others: [{id: cabin, type: Cabin}, {id: deck, type: OpenDeck}, {type: Division, separates: [it, cabin]}]
      verdict: pass
      limit: 1
    only around other spaces:
      others: [{id: cabin, type: Cabin}, {id: deck, type: OpenDeck}, {type: Division, separates: [cabin, deck]}]
      verdict: fail
      actual: 0
    sides not stated:
      others: [{id: cabin, type: Cabin}, {id: deck, type: OpenDeck}, {type: Division}]
      verdict: needs-data
      missing: [separates]
    none: {vessel: {notFitted: [Division]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [Division]}
    a corridor: {vessel: {notFitted: [Division]}, item: {type: Corridor}, verdict: fail}
    a flammables store: {vessel: {notFitted: [Division]}, item: {type: FlammableStore}, verdict: fail}

fire-boundary-at-door-listed:
  item: {type: Door, external: false, leadsTo: room, leadsFrom: cabin}
  others: [{id: room, type: EngineRoom}, {id: cabin, type: Cabin}]
  cases:
    listed:
      others: [{id: room, type: EngineRoom}, {id: cabin, type: Cabin}, {type: Division, separates: [cabin, room]}]
      verdict: pass
    only another side of the galley is listed:
      others:
        - {id: room, type: Galley}
        - {id: cabin, type: Cabin}
        - {id: deck, type: OpenDeck}
        - {type: Division, separates: [room, deck]}
      verdict: fail
    a hatch: {vessel: {notFitted: [Division]}, item: {type: Hatch}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [Division]}
    between cabins: {others: [{id: room, type: Cabin}, {id: cabin, type: Cabin}], verdict: not-applicable}
    an external door: {item: {external: true, leadsFrom: null}, verdict: not-applicable}

fire-containment:
  cases:
    listed: {verdict: manual}

insulation-non-combustible:
  item: {type: Insulation, usedIn: [cabin]}
  others: [{id: cabin, type: Cabin}]
  cases:
    non-combustible: {item: {reactionToFire: non-combustible}, verdict: pass}
    low-flame-spread: {item: {reactionToFire: low-flame-spread}, verdict: fail}
    combustible: {item: {reactionToFire: combustible}, verdict: fail}
    not stated: {verdict: needs-data, missing: [reactionToFire]}
    also in an engine room:
      item: {reactionToFire: low-flame-spread, usedIn: [er]}
      others: [{id: er, type: EngineRoom}]
      verdict: fail
    also in a wheelhouse:
      item: {reactionToFire: low-flame-spread, usedIn: [bridge]}
      others: [{id: bridge, type: Wheelhouse}]
      verdict: fail
    one of several spaces:
      item: {reactionToFire: low-flame-spread, usedIn: [hold, cabin]}
      others: [{id: hold, type: FishHold}, {id: cabin, type: Cabin}]
      verdict: fail
    not in a fish hold:
      item: {reactionToFire: low-flame-spread, usedIn: [hold]}
      others: [{id: hold, type: FishHold}]
      verdict: not-applicable
    not in a cold store:
      item: {reactionToFire: low-flame-spread, usedIn: [cold]}
      others: [{id: cold, type: ColdStore}]
      verdict: not-applicable
    no space stated: {item: {reactionToFire: low-flame-spread, usedIn: null}, verdict: needs-data}

insulation-oil-proof:
  item: {type: Insulation, usedIn: [er]}
  others: [{id: er, type: EngineRoom}]
  cases:
    it is so: {item: {oilProofFacing: true}, verdict: pass}
    it is not so: {item: {oilProofFacing: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [oilProofFacing]}
    also in an auxiliary machinery space:
      item: {oilProofFacing: false, usedIn: [aux]}
      others: [{id: aux, type: AuxiliaryMachinerySpace}]
      verdict: fail
    one of several spaces:
      item: {oilProofFacing: false, usedIn: [cabin, er]}
      others: [{id: cabin, type: Cabin}, {id: er, type: EngineRoom}]
      verdict: fail
    not in a cabin:
      item: {oilProofFacing: false, usedIn: [cabin]}
      others: [{id: cabin, type: Cabin}]
      verdict: not-applicable
    no space stated: {item: {oilProofFacing: false, usedIn: null}, verdict: needs-data}

cold-space-lining:
  item: {type: FishHold, coldInsulation: combustible}
  cases:
    steel: {item: {coldLining: steel}, verdict: pass}
    low-flame-spread-plywood: {item: {coldLining: low-flame-spread-plywood}, verdict: pass}
    other: {item: {coldLining: other}, verdict: fail}
    none: {item: {coldLining: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [coldLining]}
    not for non-combustible: {item: {coldLining: other, coldInsulation: non-combustible}, verdict: not-applicable}
    not for none: {item: {coldLining: other, coldInsulation: none}, verdict: not-applicable}
    combustible insulation that is listed as an item:
      item: {coldLining: other, coldInsulation: null}
      others: [{type: Insulation, usedIn: [it], reactionToFire: low-flame-spread}]
      verdict: fail

deck-covering-flame-spread:
  item: {type: DeckCovering, usedIn: [cabin]}
  others: [{id: cabin, type: Cabin}]
  cases:
    non-combustible: {item: {reactionToFire: non-combustible}, verdict: pass}
    low-flame-spread: {item: {reactionToFire: low-flame-spread}, verdict: pass}
    combustible: {item: {reactionToFire: combustible}, verdict: fail}
    not stated: {verdict: needs-data, missing: [reactionToFire]}
    also in a galley:
      item: {reactionToFire: combustible, usedIn: [galley]}
      others: [{id: galley, type: Galley}]
      verdict: fail
    also in a wheelhouse:
      item: {reactionToFire: combustible, usedIn: [bridge]}
      others: [{id: bridge, type: Wheelhouse}]
      verdict: fail
    one of several spaces:
      item: {reactionToFire: combustible, usedIn: [er, cabin]}
      others: [{id: er, type: EngineRoom}, {id: cabin, type: Cabin}]
      verdict: fail
    not in an engine room:
      item: {reactionToFire: combustible, usedIn: [er]}
      others: [{id: er, type: EngineRoom}]
      verdict: not-applicable
    not in a fish hold:
      item: {reactionToFire: combustible, usedIn: [hold]}
      others: [{id: hold, type: FishHold}]
      verdict: not-applicable
    no space stated: {item: {reactionToFire: combustible, usedIn: null}, verdict: needs-data}

deck-covering-smoke:
  item: {type: DeckCovering, usedIn: [cabin]}
  others: [{id: cabin, type: Cabin}]
  cases:
    it is so: {item: {lowSmoke: true}, verdict: pass}
    it is not so: {item: {lowSmoke: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [lowSmoke]}
    also in a galley: {item: {lowSmoke: false, usedIn: [galley]}, others: [{id: galley, type: Galley}], verdict: fail}
    also in a wheelhouse:
      item: {lowSmoke: false, usedIn: [bridge]}
      others: [{id: bridge, type: Wheelhouse}]
      verdict: fail
    one of several spaces:
      item: {lowSmoke: false, usedIn: [er, cabin]}
      others: [{id: er, type: EngineRoom}, {id: cabin, type: Cabin}]
      verdict: fail
    not in an engine room:
      item: {lowSmoke: false, usedIn: [er]}
      others: [{id: er, type: EngineRoom}]
      verdict: not-applicable
    not in a fish hold:
      item: {lowSmoke: false, usedIn: [hold]}
      others: [{id: hold, type: FishHold}]
      verdict: not-applicable
    no space stated: {item: {lowSmoke: false, usedIn: null}, verdict: needs-data}

surface-flame-spread:
  item: {type: SurfaceFinish, usedIn: [cabin]}
  others: [{id: cabin, type: Cabin}]
  cases:
    non-combustible: {item: {reactionToFire: non-combustible}, verdict: pass}
    low-flame-spread: {item: {reactionToFire: low-flame-spread}, verdict: pass}
    combustible: {item: {reactionToFire: combustible}, verdict: fail}
    not stated: {verdict: needs-data, missing: [reactionToFire]}
    also in a galley:
      item: {reactionToFire: combustible, usedIn: [galley]}
      others: [{id: galley, type: Galley}]
      verdict: fail
    also in a wheelhouse:
      item: {reactionToFire: combustible, usedIn: [bridge]}
      others: [{id: bridge, type: Wheelhouse}]
      verdict: fail
    one of several spaces:
      item: {reactionToFire: combustible, usedIn: [er, cabin]}
      others: [{id: er, type: EngineRoom}, {id: cabin, type: Cabin}]
      verdict: fail
    not in an engine room:
      item: {reactionToFire: combustible, usedIn: [er]}
      others: [{id: er, type: EngineRoom}]
      verdict: not-applicable
    not in a fish hold:
      item: {reactionToFire: combustible, usedIn: [hold]}
      others: [{id: hold, type: FishHold}]
      verdict: not-applicable
    no space stated: {item: {reactionToFire: combustible, usedIn: null}, verdict: needs-data}

lining-non-combustible:
  item: {type: Lining, usedIn: [cabin]}
  others: [{id: cabin, type: Cabin}]
  cases:
    non-combustible: {item: {reactionToFire: non-combustible}, verdict: pass}
    low-flame-spread: {item: {reactionToFire: low-flame-spread}, verdict: fail}
    combustible: {item: {reactionToFire: combustible}, verdict: fail}
    not stated: {verdict: needs-data, missing: [reactionToFire]}
    a hold may be lined with plywood:
      item: {reactionToFire: low-flame-spread, usedIn: [hold]}
      others: [{id: hold, type: FishHold}]
      verdict: pass
    so may a cold store:
      item: {reactionToFire: low-flame-spread, usedIn: [cold]}
      others: [{id: cold, type: ColdStore}]
      verdict: pass
    but not with untreated plywood:
      item: {reactionToFire: combustible, usedIn: [hold]}
      others: [{id: hold, type: FishHold}]
      verdict: fail
    the same plywood in a cabin too:
      item: {reactionToFire: low-flame-spread, usedIn: [hold, cabin]}
      others: [{id: hold, type: FishHold}, {id: cabin, type: Cabin}]
      verdict: fail

draught-stop-spacing:
  item: {type: Lining, usedIn: [cabin]}
  others: [{id: cabin, type: Cabin}]
  cases:
    on the limit: {item: {draughtStopSpacing: 7}, verdict: pass, limit: 7}
    too much: {item: {draughtStopSpacing: 7.1}, verdict: fail}
    not stated: {verdict: needs-data, missing: [draughtStopSpacing]}
    also in a galley:
      item: {draughtStopSpacing: 7.1, usedIn: [galley]}
      others: [{id: galley, type: Galley}]
      verdict: fail
    also in a wheelhouse:
      item: {draughtStopSpacing: 7.1, usedIn: [bridge]}
      others: [{id: bridge, type: Wheelhouse}]
      verdict: fail
    one of several spaces:
      item: {draughtStopSpacing: 7.1, usedIn: [er, cabin]}
      others: [{id: er, type: EngineRoom}, {id: cabin, type: Cabin}]
      verdict: fail
    not in an engine room:
      item: {draughtStopSpacing: 7.1, usedIn: [er]}
      others: [{id: er, type: EngineRoom}]
      verdict: not-applicable
    not in a fish hold:
      item: {draughtStopSpacing: 7.1, usedIn: [hold]}
      others: [{id: hold, type: FishHold}]
      verdict: not-applicable
    no space stated: {item: {draughtStopSpacing: 7.1, usedIn: null}, verdict: needs-data}

finish-smoke:
  item: {type: SurfaceFinish, usedIn: [cabin]}
  others: [{id: cabin, type: Cabin}]
  cases:
    it is so: {item: {lowSmoke: true}, verdict: pass}
    it is not so: {item: {lowSmoke: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [lowSmoke]}
    also in a galley: {item: {lowSmoke: false, usedIn: [galley]}, others: [{id: galley, type: Galley}], verdict: fail}
    also in a wheelhouse:
      item: {lowSmoke: false, usedIn: [bridge]}
      others: [{id: bridge, type: Wheelhouse}]
      verdict: fail
    one of several spaces:
      item: {lowSmoke: false, usedIn: [er, cabin]}
      others: [{id: er, type: EngineRoom}, {id: cabin, type: Cabin}]
      verdict: fail
    not in an engine room:
      item: {lowSmoke: false, usedIn: [er]}
      others: [{id: er, type: EngineRoom}]
      verdict: not-applicable
    not in a fish hold:
      item: {lowSmoke: false, usedIn: [hold]}
      others: [{id: hold, type: FishHold}]
      verdict: not-applicable
    no space stated: {item: {lowSmoke: false, usedIn: null}, verdict: needs-data}

interior-material-certificates:
  cases:
    listed: {verdict: manual}

plastic-pipes-fire:
  cases:
    listed: {verdict: manual}
