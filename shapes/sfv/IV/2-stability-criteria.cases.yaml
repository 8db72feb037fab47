vessel: {type: SmallFishingVessel}

navigation-area:
  cases:
    R3 below 15 m: {vessel: {length: 14.9, navigationArea: R3}, verdict: pass}
    R2 below 15 m: {vessel: {length: 14.9, navigationArea: R2}, verdict: fail}
    R2 at 15 m: {vessel: {length: 15, navigationArea: R2}, verdict: pass}
    R1 at 20 m: {vessel: {length: 20, navigationArea: R1}, verdict: fail}
    R1 above 20 m: {vessel: {length: 20.1, navigationArea: R1}, verdict: pass}
    no restriction: {vessel: {length: 23, navigationArea: unrestricted}, verdict: fail}
    not stated: {vessel: {length: 18}, verdict: needs-data, missing: [navigationArea]}

sea-state:
  cases:
    below 15 m: {vessel: {length: 14.9, maxSeaState: 5}, verdict: fail, limit: 4}
    at 15 m: {vessel: {length: 15, maxSeaState: 5}, verdict: pass, limit: 5}
    at 20 m: {vessel: {length: 20, maxSeaState: 6}, verdict: fail, limit: 5}
    above 20 m: {vessel: {length: 20.1, maxSeaState: 6}, verdict: pass, limit: 6}
    not stated: {vessel: {length: 18}, verdict: needs-data, missing: [maxSeaState]}

operating-restrictions:
  cases:
    always listed: {verdict: manual}

gz-area-to-30:
  item: {type: LoadingCondition}
  cases:
    just enough: {item: {gz: [[0, 0], [30, 0.211]]}, verdict: pass, limit: 0.055, actual: 0.05524}
    just too little: {item: {gz: [[0, 0], [30, 0.209]]}, verdict: fail}
    the curve ends early: {item: {gz: [[0, 0], [25, 0.5]]}, verdict: needs-data, missing: [gz]}
    a listed light ship is checked: {item: {condition: light-ship, gz: [[0, 0], [30, 0.1]]}, verdict: fail}

gz-area-to-40:
  item: {type: LoadingCondition}
  cases:
    just enough: {item: {gz: [[0, 0], [40, 0.259]]}, verdict: pass, limit: 0.09, actual: 0.09041}
    just too little: {item: {gz: [[0, 0], [40, 0.257]]}, verdict: fail}
    the curve ends early: {item: {gz: [[0, 0], [25, 0.5]]}, verdict: needs-data, missing: [gz]}

gz-area-30-to-40:
  item: {type: LoadingCondition}
  cases:
    just enough: {item: {gz: [[0, 0], [30, 0.17], [40, 0.175]]}, verdict: pass, limit: 0.03, actual: 0.03011}
    just too little: {item: {gz: [[0, 0], [30, 0.17], [40, 0.173]]}, verdict: fail}
    the curve ends early: {item: {gz: [[0, 0], [25, 0.5]]}, verdict: needs-data, missing: [gz]}

gz-maximum:
  vessel: {fishingMethod: trawl}
  item: {type: LoadingCondition, condition: departure, gz: [[0, 0], [35, 0.22], [70, 0]]}
  cases:
    a trawler on the limit: {item: {gz: [[0, 0], [35, 0.23], [70, 0]]}, verdict: pass, limit: 0.23}
    a trawler below it: {verdict: fail, limit: 0.23}
    a longliner on the limit: {vessel: {fishingMethod: [longline, trap]}, verdict: pass, limit: 0.22}
    a longliner that also seines: {vessel: {fishingMethod: [longline, seine]}, verdict: fail, limit: 0.23}
    an unlisted method: {vessel: {fishingMethod: other}, verdict: fail, limit: 0.23}
    while fishing: {item: {condition: fishing}, verdict: not-applicable}
    no method: {vessel: {fishingMethod: null}, verdict: needs-data, missing: [fishingMethod]}
    the curve is still rising: {item: {gz: [[0, 0], [40, 0.3]]}, verdict: needs-data, missing: [gz]}
    centimetres given for metres: {item: {gz: [[0, 0], [35, 18], [70, 0]]}, verdict: manual}

gz-maximum-fishing:
  item: {type: LoadingCondition, condition: fishing}
  cases:
    just above: {item: {gz: [[0, 0], [35, 0.201], [70, 0]]}, verdict: pass, limit: 0.2}
    exactly 0.2 m: {item: {condition: hauling, gz: [[0, 0], [35, 0.2], [70, 0]]}, verdict: fail}
    on passage: {item: {condition: departure}, verdict: not-applicable}
    no curve: {verdict: needs-data, missing: [gz]}
    centimetres given for metres: {item: {gz: [[0, 0], [35, 18], [70, 0]]}, verdict: manual}

gz-peak-angle-2020:
  item: {type: LoadingCondition}
  cases:
    just past 30°: {item: {gz: [[0, 0], [31, 0.3], [70, 0]]}, verdict: pass, limit: 30}
    exactly 30°: {item: {gz: [[0, 0], [30, 0.3], [70, 0]]}, verdict: fail}
    25° with a justification:
      vessel: {earlyPeakJustification: true}
      item: {gz: [[0, 0], [25, 0.3], [70, 0]]}
      verdict: manual
    24° with a justification:
      vessel: {earlyPeakJustification: true}
      item: {gz: [[0, 0], [24, 0.3], [70, 0]]}
      verdict: fail
    35° with a justification:
      vessel: {earlyPeakJustification: true}
      item: {gz: [[0, 0], [35, 0.3], [70, 0]]}
      verdict: pass
    no curve: {verdict: needs-data, missing: [gz]}

gz-peak-angle-2022:
  vessel: {breadth: 7.5, depth: 3}
  item: {type: LoadingCondition}
  cases:
    just past 30°: {item: {gz: [[0, 0], [31, 0.3], [70, 0]]}, verdict: pass, limit: 30}
    exactly 30°: {item: {gz: [[0, 0], [30, 0.3], [70, 0]]}, verdict: fail}
    25° with a justification:
      vessel: {earlyPeakJustification: true}
      item: {gz: [[0, 0], [25, 0.3], [70, 0]]}
      verdict: manual
    24° with a justification:
      vessel: {earlyPeakJustification: true}
      item: {gz: [[0, 0], [24, 0.3], [70, 0]]}
      verdict: fail
    35° with a justification:
      vessel: {earlyPeakJustification: true}
      item: {gz: [[0, 0], [35, 0.3], [70, 0]]}
      verdict: pass
    no curve: {verdict: needs-data, missing: [gz]}
    a wide vessel: {vessel: {breadth: 7.6}, item: {gz: [[0, 0], [20, 0.3], [70, 0]]}, verdict: not-applicable}

gz-at-60:
  vessel: {fishingMethod: trawl}
  item: {type: LoadingCondition}
  cases:
    a trawler on the limit: {item: {gz: [[0, 0], [35, 0.3], [60, 0.1]]}, verdict: pass, limit: 0.1}
    a trawler below it: {item: {gz: [[0, 0], [35, 0.3], [60, 0.099]]}, verdict: fail}
    a trap boat on the limit:
      vessel: {fishingMethod: trap}
      item: {gz: [[0, 0], [35, 0.3], [60, 0.05]]}
      verdict: pass
      limit: 0.05
    the curve ends at 55°: {item: {gz: [[0, 0], [35, 0.3], [55, 0.2]]}, verdict: needs-data, missing: [gz]}

gz-peak-angle-wide:
  vessel: {breadth: 7.6, depth: 3}
  item: {type: LoadingCondition}
  cases:
    on the limit: {item: {gz: [[0, 0], [15, 0.3], [70, 0]]}, verdict: pass, limit: 15}
    too early: {item: {gz: [[0, 0], [14, 0.3], [70, 0]]}, verdict: fail}
    a ratio of exactly 2.5: {vessel: {breadth: 7.5}, verdict: not-applicable}
    no depth: {vessel: {depth: null}, item: {gz: [[0, 0], [20, 0.3], [70, 0]]}, verdict: needs-data, missing: [depth]}

gz-area-wide:
  vessel: {breadth: 7.6, depth: 3}
  item: {type: LoadingCondition}
  cases:
    a maximum at 15°: {item: {gz: [[0, 0], [15, 0.54], [70, 0]]}, verdict: pass, limit: 0.07, actual: 0.07069}
    a maximum at 20°: {item: {gz: [[0, 0], [20, 0.37], [70, 0]]}, verdict: fail, limit: 0.065, actual: 0.06458}
    a maximum at 40° counts to 30° only:
      item: {gz: [[0, 0], [40, 0.27], [70, 0]]}
      verdict: fail
      limit: 0.055
      actual: 0.05301
    short at 25°: {item: {gz: [[0, 0], [25, 0.27], [70, 0]]}, verdict: fail, limit: 0.06}
    short at 25°, with a justification:
      vessel: {earlyPeakJustification: true}
      item: {gz: [[0, 0], [25, 0.27], [70, 0]]}
      verdict: manual
    a ratio of exactly 2.5: {vessel: {breadth: 7.5}, verdict: not-applicable}
    no curve: {verdict: needs-data, missing: [gz]}

flooding-angle:
  item: {type: LoadingCondition}
  cases:
    on the limit: {item: {floodingAngle: 40}, verdict: pass, limit: 40}
    past the limit: {item: {floodingAngle: 39.5}, verdict: fail}
    not stated: {verdict: needs-data, missing: [floodingAngle]}

boom-heel:
  item: {type: LoadingCondition, condition: hauling, haulingGear: cargo-boom}
  cases:
    on the limit: {item: {staticHeel: 10}, verdict: pass, limit: 10}
    too much: {item: {staticHeel: 10.2}, verdict: fail}
    hauling by winch: {item: {haulingGear: winch}, verdict: not-applicable}
    on passage: {item: {condition: departure, haulingGear: null}, verdict: not-applicable}
    no heel: {verdict: needs-data, missing: [staticHeel]}

boom-heel-deck-edge:
  item: {type: LoadingCondition, condition: hauling, haulingGear: cargo-boom, deckImmersionAngle: 8}
  cases:
    on the limit: {item: {staticHeel: 8}, verdict: pass, limit: 8}
    the deck is under water: {item: {staticHeel: 8.2}, verdict: fail}
    hauling by winch: {item: {haulingGear: winch}, verdict: not-applicable}
    on passage: {item: {condition: departure, haulingGear: null}, verdict: not-applicable}
    no heel: {verdict: needs-data, missing: [staticHeel]}

metacentric-height:
  item: {type: LoadingCondition, condition: departure}
  cases:
    on the limit: {item: {gm: 0.5}, verdict: pass, limit: 0.5}
    too low: {item: {gm: 0.49}, verdict: fail}
    light ship: {item: {condition: light-ship}, verdict: not-applicable}
    hauling: {item: {condition: hauling}, verdict: not-applicable}
    an unnamed condition: {item: {condition: null, gm: 0.4}, verdict: needs-data, missing: [condition]}
    centimetres given for metres: {item: {gm: 30}, verdict: manual}

metacentric-height-fishing:
  item: {type: LoadingCondition, condition: fishing}
  cases:
    on the limit: {item: {gm: 0.35}, verdict: pass, limit: 0.35}
    too low while hauling: {item: {condition: hauling, gm: 0.34}, verdict: fail}
    on passage: {item: {condition: departure}, verdict: not-applicable}
    not stated: {verdict: needs-data, missing: [gm]}
    centimetres given for metres: {item: {gm: 30}, verdict: manual}

deck-ice-load:
  cases:
    on the limit: {vessel: {deckIceLoad: 40}, verdict: pass, limit: 40}
    too little: {vessel: {deckIceLoad: 30}, verdict: fail}
    warm waters: {vessel: {operatesInIcing: false}, verdict: not-applicable}
    not stated: {verdict: needs-data, missing: [deckIceLoad]}

icing-calculation:
  cases:
    not stated: {verdict: manual}
    warm waters: {vessel: {operatesInIcing: false}, verdict: not-applicable}
