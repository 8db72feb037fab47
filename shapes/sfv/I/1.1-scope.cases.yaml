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

scope-decked:
  cases:
    decked: {vessel: {decked: true}, verdict: pass}
    an open boat: {vessel: {decked: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [decked]}
