vessel: {type: SmallFishingVessel}

cargo-gear-selection:
  item: {type: CargoWinch}
  cases:
    on the checklist: {verdict: manual}

cargo-gear-kind:
  item: {type: LiftingAppliance}
  cases:
    derrick: {item: {role: derrick}, verdict: pass}
    davit: {item: {role: davit}, verdict: pass}
    crane: {item: {role: crane}, verdict: fail}
    not stated: {verdict: needs-data, missing: [role]}

cargo-gear-working-load:
  item: {type: LiftingAppliance}
  cases:
    on the limit: {item: {safeWorkingLoad: 1}, verdict: pass, limit: 1}
    just over: {item: {safeWorkingLoad: 1.1}, verdict: fail}
    not stated: {verdict: needs-data, limit: 1, missing: [safeWorkingLoad]}

heavy-cargo-gear:
  item: {type: LiftingAppliance, safeWorkingLoad: 1.1}
  cases:
    on the checklist: {verdict: manual}
    exactly 1 t: {item: {safeWorkingLoad: 1}, verdict: not-applicable}

cargo-gear-heel:
  item: {type: LiftingAppliance}
  cases:
    on the limit: {item: {designHeel: 5}, verdict: pass, limit: 5}
    just under: {item: {designHeel: 4.9}, verdict: fail}
    not stated: {verdict: needs-data, limit: 5, missing: [designHeel]}

cargo-gear-trim:
  item: {type: LiftingAppliance}
  cases:
    on the limit: {item: {designTrim: 2}, verdict: pass, limit: 2}
    just under: {item: {designTrim: 1.9}, verdict: fail}
    not stated: {verdict: needs-data, limit: 2, missing: [designTrim]}

derrick-length:
  item: {type: LiftingAppliance, role: derrick}
  cases:
    on the checklist: {verdict: manual}
    hoist: {item: {role: hoist}, verdict: not-applicable}

cargo-operator-position:
  item: {type: LiftingAppliance}
  cases:
    as required: {item: {operatorInLoadPath: false}, verdict: pass}
    the opposite: {item: {operatorInLoadPath: true}, verdict: fail}
    not stated: {verdict: needs-data, missing: [operatorInLoadPath]}

ladders-under-cargo-gear:
  item: {type: LiftingAppliance, role: derrick}
  cases:
    on the limit: {item: {laddersInWorkingArea: 0}, verdict: pass, limit: 0}
    just over: {item: {laddersInWorkingArea: 1}, verdict: fail}
    not stated: {verdict: needs-data, limit: 0, missing: [laddersInWorkingArea]}
    a hoist: {item: {role: hoist}, verdict: not-applicable}

cargo-operator-view:
  item: {type: LiftingAppliance}
  cases:
    on the checklist: {verdict: manual}

cargo-gear-sea-stowage:
  item: {type: LiftingAppliance, role: derrick}
  cases:
    on the checklist: {verdict: manual}
    a hoist: {item: {role: hoist}, verdict: not-applicable}

cargo-gear-foundation:
  item: {type: LiftingAppliance}
  cases:
    on the checklist: {verdict: manual}

cargo-gear-handle-force:
  item: {type: CargoWinch}
  cases:
    one hand: {item: {cranking: one-hand, crankForce: 160}, verdict: pass, limit: 160}
    too heavy for one hand: {item: {cranking: one-hand, crankForce: 161}, verdict: fail}
    two hands: {item: {cranking: two-hands, crankForce: 250}, verdict: pass, limit: 250}
    too heavy for two hands: {item: {cranking: two-hands, crankForce: 251}, verdict: fail}
    powered: {item: {cranking: powered}, verdict: not-applicable}
    no force given: {item: {cranking: one-hand}, verdict: needs-data, missing: [crankForce]}

cargo-gear-position:
  item: {type: CargoWinch}
  cases:
    on the checklist: {verdict: manual}

cargo-gear-clearance:
  item: {type: CargoWinch}
  cases:
    on the limit: {item: {structureClearance: 600}, verdict: pass, limit: 600}
    just under: {item: {structureClearance: 599}, verdict: fail}
    not stated: {verdict: needs-data, limit: 600, missing: [structureClearance]}

cargo-gear-deck-passage:
  item: {type: CargoWinch}
  cases:
    on the checklist: {verdict: manual}

winch-controls-least-height:
  item: {type: CargoWinch}
  cases:
    on the limit: {item: {controlHeight: 800}, verdict: pass, limit: 800}
    just under: {item: {controlHeight: 799}, verdict: fail}
    not stated: {verdict: needs-data, limit: 800, missing: [controlHeight]}

winch-controls-greatest-height:
  item: {type: CargoWinch}
  cases:
    on the limit: {item: {controlHeight: 1100}, verdict: pass, limit: 1100}
    just over: {item: {controlHeight: 1101}, verdict: fail}
    not stated: {verdict: needs-data, limit: 1100, missing: [controlHeight]}

cargo-gear-access:
  item: {type: CargoWinch}
  cases:
    on the checklist: {verdict: manual}
