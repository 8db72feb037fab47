vessel: {type: SmallFishingVessel}

anchor-stopper-count:
  cases:
    one each: {others: [{type: ChainCable, quantity: 2}, {type: AnchorStopper, quantity: 2}], verdict: pass, limit: 2}
    one short: {others: [{type: ChainCable, quantity: 2}, {type: AnchorStopper}], verdict: fail, limit: 2}
    a rope in a hawse pipe:
      vessel: {notFitted: [AnchorStopper]}
      others: [{type: AnchorRope}, {type: HawsePipe}]
      verdict: fail
      limit: 1
    not listed: {others: [{type: ChainCable}], verdict: needs-data, missing: [AnchorStopper]}
    a rope and no hawse pipe:
      vessel: {notFitted: [ChainCable, HawsePipe]}
      others: [{type: AnchorRope}]
      verdict: not-applicable

cable-stopper:
  item: {type: ChainCable}
  cases:
    its own: {others: [{type: AnchorStopper, anchorCable: it}], verdict: pass, limit: 1}
    both are made for the other cable:
      others: [{id: port, type: ChainCable}, {type: AnchorStopper, quantity: 2, anchorCable: port}]
      verdict: fail
    one for two cables: {item: {quantity: 2}, others: [{type: AnchorStopper, anchorCable: it}], verdict: fail, limit: 2}
    none: {vessel: {notFitted: [AnchorStopper]}, verdict: fail}
    its cable is not named: {others: [{type: AnchorStopper}], verdict: needs-data, missing: [anchorCable]}
    a rope and no hawse pipe:
      vessel: {notFitted: [ChainCable, HawsePipe]}
      item: {type: AnchorRope}
      verdict: not-applicable

stowing-stopper-load:
  item: {type: AnchorStopper, role: stowing}
  others: [{type: Anchor, mass: 100}, {type: Anchor, mass: 120}]
  cases:
    just enough: {item: {designLoad: 2.4}, verdict: pass, limit: 2.3544}
    too small: {item: {designLoad: 2.3}, verdict: fail, limit: 2.3544}
    not given: {item: {designLoad: null}, verdict: needs-data, limit: 2.3544, missing: [designLoad]}
    a riding stopper: {item: {role: riding}, verdict: not-applicable}

stowing-stopper-stress:
  item: {type: AnchorStopper, role: stowing, yieldStress: 235, tensileStrength: 400}
  cases:
    on the limit: {item: {designStress: 94}, verdict: pass, limit: 94}
    too great: {item: {designStress: 94.1}, verdict: fail, limit: 94}
    not given: {item: {designStress: null}, verdict: needs-data, limit: 94, missing: [designStress]}
    a riding stopper: {item: {role: riding}, verdict: not-applicable}
    the tensile strength governs:
      item: {yieldStress: 355, tensileStrength: 470, designStress: 138}
      verdict: fail
      limit: 131.6
    no tensile strength: {item: {tensileStrength: null, designStress: 90}, verdict: needs-data}

stowing-stopper-lashing:
  item: {type: AnchorStopper, role: stowing, includesLashing: true}
  others: [{type: Anchor, mass: 100}, {type: Anchor, mass: 120}]
  cases:
    just enough: {item: {breakingStrength: 11.8}, verdict: pass, limit: 11.772}
    too small: {item: {breakingStrength: 11.7}, verdict: fail, limit: 11.772}
    not given: {item: {breakingStrength: null}, verdict: needs-data, limit: 11.772, missing: [breakingStrength]}
    a riding stopper: {item: {role: riding}, verdict: not-applicable}
    no lashing: {item: {includesLashing: false}, verdict: not-applicable}

riding-stopper-load:
  item: {type: AnchorStopper, role: riding, anchorCable: chain}
  others: [{id: chain, type: ChainCable, breakingStrength: 66, diameter: 12.5}]
  cases:
    on the limit: {item: {designLoad: 52.8}, verdict: pass, limit: 52.8}
    too small: {item: {designLoad: 52.7}, verdict: fail, limit: 52.8}
    not given: {item: {designLoad: null}, verdict: needs-data, limit: 52.8, missing: [designLoad]}
    a stowing stopper: {item: {role: stowing}, verdict: not-applicable}

riding-stopper-stress:
  item: {type: AnchorStopper, role: riding, yieldStress: 235, tensileStrength: 400}
  cases:
    on the limit: {item: {designStress: 223.25}, verdict: pass, limit: 223.25}
    too great: {item: {designStress: 223.35}, verdict: fail, limit: 223.25}
    not given: {item: {designStress: null}, verdict: needs-data, limit: 223.25, missing: [designStress]}
    a stowing stopper: {item: {role: stowing}, verdict: not-applicable}
    the tensile strength governs:
      item: {yieldStress: 355, tensileStrength: 470, designStress: 327}
      verdict: fail
      limit: 312.55
    no tensile strength: {item: {tensileStrength: null, designStress: 90}, verdict: needs-data}

riding-stopper-lashing:
  item: {type: AnchorStopper, role: riding, anchorCable: chain, includesLashing: true}
  others: [{id: chain, type: ChainCable, breakingStrength: 66, diameter: 12.5}]
  cases:
    on the limit: {item: {breakingStrength: 66}, verdict: pass, limit: 66}
    too small: {item: {breakingStrength: 65}, verdict: fail, limit: 66}
    not given: {item: {breakingStrength: null}, verdict: needs-data, limit: 66, missing: [breakingStrength]}
    a stowing stopper: {item: {role: stowing}, verdict: not-applicable}
    no lashing: {item: {includesLashing: false}, verdict: not-applicable}

cable-clench-load:
  item: {type: CableClench, anchorCable: chain}
  others: [{id: chain, type: ChainCable, breakingStrength: 66, diameter: 12.5}]
  cases:
    on the limit: {item: {designLoad: 39.6}, verdict: pass, limit: 39.6}
    too small: {item: {designLoad: 39.5}, verdict: fail, limit: 39.6}
    not given: {item: {designLoad: null}, verdict: needs-data, limit: 39.6, missing: [designLoad]}

cable-clench-stress:
  item: {type: CableClench, yieldStress: 235, tensileStrength: 400}
  cases:
    on the limit: {item: {designStress: 223.25}, verdict: pass, limit: 223.25}
    too great: {item: {designStress: 223.35}, verdict: fail, limit: 223.25}
    not given: {item: {designStress: null}, verdict: needs-data, limit: 223.25, missing: [designStress]}
    the tensile strength governs:
      item: {yieldStress: 355, tensileStrength: 470, designStress: 327}
      verdict: fail
      limit: 312.55
    no tensile strength: {item: {tensileStrength: null, designStress: 90}, verdict: needs-data}

chain-lead:
  item: {type: ChainCable}
  cases:
    for the surveyor: {verdict: manual}

anchor-housing:
  item: {type: HawsePipe}
  cases:
    for the surveyor: {verdict: manual}

hawse-pipe-bore:
  item: {type: HawsePipe, anchorCable: chain}
  others: [{id: chain, type: ChainCable, breakingStrength: 66, diameter: 12.5}]
  cases:
    on the limit: {item: {diameter: 125}, verdict: pass, limit: 125}
    too small: {item: {diameter: 124}, verdict: fail, limit: 125}
    not given: {item: {diameter: null}, verdict: needs-data, limit: 125, missing: [diameter]}
    for a rope: {others: [{id: chain, type: AnchorRope}], verdict: not-applicable}
    no cable named: {item: {anchorCable: null}, verdict: needs-data, missing: [anchorCable]}

hawse-pipe-wall:
  item: {type: HawsePipe, anchorCable: chain}
  others: [{id: chain, type: ChainCable, breakingStrength: 66, diameter: 12.5}]
  cases:
    on the limit: {item: {thickness: 5}, verdict: pass, limit: 5}
    too small: {item: {thickness: 4}, verdict: fail, limit: 5}
    not given: {item: {thickness: null}, verdict: needs-data, limit: 5, missing: [thickness]}
    for a rope: {others: [{id: chain, type: AnchorRope}], verdict: not-applicable}
    no cable named: {item: {anchorCable: null}, verdict: needs-data, missing: [anchorCable]}

anchor-rope-secured:
  item: {type: AnchorRope}
  cases:
    mooring-fitting: {item: {securedTo: mooring-fitting}, verdict: pass}
    nothing: {item: {securedTo: nothing}, verdict: fail}
    not given: {item: {securedTo: null}, verdict: needs-data, missing: [securedTo]}

chain-stowage-count:
  cases:
    a locker each:
      others: [{type: ChainCable, quantity: 2}, {type: ChainLocker, quantity: 2}]
      verdict: pass
      limit: 2
    a divided locker:
      others: [{type: ChainCable, quantity: 2}, {type: ChainLocker, chainCompartments: 2}]
      verdict: pass
      limit: 2
    an undivided locker: {others: [{type: ChainCable, quantity: 2}, {type: ChainLocker}], verdict: fail, limit: 2}
    no locker: {vessel: {notFitted: [ChainLocker]}, others: [{type: ChainCable}], verdict: fail, limit: 1}
    not listed: {others: [{type: ChainCable}], verdict: needs-data, missing: [ChainLocker]}
    no chain: {vessel: {notFitted: [ChainCable]}, verdict: not-applicable}

chain-locker-shape:
  item: {type: ChainLocker}
  cases:
    for the surveyor: {verdict: manual}

chain-locker-tightness:
  item: {type: ChainLocker}
  cases:
    for the surveyor: {verdict: manual}

anchor-rope-reel-count:
  cases:
    one each: {others: [{type: AnchorRope}, {type: AnchorRopeReel}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [AnchorRopeReel]}, others: [{type: AnchorRope}], verdict: fail, limit: 1}
    not listed: {others: [{type: AnchorRope}], verdict: needs-data, missing: [AnchorRopeReel]}
    no rope: {vessel: {notFitted: [AnchorRope]}, verdict: not-applicable}
