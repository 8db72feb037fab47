vessel: {type: SmallFishingVessel}

windlass-fitted:
  cases:
    fitted: {others: [{type: Anchor, mass: 51}, {type: Windlass}], verdict: pass, limit: 1}
    not fitted:
      vessel: {notFitted: [Windlass]}
      others: [{type: Anchor, mass: 51}, {type: Anchor}]
      verdict: fail
      limit: 1
    a 50 kg anchor: {others: [{type: Anchor, mass: 50}], verdict: not-applicable}
    no mass: {others: [{type: Anchor}, {type: Windlass}], verdict: needs-data, missing: [mass]}

windlass-location:
  item: {type: Windlass}
  others: [{type: Anchor, mass: 120}]
  cases:
    fore-deck: {item: {location: fore-deck}, verdict: pass}
    elsewhere: {item: {location: elsewhere}, verdict: fail}
    not given: {item: {location: null}, verdict: needs-data, missing: [location]}
    other deck machinery: {item: {role: general-purpose}, verdict: not-applicable}
    a 50 kg anchor: {others: [{type: Anchor, mass: 50}], verdict: not-applicable}

windlass-crank-lowest:
  item: {type: Windlass, drive: hand}
  cases:
    on the limit: {item: {lowestHandleHeight: 500}, verdict: pass, limit: 500}
    too small: {item: {lowestHandleHeight: 499}, verdict: fail, limit: 500}
    not given: {item: {lowestHandleHeight: null}, verdict: needs-data, limit: 500, missing: [lowestHandleHeight]}
    power-driven: {item: {drive: hydraulic}, verdict: not-applicable}

windlass-crank-highest:
  item: {type: Windlass, drive: hand}
  cases:
    on the limit: {item: {highestHandleHeight: 1200}, verdict: pass, limit: 1200}
    too great: {item: {highestHandleHeight: 1201}, verdict: fail, limit: 1200}
    not given: {item: {highestHandleHeight: null}, verdict: needs-data, limit: 1200, missing: [highestHandleHeight]}
    power-driven: {item: {drive: hydraulic}, verdict: not-applicable}

spare-anchor-shot:
  others: [{type: Anchor, role: working}, {type: Anchor, role: spare}, {type: ChainCable}]
  cases:
    carried:
      others: [{type: Anchor, role: working}, {type: Anchor, role: spare}, {type: ChainCable}, {type: SpareAnchorShot}]
      verdict: pass
      limit: 1
    none: {vessel: {notFitted: [SpareAnchorShot]}, verdict: fail, limit: 1}
    not listed: {verdict: needs-data, limit: 1, missing: [SpareAnchorShot]}
    the anchors' roles are not given:
      others: [{type: Anchor, quantity: 2}, {type: ChainCable}]
      verdict: needs-data
      missing: [role]
    no spare anchor: {others: [{type: Anchor, role: working}, {type: ChainCable}], verdict: not-applicable}
    no chain:
      vessel: {notFitted: [ChainCable]}
      others: [{type: Anchor, role: working}, {type: Anchor, role: spare}]
      verdict: not-applicable

spare-joining-links:
  others: [{type: Anchor, role: working}, {type: Anchor, role: spare}, {type: ChainCable}]
  cases:
    carried:
      others:
        - {type: Anchor, role: working}
        - {type: Anchor, role: spare}
        - {type: ChainCable}
        - {type: SpareJoiningLink, quantity: 2}
      verdict: pass
      limit: 2
    only one:
      others: [{type: Anchor, role: working}, {type: Anchor, role: spare}, {type: ChainCable}, {type: SpareJoiningLink}]
      verdict: fail
      limit: 2
    not listed: {verdict: needs-data, limit: 2, missing: [SpareJoiningLink]}
    the anchors' roles are not given:
      others: [{type: Anchor, quantity: 2}, {type: ChainCable}]
      verdict: needs-data
      missing: [role]
    no spare anchor: {others: [{type: Anchor, role: working}, {type: ChainCable}], verdict: not-applicable}
    no chain:
      vessel: {notFitted: [ChainCable]}
      others: [{type: Anchor, role: working}, {type: Anchor, role: spare}]
      verdict: not-applicable

spare-end-shackle:
  others: [{type: Anchor, role: working}, {type: Anchor, role: spare}, {type: ChainCable}]
  cases:
    carried:
      others: [{type: Anchor, role: working}, {type: Anchor, role: spare}, {type: ChainCable}, {type: SpareEndShackle}]
      verdict: pass
      limit: 1
    none: {vessel: {notFitted: [SpareEndShackle]}, verdict: fail, limit: 1}
    not listed: {verdict: needs-data, limit: 1, missing: [SpareEndShackle]}
    the anchors' roles are not given:
      others: [{type: Anchor, quantity: 2}, {type: ChainCable}]
      verdict: needs-data
      missing: [role]
    no spare anchor: {others: [{type: Anchor, role: working}, {type: ChainCable}], verdict: not-applicable}
    no chain:
      vessel: {notFitted: [ChainCable]}
      others: [{type: Anchor, role: working}, {type: Anchor, role: spare}]
      verdict: not-applicable

spare-rope-joint:
  others: [{type: Anchor, role: working}, {type: Anchor, role: spare}, {type: AnchorRope, material: steel-wire}]
  cases:
    carried:
      others:
        - {type: Anchor, role: working}
        - {type: Anchor, role: spare}
        - {type: AnchorRope, material: steel-wire}
        - {type: SpareRopeJoint}
      verdict: pass
      limit: 1
    none: {vessel: {notFitted: [SpareRopeJoint]}, verdict: fail, limit: 1}
    not listed: {verdict: needs-data, missing: [SpareRopeJoint]}
    a fibre rope:
      others: [{type: Anchor, role: working}, {type: Anchor, role: spare}, {type: AnchorRope, material: polyamide}]
      verdict: not-applicable
    no spare anchor:
      others: [{type: Anchor, role: working}, {type: AnchorRope, material: steel-wire}]
      verdict: not-applicable
