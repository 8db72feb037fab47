vessel: {type: HighSpeedCraft}

crew-access-to-passengers:
  cases:
    on the checklist: {verdict: manual}

evacuation-demonstration:
  cases:
    on the checklist: {verdict: manual}

escape-marking:
  item: {type: PublicSpace, escapeMarking: marked-and-lit}
  cases:
    marked-and-lit: {verdict: pass}
    marked: {item: {escapeMarking: marked}, verdict: fail}
    none: {item: {escapeMarking: none}, verdict: fail}
    not stated: {item: {escapeMarking: null}, verdict: needs-data, missing: [escapeMarking]}

escape-marking-and-lighting:
  cases:
    on the checklist: {verdict: manual}

public-space-exits:
  item: {type: PublicSpace, exitCount: 2}
  cases:
    on the limit: {verdict: pass, limit: 2}
    too low: {item: {exitCount: 1}, verdict: fail, limit: 2}
    not stated: {item: {exitCount: null}, verdict: needs-data, missing: [exitCount]}

exit-positions:
  cases:
    on the checklist: {verdict: manual}

exit-destinations:
  cases:
    on the checklist: {verdict: manual}

exits-to-safe-area:
  vessel: {service: passenger}
  cases:
    on the checklist: {verdict: manual}
    a cargo craft: {vessel: {service: cargo}, verdict: not-applicable}

fire-refuges:
  item: {type: PublicSpace}
  cases:
    on the checklist: {verdict: manual}

exit-door-operation:
  item: {type: Door, operableFromBothSides: true}
  cases:
    it is so: {verdict: pass}
    it is not so: {item: {operableFromBothSides: false}, verdict: fail}
    not stated: {item: {operableFromBothSides: null}, verdict: needs-data, missing: [operableFromBothSides]}
    not an escape route: {item: {escapeRoute: false}, verdict: not-applicable}

exit-door-direction:
  item: {type: Door, opens: outwards}
  cases:
    outwards: {verdict: pass}
    both-ways: {item: {opens: both-ways}, verdict: pass}
    inwards: {item: {opens: inwards}, verdict: fail}
    not stated: {item: {opens: null}, verdict: needs-data, missing: [opens]}
    not an escape route: {item: {escapeRoute: false}, verdict: not-applicable}
    a sliding door: {item: {mounting: sliding}, verdict: not-applicable}

exit-door-handles:
  item: {type: Door}
  cases:
    on the checklist: {verdict: manual}

exit-locking:
  cases:
    on the checklist: {verdict: manual}

exit-sufficiency:
  cases:
    on the checklist: {verdict: manual}

crew-space-at-exits:
  cases:
    on the checklist: {verdict: manual}

exit-marking:
  item: {type: Door, external: true, exitMarking: both-sides}
  cases:
    both sides: {verdict: pass}
    an external exit marked inside only: {item: {exitMarking: inside}, verdict: fail}
    an inner exit marked inside: {item: {external: false, exitMarking: inside}, verdict: pass}
    unmarked: {item: {external: false, exitMarking: none}, verdict: fail}
    not an exit: {item: {escapeRoute: false}, verdict: not-applicable}
    not stated: {item: {exitMarking: null}, verdict: needs-data, missing: [exitMarking]}

escape-ladder:
  item: {type: Ladder, ladderConstruction: rigid-and-fixed}
  cases:
    rigid-and-fixed: {verdict: pass}
    removable: {item: {ladderConstruction: removable}, verdict: fail}
    flexible: {item: {ladderConstruction: flexible}, verdict: fail}
    not stated: {item: {ladderConstruction: null}, verdict: needs-data, missing: [ladderConstruction]}
    not an escape route: {item: {escapeRoute: false}, verdict: not-applicable}

exit-handholds:
  cases:
    on the checklist: {verdict: manual}

evacuation-paths:
  item: {type: PublicSpace, evacuationPaths: 2}
  cases:
    on the limit: {verdict: pass, limit: 2}
    too low: {item: {evacuationPaths: 1}, verdict: fail, limit: 2}
    not stated: {item: {evacuationPaths: null}, verdict: needs-data, missing: [evacuationPaths]}

evacuation-path-lighting:
  item: {type: Corridor, lightingSupply: main-and-emergency}
  cases:
    main-and-emergency: {verdict: pass}
    main: {item: {lightingSupply: main}, verdict: fail}
    emergency: {item: {lightingSupply: emergency}, verdict: fail}
    not stated: {item: {lightingSupply: null}, verdict: needs-data, missing: [lightingSupply]}
    not an escape route: {item: {escapeRoute: false}, verdict: not-applicable}

evacuation-path-layout:
  cases:
    on the checklist: {verdict: manual}

evacuation-path-width:
  vessel: {service: passenger}
  item: {type: Door, width: 900}
  cases:
    on the limit: {verdict: pass, limit: 900}
    too narrow: {item: {width: 899}, verdict: fail, limit: 900}
    a corridor on a cargo craft:
      vessel: {service: cargo}
      item: {type: Corridor, width: 700}
      verdict: pass
      limit: 700
    a stair to an unmanned space:
      item: {type: Stairway, width: 599, servesOnlyUnmannedSpaces: true}
      verdict: fail
      limit: 600
    not an evacuation path: {item: {escapeRoute: false}, verdict: not-applicable}
    service unknown: {vessel: {service: null}, verdict: needs-data, missing: [service]}

evacuation-path-protrusions:
  cases:
    on the checklist: {verdict: manual}

exit-notices:
  vessel: {service: passenger}
  cases:
    enough: {others: [{type: ExitNotice}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [ExitNotice]}, verdict: fail, limit: 1}
    not listed: {verdict: needs-data, missing: [ExitNotice]}
    a cargo craft: {vessel: {service: cargo}, verdict: not-applicable}

exit-notice-positions:
  vessel: {service: passenger}
  cases:
    on the checklist: {verdict: manual}
    a cargo craft: {vessel: {service: cargo}, verdict: not-applicable}

embarkation-stations:
  cases:
    enough: {others: [{type: EmbarkationStation}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [EmbarkationStation]}, verdict: fail, limit: 1}
    not listed: {verdict: needs-data, missing: [EmbarkationStation]}

embarkation-handholds:
  item: {type: EmbarkationStation, handholds: both-sides}
  cases:
    both-sides: {verdict: pass}
    one-side: {item: {handholds: one-side}, verdict: pass}
    none: {item: {handholds: none}, verdict: fail}
    not stated: {item: {handholds: null}, verdict: needs-data, missing: [handholds]}

embarkation-anti-skid:
  item: {type: EmbarkationStation, antiSkidDeck: true}
  cases:
    it is so: {verdict: pass}
    it is not so: {item: {antiSkidDeck: false}, verdict: fail}
    not stated: {item: {antiSkidDeck: null}, verdict: needs-data, missing: [antiSkidDeck]}

embarkation-obstructions:
  item: {type: EmbarkationStation, obstructingFittings: 0}
  cases:
    on the limit: {verdict: pass, limit: 0}
    too high: {item: {obstructingFittings: 1}, verdict: fail, limit: 0}
    not stated: {item: {obstructingFittings: null}, verdict: needs-data, missing: [obstructingFittings]}

embarkation-room:
  cases:
    on the checklist: {verdict: manual}

engine-room-escapes:
  item: {type: EngineRoom, exitCount: 1, length: 4.9, routinelyEntered: false}
  cases:
    short and not entered: {verdict: pass, limit: 1}
    five metres long: {item: {length: 5}, verdict: fail, limit: 2}
    routinely entered: {item: {routinelyEntered: true}, verdict: fail, limit: 2}
    two escapes: {item: {exitCount: 2, routinelyEntered: null}, verdict: pass, limit: 2}
    not stated: {item: {exitCount: null}, verdict: needs-data, missing: [exitCount]}

ro-ro-escapes:
  item: {type: RoRoSpace, exitCount: 2}
  cases:
    on the limit: {verdict: pass, limit: 2}
    too low: {item: {exitCount: 1}, verdict: fail, limit: 2}
    not stated: {item: {exitCount: null}, verdict: needs-data, missing: [exitCount]}

engine-room-escape-avoiding-ro-ro:
  item: {type: EngineRoom, exitsAvoidingRoRoSpaces: 1}
  others: [{type: RoRoSpace}]
  cases:
    on the limit: {verdict: pass, limit: 1}
    too low: {item: {exitsAvoidingRoRoSpaces: 0}, verdict: fail, limit: 1}
    not stated: {item: {exitsAvoidingRoRoSpaces: null}, verdict: needs-data, missing: [exitsAvoidingRoRoSpaces]}
    no ro-ro space: {vessel: {notFitted: [RoRoSpace]}, others: [], verdict: not-applicable}

machinery-escape-routes:
  item: {type: EngineRoom}
  cases:
    on the checklist: {verdict: manual}
