vessel: {type: HighSpeedCraft}

deck-guards:
  cases:
    enough: {others: [{type: GuardRail}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [DeckGuard]}, verdict: fail, limit: 1}
    not listed: {verdict: needs-data, missing: [DeckGuard]}

deck-guard-height:
  item: {type: GuardRail, height: 1000}
  cases:
    on the limit: {verdict: pass, limit: 1000}
    too low: {item: {height: 990}, verdict: fail, limit: 1000}
    a bulwark with a rail: {item: {type: Bulwark, height: 700, topRailHeight: 1000}, verdict: pass, limit: 1000}
    not stated: {item: {height: null}, verdict: needs-data, missing: [height]}

deck-guard-extent:
  cases:
    on the checklist: {verdict: manual}

rail-lowest-gap:
  item: {type: GuardRail, lowestGap: 230}
  cases:
    on the limit: {verdict: pass, limit: 230}
    too high: {item: {lowestGap: 232.3}, verdict: fail, limit: 230}
    not stated: {item: {lowestGap: null}, verdict: needs-data, missing: [lowestGap]}

rail-course-spacing:
  item: {type: GuardRail, courseSpacing: 380}
  cases:
    on the limit: {verdict: pass, limit: 380}
    too high: {item: {courseSpacing: 383.8}, verdict: fail, limit: 380}
    not stated: {item: {courseSpacing: null}, verdict: needs-data, missing: [courseSpacing]}
    a plain bulwark: {item: {type: Bulwark, railCourses: 0}, verdict: not-applicable}
    rails on a bulwark: {item: {type: Bulwark, railCourses: 1}, verdict: pass, limit: 380}
    a top rail is a course:
      item: {type: Bulwark, railCourses: 0, topRailHeight: 1000}
      verdict: pass
      limit: 380

rail-supports:
  item: {type: GuardRail}
  cases:
    on the checklist: {verdict: manual}

crew-passage-protection:
  cases:
    on the checklist: {verdict: manual}

deck-cargo:
  cases:
    on the checklist: {verdict: manual}
