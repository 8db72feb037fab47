# An amphibious craft has a collision acceleration of 6 g whatever its size.
vessel: {type: HighSpeedCraft, craftType: amphibious-acv}

seat-count:
  vessel: {personsOnBoard: 100}
  cases:
    one each: {others: [{type: Seat, quantity: 96}, {type: Seat, quantity: 4}], verdict: pass, limit: 100}
    occasional seats do not count:
      others: [{type: Seat, quantity: 99}, {type: OccasionalSeat, quantity: 10}]
      verdict: fail
      limit: 100
    not listed: {verdict: needs-data, limit: 100, missing: [Seat]}

occasional-seat-sign:
  item: {type: OccasionalSeat, restrictedUseSign: true}
  cases:
    it is so: {verdict: pass}
    it is not so: {item: {restrictedUseSign: false}, verdict: fail}
    not stated: {item: {restrictedUseSign: null}, verdict: needs-data, missing: [restrictedUseSign]}

seat-access:
  item: {type: Seat}
  cases:
    on the checklist: {verdict: manual}

seat-injury:
  item: {type: Seat}
  cases:
    on the checklist: {verdict: manual}

seat-design-forward:
  item: {type: Seat, forwardProofAcceleration: 6}
  cases:
    on the limit: {verdict: pass, limit: 6}
    too weak: {item: {forwardProofAcceleration: 5.9}, verdict: fail, limit: 6}
    not stated:
      item: {forwardProofAcceleration: null}
      verdict: needs-data
      limit: 6
      missing: [forwardProofAcceleration]

seat-energy-absorption:
  item: {type: Seat}
  cases:
    on the checklist: {verdict: manual}

operator-belt:
  item: {type: Seat, role: operator, seatBelt: three-point}
  cases:
    three-point: {verdict: pass}
    shoulder-harness: {item: {seatBelt: shoulder-harness}, verdict: pass}
    lap: {item: {seatBelt: lap}, verdict: fail}
    none: {item: {seatBelt: none}, verdict: fail}
    not stated: {item: {seatBelt: null}, verdict: needs-data, missing: [seatBelt]}
    at exactly 3 g: {vessel: {craftType: monohull, analysedCollisionAcceleration: 3}, verdict: not-applicable}
    a passenger seat: {item: {role: passenger}, verdict: not-applicable}

operator-belt-release:
  item: {type: Seat, role: operator, oneHandRelease: true}
  cases:
    it is so: {verdict: pass}
    it is not so: {item: {oneHandRelease: false}, verdict: fail}
    not stated: {item: {oneHandRelease: null}, verdict: needs-data, missing: [oneHandRelease]}
    at exactly 3 g: {vessel: {craftType: monohull, analysedCollisionAcceleration: 3}, verdict: not-applicable}
    a passenger seat: {item: {role: passenger}, verdict: not-applicable}

passenger-belt:
  item: {type: Seat, role: passenger, seatBelt: lap}
  cases:
    lap: {verdict: pass}
    three-point: {item: {seatBelt: three-point}, verdict: pass}
    shoulder-harness: {item: {seatBelt: shoulder-harness}, verdict: pass}
    none: {item: {seatBelt: none}, verdict: fail}
    not stated: {item: {seatBelt: null}, verdict: needs-data, missing: [seatBelt]}
    role is crew: {item: {role: crew}, verdict: not-applicable}

crew-belts:
  item: {type: Seat, role: crew}
  cases:
    on the checklist: {verdict: manual}
    role is passenger: {item: {role: passenger}, verdict: not-applicable}
