# An amphibious craft has a collision acceleration of 6 g whatever its size.
vessel: {type: HighSpeedCraft, craftType: amphibious-acv}

seat-static-forward:
  item: {type: Seat, forwardTestForce: 2.25}
  cases:
    on the limit: {verdict: pass, limit: 2.25}
    too low: {item: {forwardTestForce: 2.2275}, verdict: fail, limit: 2.25}
    not stated: {item: {forwardTestForce: null}, verdict: needs-data, missing: [forwardTestForce]}
    dynamic tests alone below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: dynamic}
      verdict: not-applicable
    dynamic tests alone at 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 3}
      item: {seatTests: dynamic, forwardTestForce: null}
      verdict: needs-data

seat-static-aft:
  item: {type: Seat, aftTestForce: 1.5}
  cases:
    on the limit: {verdict: pass, limit: 1.5}
    too low: {item: {aftTestForce: 1.485}, verdict: fail, limit: 1.5}
    not stated: {item: {aftTestForce: null}, verdict: needs-data, missing: [aftTestForce]}
    dynamic tests alone below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: dynamic}
      verdict: not-applicable

seat-static-transverse:
  item: {type: Seat, transverseTestForce: 1.5}
  cases:
    on the limit: {verdict: pass, limit: 1.5}
    too low: {item: {transverseTestForce: 1.485}, verdict: fail, limit: 1.5}
    not stated: {item: {transverseTestForce: null}, verdict: needs-data, missing: [transverseTestForce]}
    dynamic tests alone below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: dynamic}
      verdict: not-applicable

seat-static-downward:
  item: {type: Seat, downwardTestForce: 2.25}
  cases:
    on the limit: {verdict: pass, limit: 2.25}
    too low: {item: {downwardTestForce: 2.2275}, verdict: fail, limit: 2.25}
    not stated: {item: {downwardTestForce: null}, verdict: needs-data, missing: [downwardTestForce]}
    dynamic tests alone below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: dynamic}
      verdict: not-applicable

seat-static-upward:
  item: {type: Seat, upwardTestForce: 1.5}
  cases:
    on the limit: {verdict: pass, limit: 1.5}
    too low: {item: {upwardTestForce: 1.485}, verdict: fail, limit: 1.5}
    not stated: {item: {upwardTestForce: null}, verdict: needs-data, missing: [upwardTestForce]}
    dynamic tests alone below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: dynamic}
      verdict: not-applicable

seat-static-method:
  item: {type: Seat}
  cases:
    on the checklist: {verdict: manual}

seat-permanent-displacement:
  item: {type: Seat, permanentDisplacement: 400}
  cases:
    on the limit: {verdict: pass, limit: 400}
    too high: {item: {permanentDisplacement: 404}, verdict: fail, limit: 400}
    not stated: {item: {permanentDisplacement: null}, verdict: needs-data, missing: [permanentDisplacement]}
    dynamic tests alone below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: dynamic}
      verdict: not-applicable

seat-static-damage:
  item: {type: Seat, staticTestDamage: none}
  cases:
    none: {verdict: pass}
    anchorage-partly-detached: {item: {staticTestDamage: anchorage-partly-detached}, verdict: pass}
    lock-released: {item: {staticTestDamage: lock-released}, verdict: fail}
    part-detached: {item: {staticTestDamage: part-detached}, verdict: fail}
    seat-loose: {item: {staticTestDamage: seat-loose}, verdict: fail}
    not stated: {item: {staticTestDamage: null}, verdict: needs-data, missing: [staticTestDamage]}
    dynamic tests alone below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: dynamic}
      verdict: not-applicable

seat-contact-radius:
  item: {type: Seat, contactRadius: 5}
  cases:
    on the limit: {verdict: pass, limit: 5}
    too low: {item: {contactRadius: 4.95}, verdict: fail, limit: 5}
    not stated: {item: {contactRadius: null}, verdict: needs-data, missing: [contactRadius]}
    dynamic tests alone below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: dynamic}
      verdict: not-applicable

seat-substitute-test:
  item: {type: Seat, seatTests: dynamic, dynamicTestAcceleration: 3}
  cases:
    on the limit: {verdict: pass, limit: 3}
    too low: {item: {dynamicTestAcceleration: 2.97}, verdict: fail, limit: 3}
    not stated: {item: {dynamicTestAcceleration: null}, verdict: needs-data, missing: [dynamicTestAcceleration]}
    seatTests is both: {item: {seatTests: both}, verdict: not-applicable}

seat-both-tests:
  item: {type: Seat, seatTests: static}
  cases:
    both: {item: {seatTests: both}, verdict: pass}
    static only: {verdict: fail}
    dynamic only: {item: {seatTests: dynamic}, verdict: fail}
    at exactly 3 g: {vessel: {craftType: monohull, analysedCollisionAcceleration: 3}, verdict: fail}
    below 3 g: {vessel: {craftType: monohull, analysedCollisionAcceleration: 2.99}, verdict: not-applicable}
    not stated: {item: {seatTests: null}, verdict: needs-data, missing: [seatTests]}

seat-dynamic-test:
  item: {type: Seat, dynamicTestAcceleration: 6}
  cases:
    on the limit: {verdict: pass, limit: 6}
    too gentle: {item: {dynamicTestAcceleration: 5.9}, verdict: fail, limit: 6}
    at exactly 3 g: {vessel: {craftType: monohull, analysedCollisionAcceleration: 3}, verdict: pass, limit: 3}
    below 3 g: {vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}, verdict: not-applicable}
    not tested: {item: {dynamicTestAcceleration: null}, verdict: needs-data, missing: [dynamicTestAcceleration]}

seat-dynamic-design:
  item: {type: Seat}
  cases:
    on the checklist: {verdict: manual}
    static tests below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: static}
      verdict: not-applicable

seat-test-instruments:
  item: {type: Seat}
  cases:
    on the checklist: {verdict: manual}
    static tests below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: static}
      verdict: not-applicable

seat-dynamic-damage:
  item: {type: Seat, dynamicTestDamage: none}
  cases:
    none: {verdict: pass}
    release-jammed: {item: {dynamicTestDamage: release-jammed}, verdict: fail}
    dislodged: {item: {dynamicTestDamage: dislodged}, verdict: fail}
    not stated: {item: {dynamicTestDamage: null}, verdict: needs-data, missing: [dynamicTestDamage]}
    static tests below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: static}
      verdict: not-applicable
    in place of static tests:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: dynamic}
      verdict: pass

head-injury-criterion:
  item: {type: Seat, headInjuryCriterion: 500}
  cases:
    on the limit: {verdict: pass, limit: 500}
    too high: {item: {headInjuryCriterion: 505}, verdict: fail, limit: 500}
    not stated: {item: {headInjuryCriterion: null}, verdict: needs-data, missing: [headInjuryCriterion]}
    static tests below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: static}
      verdict: not-applicable

thoracic-trauma-index:
  item: {type: Seat, ribAcceleration: 35, spineAcceleration: 25}
  cases:
    on the limit: {verdict: pass, limit: 30, actual: 30}
    two equal readings: {item: {spineAcceleration: 35}, verdict: fail, limit: 30, actual: 35}
    at the centre of gravity:
      item: {ribAcceleration: null, spineAcceleration: null, thoraxAcceleration: 28}
      verdict: pass
      limit: 30
      actual: 28
    no spine reading: {item: {spineAcceleration: null}, verdict: needs-data, missing: [spineAcceleration]}
    static tests below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: static}
      verdict: not-applicable

femur-force:
  item: {type: Seat, femurForce: 10}
  cases:
    on the limit: {verdict: pass, limit: 10}
    too high: {item: {femurForce: 10.1}, verdict: fail, limit: 10}
    not stated: {item: {femurForce: null}, verdict: needs-data, missing: [femurForce]}
    static tests below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: static}
      verdict: not-applicable

sustained-femur-force:
  item: {type: Seat, sustainedFemurForce: 8}
  cases:
    on the limit: {verdict: pass, limit: 8}
    too high: {item: {sustainedFemurForce: 8.08}, verdict: fail, limit: 8}
    not stated: {item: {sustainedFemurForce: null}, verdict: needs-data, missing: [sustainedFemurForce]}
    static tests below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: static}
      verdict: not-applicable

torso-strap-load:
  item: {type: Seat, seatBelt: three-point, torsoStrapLoad: 7.8}
  cases:
    on the limit: {verdict: pass, limit: 7.8}
    too high: {item: {torsoStrapLoad: 7.9}, verdict: fail, limit: 7.8}
    two straps: {item: {seatBelt: shoulder-harness, torsoStrapLoad: 8.9}, verdict: pass, limit: 8.9}
    a lap belt: {item: {seatBelt: lap}, verdict: not-applicable}
    not stated: {item: {torsoStrapLoad: null}, verdict: needs-data, missing: [torsoStrapLoad]}
    static tests below 3 g:
      vessel: {craftType: monohull, analysedCollisionAcceleration: 2.9}
      item: {seatTests: static}
      verdict: not-applicable
