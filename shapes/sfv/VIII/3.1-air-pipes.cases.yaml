vessel: {type: SmallFishingVessel}

tank-air-pipe:
  item: {type: Tank}
  cases:
    one: {others: [{type: AirPipe, leadsTo: it}], verdict: pass, limit: 1}
    one for two tanks: {item: {quantity: 2}, others: [{type: AirPipe, leadsTo: it}], verdict: fail, limit: 2}
    none: {vessel: {notFitted: [AirPipe]}, verdict: fail}
    tank not stated: {others: [{type: AirPipe}], verdict: needs-data, missing: [leadsTo]}

air-pipe-position:
  item: {type: Tank}
  cases:
    on the checklist: {verdict: manual}

tank-filled-apart-from-air-pipe:
  item: {type: Tank}
  cases:
    gravity: {item: {filling: gravity}, verdict: pass}
    pump: {item: {filling: pump}, verdict: pass}
    no-filling-pipe: {item: {filling: no-filling-pipe}, verdict: pass}
    through-air-pipe: {item: {filling: through-air-pipe}, verdict: fail}
    not stated: {verdict: needs-data, missing: [filling]}

air-pipe-area:
  item: {type: Tank, filling: pump, fillingPipeDiameter: 50}
  cases:
    by gravity, on the limit: {item: {filling: gravity}, others: [{type: AirPipe, leadsTo: it, diameter: 50}],
      verdict: pass, limit: 19.635}
    pumped, the same bore: {others: [{type: AirPipe, leadsTo: it, diameter: 50}], verdict: fail, limit: 24.544}
    pumped, wide enough: {others: [{type: AirPipe, leadsTo: it, diameter: 56}], verdict: pass}
    two pipes together: {others: [{type: AirPipe, leadsTo: it, diameter: 50, quantity: 2}], verdict: pass}
    two pipes for two tanks: {item: {quantity: 2}, others: [{type: AirPipe, leadsTo: it, diameter: 50, quantity: 2}],
      verdict: fail}
    no bore: {others: [{type: AirPipe, leadsTo: it}], verdict: needs-data, missing: [diameter]}
    no filling pipe: {item: {filling: no-filling-pipe}, others: [{type: AirPipe, leadsTo: it}],
      verdict: not-applicable}

air-pipe-self-closing-head:
  item: {type: AirPipe}
  cases:
    automatic: {item: {closure: automatic}, verdict: pass}
    attached-cover: {item: {closure: attached-cover}, verdict: fail}
    loose-cover: {item: {closure: loose-cover}, verdict: fail}
    none: {item: {closure: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [closure]}

air-pipe-head-design:
  item: {type: AirPipe}
  cases:
    on the checklist: {verdict: manual}

fuel-air-pipe-outlet:
  item: {type: AirPipe, leadsTo: tank}
  others: [{id: tank, type: Tank, contents: fuel}]
  cases:
    open-deck: {item: {upperEnd: open-deck}, verdict: pass}
    machinery-space: {item: {upperEnd: machinery-space}, verdict: fail}
    other-space: {item: {upperEnd: other-space}, verdict: fail}
    not stated: {verdict: needs-data, missing: [upperEnd]}
    a water tank: {others: [{id: tank, type: Tank, contents: fresh-water}], verdict: not-applicable}
    a void space: {others: [{id: tank, type: VoidSpace}], verdict: not-applicable}

flame-arrester-area:
  item: {type: AirPipe, leadsTo: tank, diameter: 50}
  others: [{id: tank, type: Tank, contents: fuel, flashPoint: 59}]
  cases:
    wide enough: {item: {flameArresterArea: 19.7}, verdict: pass, limit: 19.635}
    too narrow: {item: {flameArresterArea: 19.5}, verdict: fail}
    none: {item: {flameArresterArea: 0}, verdict: fail}
    such fuel in another tank: {item: {flameArresterArea: 0}, others: [{id: tank, type: Tank, contents: fuel,
      flashPoint: 62}, {type: Tank, contents: fuel, flashPoint: 45}], verdict: fail}
    flash point of 60: {others: [{id: tank, type: Tank, contents: fuel, flashPoint: 60}], verdict: not-applicable}
    a water tank: {others: [{id: tank, type: Tank, contents: fresh-water}], verdict: not-applicable}
    no flash point: {item: {flameArresterArea: 0}, others: [{id: tank, type: Tank, contents: fuel}],
      verdict: needs-data, missing: [flashPoint]}
    a void space: {others: [{id: tank, type: VoidSpace}], verdict: not-applicable}

air-pipe-height:
  item: {type: AirPipe, location: freeboard-deck}
  cases:
    freeboard deck: {item: {height: 600}, verdict: pass, limit: 600}
    too low there: {item: {height: 599}, verdict: fail}
    superstructure deck: {item: {location: superstructure-deck, height: 380}, verdict: pass, limit: 380}
    too low on it: {item: {location: superstructure-deck, height: 379}, verdict: fail}
    no height: {verdict: needs-data, limit: 600, missing: [height]}
    ends indoors: {item: {upperEnd: machinery-space}, verdict: not-applicable}

air-pipe-bore:
  item: {type: AirPipe}
  cases:
    on the limit: {item: {diameter: 50}, verdict: pass, limit: 50}
    just short: {item: {diameter: 49.0}, verdict: fail}
    not stated: {verdict: needs-data, limit: 50, missing: [diameter]}

air-pipe-nameplate:
  item: {type: AirPipe}
  cases:
    sea-water-resistant: {item: {nameplate: sea-water-resistant}, verdict: pass}
    other-material: {item: {nameplate: other-material}, verdict: pass}
    none: {item: {nameplate: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [nameplate]}
