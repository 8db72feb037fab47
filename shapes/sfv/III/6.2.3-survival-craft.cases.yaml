vessel: {type: SmallFishingVessel}

liferafts-each-side:
  vessel: {personsOnBoard: 6}
  cases:
    a movable raft each side:
      others: [{type: Liferaft, ratedPersons: 6, side: both, transferable: true, quantity: 2}]
      verdict: pass
      limit: 6
    fixed rafts for half as many again:
      others:
        - {type: Liferaft, ratedPersons: 9, side: port, transferable: false}
        - {type: Liferaft, ratedPersons: 9, side: starboard, transferable: false}
      verdict: pass
      limit: 9
    fixed rafts for everyone:
      others: [{type: Liferaft, ratedPersons: 6, side: both, transferable: false, quantity: 2}]
      verdict: manual
      limit: 9
    one raft for everyone:
      others: [{type: Liferaft, ratedPersons: 6, side: centreline, transferable: true}]
      verdict: manual
      actual: 0
    too few in all: {others: [{type: Liferaft, ratedPersons: 4, side: port, transferable: true}], verdict: fail}
    no side given: {others: [{type: Liferaft, ratedPersons: 6, quantity: 2}], verdict: needs-data, missing: [side]}
    none fitted: {vessel: {notFitted: [Liferaft]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [Liferaft]}

liferafts-after-loss:
  vessel: {personsOnBoard: 6}
  item: {type: Liferaft, ratedPersons: 6, side: port, transferable: true}
  cases:
    the other raft can be moved:
      others: [{type: Liferaft, ratedPersons: 6, side: starboard, transferable: true}]
      verdict: pass
      limit: 6
      actual: 6
    the other raft is fixed:
      others: [{type: Liferaft, ratedPersons: 6, side: starboard, transferable: false}]
      verdict: manual
      actual: 0
    two fixed rafts each side: {item: {side: both, quantity: 4, transferable: false}, verdict: pass, actual: 6}
    too few in all: {item: {ratedPersons: 4}, verdict: fail}
    no capacity given: {item: {ratedPersons: null}, verdict: needs-data, missing: [ratedPersons]}

liferaft-capacity:
  vessel: {personsOnBoard: 8}
  cases:
    on the limit: {others: [{type: Liferaft, ratedPersons: 4, quantity: 2}], verdict: pass, limit: 8}
    too few: {others: [{type: Liferaft, ratedPersons: 6}], verdict: fail}
    no capacity given: {others: [{type: Liferaft}], verdict: needs-data, limit: 8, missing: [ratedPersons]}
    none fitted: {vessel: {notFitted: [Liferaft]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [Liferaft]}

rescue-boat:
  cases:
    on the limit: {others: [{type: RescueBoat, quantity: 1}], verdict: pass, limit: 1}
    none fitted: {vessel: {notFitted: [RescueBoat]}, verdict: fail}
    not mentioned: {verdict: needs-data, limit: 1, missing: [RescueBoat]}

line-thrower:
  cases:
    on the limit: {others: [{type: LineThrower, quantity: 1}], verdict: pass, limit: 1}
    none fitted: {vessel: {notFitted: [LineThrower]}, verdict: fail}
    not mentioned: {verdict: needs-data, limit: 1, missing: [LineThrower]}

line-thrower-rockets:
  item: {type: LineThrower}
  cases:
    on the limit: {item: {rockets: 2}, verdict: pass, limit: 2}
    just under: {item: {rockets: 1}, verdict: fail}
    not stated: {verdict: needs-data, limit: 2, missing: [rockets]}

line-thrower-lines:
  item: {type: LineThrower}
  cases:
    on the limit: {item: {throwingLines: 2}, verdict: pass, limit: 2}
    just under: {item: {throwingLines: 1}, verdict: fail}
    not stated: {verdict: needs-data, limit: 2, missing: [throwingLines]}

line-thrower-line-length:
  item: {type: LineThrower}
  cases:
    on the limit: {item: {lineLength: 230}, verdict: pass, limit: 230}
    just under: {item: {lineLength: 229}, verdict: fail}
    not stated: {verdict: needs-data, limit: 230, missing: [lineLength]}

signal-and-alarm-approval:
  cases:
    on the checklist: {verdict: manual}

life-saving-approval:
  cases:
    on the checklist: {verdict: manual}

survival-craft-stowage:
  item: {type: Liferaft}
  cases:
    on the checklist: {verdict: manual}
