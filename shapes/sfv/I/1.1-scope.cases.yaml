vessel: {type: SmallFishingVessel}

scope-least-length:
  cases:
    exactly 12 m is covered: {vessel: {length: 12}, verdict: pass, limit: 12}
    11.9 m is too short: {vessel: {length: 11.9, lengthOverall: 13}, verdict: fail}
    a short length overall settles it: {vessel: {lengthOverall: 11.5}, verdict: fail, actual: 11.5}
    a longer length overall settles nothing: {vessel: {lengthOverall: 13}, verdict: needs-data, missing: [length]}

scope-greatest-length:
  cases:
    exactly 24 m is covered: {vessel: {length: 24, lengthOverall: 27}, verdict: pass, limit: 24}
    24.1 m is too long: {vessel: {length: 24.1}, verdict: fail}
    a short length overall settles it: {vessel: {lengthOverall: 23}, verdict: pass}
    a longer length overall settles nothing: {vessel: {lengthOverall: 26}, verdict: needs-data, missing: [length]}

scope-least-power:
  cases:
    on the limit: {vessel: {enginePower: 55}, verdict: pass, limit: 55}
    too weak: {vessel: {enginePower: 54}, verdict: fail}
    no power given: {verdict: needs-data, missing: [enginePower]}

scope-greatest-power:
  cases:
    on the limit: {vessel: {enginePower: 375}, verdict: pass, limit: 375}
    too strong: {vessel: {enginePower: 376}, verdict: fail}
    no power given: {verdict: needs-data, missing: [enginePower]}

stated-engine-power:
  vessel: {enginePower: 370}
  item: {type: MainEngine, power: 185.2, quantity: 2}
  cases:
    the total of both: {verdict: pass, limit: 370}
    just short: {vessel: {enginePower: 369}, verdict: fail}
    a third engine takes it out of scope: {others: [{type: MainEngine, power: 100}], verdict: fail, limit: 470}
    an auxiliary engine does not count: {others: [{type: AuxiliaryEngine, power: 100}], verdict: pass, limit: 370}
    one engine has no power: {others: [{type: MainEngine}], verdict: needs-data, missing: [power]}

scope-decked:
  cases:
    decked: {vessel: {decked: true}, verdict: pass}
    an open boat: {vessel: {decked: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [decked]}
