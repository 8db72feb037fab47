vessel: {type: SmallFishingVessel}

tank-sounding:
  item: {type: Tank}
  cases:
    a pipe: {others: [{type: SoundingPipe, leadsTo: it}], verdict: pass}
    an indicator: {item: {levelIndicator: flat-glass}, verdict: pass}
    neither: {vessel: {notFitted: [SoundingPipe]}, item: {levelIndicator: none}, verdict: fail}
    one pipe for two tanks: {item: {levelIndicator: none, quantity: 2}, others: [{type: SoundingPipe, leadsTo: it}],
      verdict: fail}
    pipes not listed: {item: {levelIndicator: none}, verdict: needs-data, missing: [SoundingPipe]}

void-space-sounding:
  item: {type: VoidSpace}
  others: [{type: BilgeSuction, drains: [it]}]
  cases:
    a pipe: {others: [{type: BilgeSuction, drains: [it]}, {type: SoundingPipe, leadsTo: it}], verdict: pass}
    neither: {vessel: {notFitted: [SoundingPipe]}, item: {levelIndicator: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [levelIndicator]}
    no suction: {vessel: {notFitted: [BilgeSuction]}, others: [], verdict: not-applicable}

bilge-sounding:
  cases:
    on the checklist: {verdict: manual}

fuel-gauge-guard:
  item: {type: Tank, contents: fuel, levelIndicator: flat-glass}
  cases:
    as required: {item: {indicatorGuard: true}, verdict: pass}
    the opposite: {item: {indicatorGuard: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [indicatorGuard]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    not transparent: {item: {levelIndicator: float-or-remote}, verdict: not-applicable}

fuel-gauge-insert:
  item: {type: Tank, contents: fuel}
  cases:
    flat-glass: {item: {levelIndicator: flat-glass}, verdict: pass}
    shatterproof-plastic: {item: {levelIndicator: shatterproof-plastic}, verdict: pass}
    tube-glass: {item: {levelIndicator: tube-glass}, verdict: fail}
    other-plastic: {item: {levelIndicator: other-plastic}, verdict: fail}
    not stated: {verdict: needs-data, missing: [levelIndicator]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    not transparent: {item: {levelIndicator: float-or-remote}, verdict: not-applicable}

fuel-gauge-heat-resistance:
  item: {type: Tank, contents: fuel, levelIndicator: flat-glass}
  cases:
    as required: {item: {indicatorHeatResistant: true}, verdict: pass}
    the opposite: {item: {indicatorHeatResistant: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [indicatorHeatResistant]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    not transparent: {item: {levelIndicator: float-or-remote}, verdict: not-applicable}

fuel-gauge-cocks:
  item: {type: Tank, contents: fuel, levelIndicator: flat-glass}
  cases:
    self-closing: {item: {indicatorCocks: self-closing}, verdict: pass}
    plain: {item: {indicatorCocks: plain}, verdict: fail}
    none: {item: {indicatorCocks: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [indicatorCocks]}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}
    not transparent: {item: {levelIndicator: float-or-remote}, verdict: not-applicable}

fuel-gauge-plastic:
  item: {type: Tank, contents: fuel, levelIndicator: shatterproof-plastic}
  cases:
    on the checklist: {verdict: manual}
    a water tank: {item: {contents: fresh-water}, verdict: not-applicable}

sounding-pipe-bore:
  item: {type: SoundingPipe}
  cases:
    on the limit: {item: {diameter: 25}, verdict: pass, limit: 25}
    just short: {item: {diameter: 24.5}, verdict: fail}
    not stated: {verdict: needs-data, limit: 25, missing: [diameter]}

sounding-pipe-deck-plug:
  item: {type: SoundingPipe, upperEnd: open-deck}
  cases:
    screw-plug: {item: {endClosure: screw-plug}, verdict: pass}
    self-closing: {item: {endClosure: self-closing}, verdict: fail}
    none: {item: {endClosure: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [endClosure]}
    upperEnd is other-space: {item: {upperEnd: other-space}, verdict: not-applicable}

oil-sounding-pipe-closure:
  item: {type: SoundingPipe, upperEnd: machinery-space, leadsTo: tank}
  others: [{id: tank, type: Tank, contents: fuel}]
  cases:
    self-closing-with-cock: {item: {endClosure: self-closing-with-cock}, verdict: pass}
    self-closing: {item: {endClosure: self-closing}, verdict: fail}
    screw-plug: {item: {endClosure: screw-plug}, verdict: fail}
    not stated: {verdict: needs-data, missing: [endClosure]}
    ends on deck: {item: {upperEnd: open-deck}, verdict: not-applicable}
    a water tank: {others: [{id: tank, type: Tank, contents: fresh-water}], verdict: not-applicable}
    a void space: {others: [{id: tank, type: VoidSpace}], verdict: not-applicable}
    a drain tank:
      item: {endClosure: screw-plug}
      others: [{id: tank, type: Tank, contents: oily-water}]
      verdict: fail

oil-sounding-pipe-height:
  item: {type: SoundingPipe, upperEnd: machinery-space, leadsTo: tank}
  others: [{id: tank, type: Tank, contents: fuel}]
  cases:
    on the limit: {item: {height: 500}, verdict: pass, limit: 500}
    just short: {item: {height: 490.0}, verdict: fail}
    not stated: {verdict: needs-data, limit: 500, missing: [height]}
    ends on deck: {item: {upperEnd: open-deck}, verdict: not-applicable}
    a water tank: {others: [{id: tank, type: Tank, contents: fresh-water}], verdict: not-applicable}
    a void space: {others: [{id: tank, type: VoidSpace}], verdict: not-applicable}
    a drain tank: {item: {height: 490}, others: [{id: tank, type: Tank, contents: oily-water}], verdict: fail}

oil-sounding-pipe-spills:
  item: {type: SoundingPipe, upperEnd: machinery-space, leadsTo: tank}
  others: [{id: tank, type: Tank, contents: fuel}]
  cases:
    on the checklist: {verdict: manual}
    ends on deck: {item: {upperEnd: open-deck}, verdict: not-applicable}

sounding-pipe-lower-end:
  item: {type: SoundingPipe}
  cases:
    striking-plate: {item: {lowerEnd: striking-plate}, verdict: pass}
    closing-plug: {item: {lowerEnd: closing-plug}, verdict: pass}
    unprotected: {item: {lowerEnd: unprotected}, verdict: fail}
    not stated: {verdict: needs-data, missing: [lowerEnd]}

sounding-pipe-plug-strength:
  item: {type: SoundingPipe, lowerEnd: closing-plug}
  cases:
    on the checklist: {verdict: manual}
    lowerEnd is striking-plate: {item: {lowerEnd: striking-plate}, verdict: not-applicable}

sounding-pipe-nameplate:
  item: {type: SoundingPipe}
  cases:
    sea-water-resistant: {item: {nameplate: sea-water-resistant}, verdict: pass}
    other-material: {item: {nameplate: other-material}, verdict: fail}
    none: {item: {nameplate: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [nameplate]}
