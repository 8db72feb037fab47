vessel: {type: SmallFishingVessel}

parachute-flares:
  cases:
    on the limit: {others: [{type: ParachuteFlare, quantity: 6}], verdict: pass, limit: 6}
    one short: {others: [{type: ParachuteFlare, quantity: 5}], verdict: fail}
    none fitted: {vessel: {notFitted: [ParachuteFlare]}, verdict: fail}
    not mentioned: {verdict: needs-data, limit: 6, missing: [ParachuteFlare]}

parachute-flares-at-bridge:
  cases:
    on and near the bridge:
      others:
        - {type: ParachuteFlare, quantity: 4, location: bridge}
        - {type: ParachuteFlare, quantity: 2, location: near-bridge}
      verdict: pass
      limit: 6
    one kept elsewhere:
      others: [{type: ParachuteFlare, quantity: 5, location: bridge}, {type: ParachuteFlare, location: elsewhere}]
      verdict: fail
      actual: 5
    no stowage given: {others: [{type: ParachuteFlare, quantity: 6}], verdict: needs-data, missing: [location]}

survival-craft-radios:
  cases:
    on the limit: {others: [{type: PortableVhfRadio, quantity: 2}], verdict: pass, limit: 2}
    one short: {others: [{type: PortableVhfRadio, quantity: 1}], verdict: fail}
    none fitted: {vessel: {notFitted: [PortableVhfRadio]}, verdict: fail}
    not mentioned: {verdict: needs-data, limit: 2, missing: [PortableVhfRadio]}

radar-transponders:
  cases:
    on the limit: {others: [{type: RadarTransponder, quantity: 1}], verdict: pass, limit: 1}
    none fitted: {vessel: {notFitted: [RadarTransponder]}, verdict: fail}
    not mentioned: {verdict: needs-data, limit: 1, missing: [RadarTransponder]}

survival-craft-radio-type:
  item: {type: PortableVhfRadio}
  cases:
    on the checklist: {verdict: manual}

general-emergency-alarm:
  cases:
    on the limit: {others: [{type: GeneralAlarm, quantity: 1}], verdict: pass, limit: 1}
    none fitted: {vessel: {notFitted: [GeneralAlarm]}, verdict: fail}
    not mentioned: {verdict: needs-data, limit: 1, missing: [GeneralAlarm]}

lifebuoys:
  cases:
    on the limit: {others: [{type: Lifebuoy, quantity: 4}], verdict: pass, limit: 4}
    one short: {others: [{type: Lifebuoy, quantity: 3}], verdict: fail}
    none fitted: {vessel: {notFitted: [Lifebuoy]}, verdict: fail}
    not mentioned: {verdict: needs-data, limit: 4, missing: [Lifebuoy]}

lifebuoys-each-side:
  cases:
    one to port:
      others: [{type: Lifebuoy, side: port}, {type: Lifebuoy, side: starboard, quantity: 3}]
      verdict: pass
      limit: 1
      actual: 1
    shared evenly: {others: [{type: Lifebuoy, side: both, quantity: 4}], verdict: pass, actual: 2}
    all on one side: {others: [{type: Lifebuoy, side: port, quantity: 4}], verdict: fail}
    no side given: {others: [{type: Lifebuoy, quantity: 4}], verdict: needs-data, missing: [side]}
    none fitted: {vessel: {notFitted: [Lifebuoy]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [Lifebuoy]}

lifebuoy-at-stern:
  cases:
    one aft: {others: [{type: Lifebuoy, nearStern: true}, {type: Lifebuoy, quantity: 3}], verdict: pass, limit: 1}
    none aft: {others: [{type: Lifebuoy, nearStern: false, quantity: 4}], verdict: fail}
    not stated: {others: [{type: Lifebuoy, quantity: 4}], verdict: needs-data, missing: [nearStern]}

lifebuoy-not-lashed:
  item: {type: Lifebuoy}
  cases:
    as required: {item: {lashed: false}, verdict: pass}
    the opposite: {item: {lashed: true}, verdict: fail}
    not stated: {verdict: needs-data, missing: [lashed]}

lifebuoy-lines:
  cases:
    one each side:
      others:
        - {type: Lifebuoy, side: both, quantity: 2, lineLength: 30}
        - {type: Lifebuoy, quantity: 2, lineLength: 0}
      verdict: pass
      limit: 1
    one line is short:
      others: [{type: Lifebuoy, side: port, lineLength: 30}, {type: Lifebuoy, side: starboard, lineLength: 29.9}]
      verdict: fail
    no length given: {others: [{type: Lifebuoy, side: both, quantity: 4}], verdict: needs-data, missing: [lineLength]}

lifebuoy-signals:
  cases:
    two of four:
      others:
        - {type: Lifebuoy, quantity: 2, buoySignal: light-and-smoke}
        - {type: Lifebuoy, quantity: 2, buoySignal: none}
      verdict: pass
      limit: 2
    two of five:
      others:
        - {type: Lifebuoy, quantity: 2, buoySignal: light-and-smoke}
        - {type: Lifebuoy, quantity: 3, buoySignal: light}
      verdict: fail
      limit: 3
    not stated: {others: [{type: Lifebuoy, quantity: 4}], verdict: needs-data, limit: 2, missing: [buoySignal]}

lifebuoy-lights-balanced:
  cases:
    one each side:
      others:
        - {type: Lifebuoy, side: port, buoySignal: light}
        - {type: Lifebuoy, side: starboard, buoySignal: light-and-smoke}
        - {type: Lifebuoy, quantity: 2, buoySignal: none}
      verdict: pass
      limit: 1
    the further lights are both to port:
      others:
        - {type: Lifebuoy, side: both, quantity: 2, buoySignal: light-and-smoke}
        - {type: Lifebuoy, side: port, quantity: 2, buoySignal: light}
      verdict: fail
      actual: 1
      limit: 2
    an odd one over: {others: [{type: Lifebuoy, side: both, quantity: 3, buoySignal: light}], verdict: pass, limit: 1}
    no side given: {others: [{type: Lifebuoy, quantity: 2, buoySignal: light}], verdict: needs-data, missing: [side]}

lifebuoy-signals-balanced:
  cases:
    one each side:
      others:
        - {type: Lifebuoy, side: port, buoySignal: light-and-smoke}
        - {type: Lifebuoy, side: starboard, buoySignal: light-and-smoke}
        - {type: Lifebuoy, buoySignal: none}
      verdict: pass
      limit: 1
    smoke to starboard only:
      others:
        - {type: Lifebuoy, side: port, quantity: 2, buoySignal: light}
        - {type: Lifebuoy, side: starboard, quantity: 2, buoySignal: light-and-smoke}
      verdict: fail
      actual: 0
    on neither side:
      others: [{type: Lifebuoy, side: centreline, quantity: 2, buoySignal: light-and-smoke}]
      verdict: fail
    an odd one over:
      others: [{type: Lifebuoy, side: both, quantity: 3, buoySignal: light-and-smoke}]
      verdict: pass
      limit: 1
    no side given:
      others: [{type: Lifebuoy, quantity: 2, buoySignal: light-and-smoke}]
      verdict: needs-data
      missing: [side]

signal-lifebuoy-without-line:
  item: {type: Lifebuoy, buoySignal: light}
  cases:
    on the limit: {item: {lineLength: 0}, verdict: pass, limit: 0}
    just over: {item: {lineLength: 0.1}, verdict: fail}
    not stated: {verdict: needs-data, limit: 0, missing: [lineLength]}
    a plain buoy: {item: {buoySignal: none, lineLength: 30}, verdict: not-applicable}

lifejackets:
  vessel: {personsOnBoard: 6, personsOnWatch: 2}
  cases:
    everyone and the watch: {others: [{type: Lifejacket, quantity: 8}], verdict: pass, limit: 8}
    one short: {others: [{type: Lifejacket, quantity: 7}, {type: ImmersionSuit, quantity: 6}], verdict: fail}
    suits serve instead:
      others: [{type: Lifejacket, quantity: 2}, {type: ImmersionSuit, quantity: 6, servesAsLifejacket: true}]
      verdict: pass
      limit: 2
    too few such suits:
      others: [{type: Lifejacket, quantity: 3}, {type: ImmersionSuit, quantity: 5, servesAsLifejacket: true}]
      verdict: fail
      limit: 8
    no watch given:
      vessel: {personsOnWatch: null}
      others: [{type: Lifejacket, quantity: 8}]
      verdict: needs-data
      missing: [personsOnWatch]

lifejackets-on-bridge:
  cases:
    one on the bridge:
      others:
        - {id: bridge, type: Wheelhouse}
        - {type: Lifejacket, quantity: 1, locatedIn: bridge}
        - {type: Lifejacket, quantity: 6}
      verdict: pass
      limit: 1
    all in the cabin:
      others: [{id: cabin, type: Cabin}, {type: Lifejacket, quantity: 7, locatedIn: cabin}]
      verdict: fail
    no stowage given: {others: [{type: Lifejacket, quantity: 7}], verdict: needs-data, missing: [locatedIn]}

lifejackets-at-watch-stations:
  cases:
    on the checklist: {verdict: manual}

lifejacket-stowage:
  item: {type: Lifejacket}
  cases:
    on the checklist: {verdict: manual}

immersion-suits:
  vessel: {personsOnBoard: 6}
  cases:
    one each: {others: [{type: ImmersionSuit, quantity: 6}], verdict: pass, limit: 6}
    one short: {others: [{type: ImmersionSuit, quantity: 5}], verdict: fail}
    boarding from exactly 2 m:
      vessel: {embarkationHeight: 2, warmClimateOnly: false}
      others: [{type: ImmersionSuit, quantity: 5}]
      verdict: fail
    boarding from lower: {vessel: {embarkationHeight: 1.99}, verdict: not-applicable}
    warm climates: {vessel: {warmClimateOnly: true}, verdict: not-applicable}
    not mentioned: {verdict: needs-data, limit: 6, missing: [ImmersionSuit]}
