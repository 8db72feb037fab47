# The equipment number is 27^(2/3) + 2 × 5 × h + 0.1 × 10 = 10 + 10 h, so 60 unless a case changes h.
vessel: {type: SmallFishingVessel, maxSpeed: 5, volumeDisplacement: 27, breadth: 5, equipmentHeight: 5, profileArea: 10}

anchor-fitted:
  cases:
    one: {others: [{type: Anchor}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [Anchor]}, verdict: fail, limit: 1}
    not listed: {verdict: needs-data, missing: [Anchor]}

anchor-cable-count:
  cases:
    a chain and a rope: {others: [{type: ChainCable}, {type: AnchorRope}], verdict: pass, limit: 2}
    one for two working anchors:
      others: [{type: Anchor, quantity: 2, role: working}, {type: ChainCable}]
      verdict: fail
      limit: 2
    a spare anchor:
      others: [{type: Anchor, role: working}, {type: Anchor, role: spare}, {type: ChainCable}]
      verdict: pass
      limit: 1
    a single anchor: {vessel: {equipmentHeight: 2.5}, others: [{type: ChainCable}], verdict: pass, limit: 1}
    not listed: {verdict: needs-data, limit: 2, missing: [AnchorCable]}

hawse-pipe-count:
  cases:
    one each: {others: [{type: ChainCable, quantity: 2}, {type: HawsePipe, quantity: 2}], verdict: pass, limit: 2}
    one short: {others: [{type: ChainCable, quantity: 2}, {type: HawsePipe}], verdict: fail, limit: 2}
    not listed: {others: [{type: ChainCable}], verdict: needs-data, missing: [HawsePipe]}
    no chain: {vessel: {notFitted: [ChainCable]}, verdict: not-applicable}

cable-hawse-pipe:
  item: {type: ChainCable}
  cases:
    its own: {others: [{type: HawsePipe, anchorCable: it}], verdict: pass, limit: 1}
    both are made for the other cable:
      others: [{id: port, type: ChainCable}, {type: HawsePipe, quantity: 2, anchorCable: port}]
      verdict: fail
    one for two cables: {item: {quantity: 2}, others: [{type: HawsePipe, anchorCable: it}], verdict: fail, limit: 2}
    none: {vessel: {notFitted: [HawsePipe]}, verdict: fail}
    its cable is not named: {others: [{type: HawsePipe}], verdict: needs-data, missing: [anchorCable]}

cable-clench-count:
  cases:
    one each: {others: [{type: ChainCable, quantity: 2}, {type: CableClench, quantity: 2}], verdict: pass, limit: 2}
    one short: {others: [{type: ChainCable, quantity: 2}, {type: CableClench}], verdict: fail, limit: 2}
    a rope in a hawse pipe:
      vessel: {notFitted: [CableClench]}
      others: [{type: AnchorRope}, {type: HawsePipe}]
      verdict: fail
      limit: 1
    not listed: {others: [{type: ChainCable}], verdict: needs-data, missing: [CableClench]}
    a rope and no hawse pipe:
      vessel: {notFitted: [ChainCable, HawsePipe]}
      others: [{type: AnchorRope}]
      verdict: not-applicable

cable-secured-inboard:
  item: {type: ChainCable}
  cases:
    its own: {others: [{type: CableClench, anchorCable: it}], verdict: pass, limit: 1}
    both are made for the other cable:
      others: [{id: port, type: ChainCable}, {type: CableClench, quantity: 2, anchorCable: port}]
      verdict: fail
    one for two cables: {item: {quantity: 2}, others: [{type: CableClench, anchorCable: it}], verdict: fail, limit: 2}
    none: {vessel: {notFitted: [CableClench]}, verdict: fail}
    its cable is not named: {others: [{type: CableClench}], verdict: needs-data, missing: [anchorCable]}
    a rope and no hawse pipe:
      vessel: {notFitted: [ChainCable, HawsePipe]}
      item: {type: AnchorRope}
      verdict: not-applicable

spare-anchor-ready:
  cases:
    for the surveyor: {verdict: manual}
    no spare: {others: [{type: Anchor, quantity: 2, role: working}], verdict: not-applicable}

anchor-type:
  item: {type: Anchor}
  cases:
    hall: {item: {anchorType: hall}, verdict: pass}
    other: {item: {anchorType: other}, verdict: fail}
    not given: {item: {anchorType: null}, verdict: needs-data, missing: [anchorType]}
    another approved type: {item: {anchorType: other-approved}, verdict: pass}

anchor-specification:
  item: {type: Anchor}
  cases:
    for the surveyor: {verdict: manual}
