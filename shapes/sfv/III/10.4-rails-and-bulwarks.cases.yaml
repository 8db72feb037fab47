vessel: {type: SmallFishingVessel}

deck-guards:
  cases:
    on the limit: {others: [{type: GuardRail, quantity: 1}], verdict: pass, limit: 1}
    none fitted: {vessel: {notFitted: [DeckGuard]}, verdict: fail}
    not mentioned: {verdict: needs-data, limit: 1, missing: [DeckGuard]}

deck-guards-complete:
  cases:
    on the checklist: {verdict: manual}

guard-rail-height:
  item: {type: GuardRail}
  cases:
    on the limit: {item: {height: 1000}, verdict: pass, limit: 1000}
    just under: {item: {height: 999}, verdict: fail}
    not stated: {verdict: needs-data, limit: 1000, missing: [height]}

bulwark-guard-height:
  item: {type: Bulwark}
  cases:
    on the limit: {item: {height: 1000}, verdict: pass, limit: 1000}
    too low: {item: {height: 999}, verdict: fail}
    made up by rails: {item: {height: 600, railCourses: 2, topRailHeight: 1000}, verdict: pass}
    no rails after all: {item: {height: 600, railCourses: 0, topRailHeight: 1000}, verdict: fail}
    not stated: {verdict: needs-data, missing: [height]}

stanchion-spacing:
  item: {type: GuardRail}
  cases:
    on the limit: {item: {stanchionSpacing: 1500}, verdict: pass, limit: 1500}
    just over: {item: {stanchionSpacing: 1501}, verdict: fail}
    not stated: {verdict: needs-data, limit: 1500, missing: [stanchionSpacing]}

stanchion-stays:
  item: {type: GuardRail}
  cases:
    on the limit: {item: {stanchionsPerStay: 3}, verdict: pass, limit: 3}
    just over: {item: {stanchionsPerStay: 4}, verdict: fail}
    not stated: {verdict: needs-data, limit: 3, missing: [stanchionsPerStay]}

stanchion-locking:
  item: {type: GuardRail}
  cases:
    fixed: {item: {stanchionType: fixed}, verdict: pass}
    lockable: {item: {stanchionType: lockable}, verdict: pass}
    loose: {item: {stanchionType: loose}, verdict: fail}
    not stated: {verdict: needs-data, missing: [stanchionType]}

wire-rail-turnbuckles:
  item: {type: GuardRail, railType: wire-rope}
  cases:
    as required: {item: {turnbuckles: true}, verdict: pass}
    the opposite: {item: {turnbuckles: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [turnbuckles]}
    rigid: {item: {railType: rigid}, verdict: not-applicable}

chain-rail-ends:
  item: {type: GuardRail, railType: chain}
  cases:
    as required: {item: {fixedEnds: true}, verdict: pass}
    the opposite: {item: {fixedEnds: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [fixedEnds]}
    rigid: {item: {railType: rigid}, verdict: not-applicable}

wire-rail-acceptance:
  item: {type: GuardRail, railType: wire-rope}
  cases:
    on the checklist: {verdict: manual}
    rigid: {item: {railType: rigid}, verdict: not-applicable}

rail-lowest-gap:
  item: {type: GuardRail}
  cases:
    on the limit: {item: {lowestGap: 230}, verdict: pass, limit: 230}
    just over: {item: {lowestGap: 231}, verdict: fail}
    not stated: {verdict: needs-data, limit: 230, missing: [lowestGap]}

rail-course-spacing:
  item: {type: GuardRail}
  cases:
    on the limit: {item: {courseSpacing: 380}, verdict: pass, limit: 380}
    just over: {item: {courseSpacing: 381}, verdict: fail}
    not stated: {verdict: needs-data, limit: 380, missing: [courseSpacing]}

combined-rail-spacing:
  item: {type: Bulwark, height: 600, railCourses: 2}
  cases:
    on the limit: {item: {courseSpacing: 380}, verdict: pass, limit: 380}
    just over: {item: {courseSpacing: 381}, verdict: fail}
    not stated: {verdict: needs-data, limit: 380, missing: [courseSpacing]}
    a full bulwark: {item: {height: 1000}, verdict: not-applicable}
    no rails: {item: {railCourses: 0}, verdict: not-applicable}

combined-bulwark-least:
  item: {type: Bulwark, height: 600, railCourses: 2, topRailHeight: 1200}
  cases:
    on the limit: {item: {height: 600}, verdict: pass, limit: 600}
    past the limit: {item: {height: 599}, verdict: fail}
    no total height: {item: {topRailHeight: null}, verdict: needs-data, missing: [topRailHeight]}
    a full bulwark: {item: {height: 1000}, verdict: not-applicable}
    no rails: {item: {railCourses: 0}, verdict: not-applicable}

combined-bulwark-greatest:
  item: {type: Bulwark, height: 600, railCourses: 2, topRailHeight: 1200}
  cases:
    on the limit: {item: {height: 800}, verdict: pass, limit: 800}
    past the limit: {item: {height: 801}, verdict: fail}
    no total height: {item: {topRailHeight: null}, verdict: needs-data, missing: [topRailHeight]}
    a full bulwark: {item: {height: 1000}, verdict: not-applicable}
    no rails: {item: {railCourses: 0}, verdict: not-applicable}

combined-rail-courses:
  item: {type: Bulwark, height: 600, railCourses: 2}
  cases:
    two: {verdict: pass, limit: 2}
    three: {item: {railCourses: 3}, verdict: fail}
    not stated: {item: {railCourses: null}, verdict: needs-data, missing: [railCourses]}
    a full bulwark: {item: {height: 1000}, verdict: not-applicable}
    no rails: {item: {railCourses: 0}, verdict: not-applicable}

working-gaps-in-railing:
  cases:
    on the checklist: {verdict: manual}

bulwark-freeing-ports:
  item: {type: Bulwark}
  cases:
    ports are fitted: {item: {freeingPortArea: 1}, verdict: pass}
    none in a low bulwark: {item: {freeingPortArea: 0, height: 666}, verdict: manual}
    none in a higher bulwark: {item: {freeingPortArea: 0, height: 667}, verdict: fail}
    not stated: {verdict: needs-data, missing: [freeingPortArea]}

freeing-ports-by-hull-rules:
  item: {type: Bulwark}
  cases:
    on the checklist: {verdict: manual}

sea-outlet-valve:
  item: {type: SeaOutlet}
  cases:
    non return shut off: {item: {outletValve: non-return-shut-off}, verdict: pass}
    shut off: {item: {outletValve: shut-off}, verdict: fail}
    non return: {item: {outletValve: non-return}, verdict: fail}
    not stated: {verdict: needs-data, missing: [outletValve]}

sea-outlet-local-control:
  item: {type: SeaOutlet}
  cases:
    as required: {item: {workedLocally: true}, verdict: pass}
    the opposite: {item: {workedLocally: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [workedLocally]}

bulwark-scuppers:
  item: {type: Bulwark}
  cases:
    on the checklist: {verdict: manual}
