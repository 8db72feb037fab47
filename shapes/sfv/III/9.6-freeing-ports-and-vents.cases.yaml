vessel: {type: SmallFishingVessel}

well-freeing-ports:
  item: {type: Bulwark, formsWell: true}
  cases:
    some: {item: {freeingPortArea: 0.1}, verdict: pass}
    none: {item: {freeingPortArea: 0}, verdict: fail}
    not stated: {verdict: needs-data, missing: [freeingPortArea]}
    no well: {item: {formsWell: false}, verdict: not-applicable}

freeing-port-area:
  item: {type: Bulwark, formsWell: true, length: 12, height: 1000}
  cases:
    on the limit: {item: {freeingPortArea: 1.2}, verdict: pass, limit: 1.2}
    too small: {item: {freeingPortArea: 1.19}, verdict: fail}
    no length: {item: {length: null, freeingPortArea: 1.2}, verdict: needs-data, missing: [length]}
    no well: {item: {formsWell: false}, verdict: not-applicable}

freeing-port-sills:
  item: {type: Bulwark, freeingPortArea: 1.2}
  cases:
    on the checklist: {verdict: manual}
    no ports: {item: {freeingPortArea: 0}, verdict: not-applicable}

freeing-port-covers:
  item: {type: Bulwark, freeingPortArea: 1.2}
  cases:
    as required: {item: {freeingPortCovers: true}, verdict: pass}
    the opposite: {item: {freeingPortCovers: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [freeingPortCovers]}
    no ports: {item: {freeingPortArea: 0}, verdict: not-applicable}

freeing-port-bars:
  item: {type: Bulwark, freeingPortArea: 1.2}
  cases:
    on the limit: {item: {freeingPortBarSpacing: 200}, verdict: pass, limit: 200}
    just over: {item: {freeingPortBarSpacing: 201}, verdict: fail}
    not stated: {verdict: needs-data, limit: 200, missing: [freeingPortBarSpacing]}
    no ports: {item: {freeingPortArea: 0}, verdict: not-applicable}

freeing-port-flaps-free:
  item: {type: Bulwark, freeingPortCovers: true}
  cases:
    on the checklist: {verdict: manual}
    no flaps: {item: {freeingPortCovers: false}, verdict: not-applicable}

cockpit-freeing-ports:
  item: {type: Cockpit}
  cases:
    some: {item: {freeingPortArea: 0.1}, verdict: pass}
    none: {item: {freeingPortArea: 0}, verdict: fail}
    not stated: {verdict: needs-data, missing: [freeingPortArea]}

cockpit-drainage:
  item: {type: Cockpit}
  cases:
    on the checklist: {verdict: manual}

ventilator-position:
  item: {type: Ventilator}
  cases:
    on the checklist: {verdict: manual}

ventilator-coaming:
  item: {type: Ventilator, leadsTo: er}
  others: [{id: er, type: EngineRoom}, {id: cabin, type: Cabin}]
  cases:
    for the engine room: {item: {coamingHeight: 300}, verdict: pass, limit: 300}
    too low for the engine room: {item: {coamingHeight: 299}, verdict: fail}
    for a cabin: {item: {leadsTo: cabin, coamingHeight: 250}, verdict: pass, limit: 250}
    serves no known space: {item: {leadsTo: null, coamingHeight: 260}, verdict: needs-data, missing: [leadsTo]}
    for a galley in the deckhouse:
      item: {leadsTo: galley}
      others: [{id: galley, type: Galley, deckLevel: above-deck}]
      verdict: not-applicable
    for an engine room at any level:
      item: {leadsTo: er, coamingHeight: 299}
      others: [{id: er, type: EngineRoom, deckLevel: above-deck}]
      verdict: fail

ventilator-immersion:
  item: {type: Ventilator}
  cases:
    on the limit: {item: {immersionAngle: 25}, verdict: pass, limit: 25}
    just under: {item: {immersionAngle: 24.9}, verdict: fail}
    not stated: {verdict: needs-data, limit: 25, missing: [immersionAngle]}
    for a galley in the deckhouse:
      item: {leadsTo: galley}
      others: [{id: galley, type: Galley, deckLevel: above-deck}]
      verdict: not-applicable
    for an engine room at any level:
      item: {leadsTo: er, immersionAngle: 24}
      others: [{id: er, type: EngineRoom, deckLevel: above-deck}]
      verdict: fail

ventilator-coaming-attachment:
  item: {type: Ventilator}
  cases:
    on the checklist: {verdict: manual}

ventilator-closure:
  item: {type: Ventilator}
  cases:
    automatic: {item: {closure: automatic}, verdict: pass}
    attached cover: {item: {closure: attached-cover}, verdict: pass}
    loose cover: {item: {closure: loose-cover}, verdict: fail}
    none: {item: {closure: none}, verdict: fail}
    not stated: {verdict: needs-data, missing: [closure]}

ventilator-closure-tightness:
  item: {type: Ventilator}
  cases:
    watertight: {item: {tightness: watertight}, verdict: pass}
    weathertight: {item: {tightness: weathertight}, verdict: manual}
    not tight: {item: {tightness: not-tight}, verdict: fail}
    not stated: {verdict: needs-data, missing: [tightness]}

air-pipe-height-on-deck:
  item: {type: AirPipe, location: freeboard-deck}
  cases:
    on the upper deck: {item: {height: 450}, verdict: pass, limit: 450}
    too low on the upper deck: {item: {height: 449}, verdict: fail}
    on a superstructure: {item: {location: superstructure-deck, height: 150}, verdict: pass, limit: 150}
    too low on a superstructure: {item: {location: superstructure-deck, height: 149}, verdict: fail}
    no location: {item: {location: null, height: 200}, verdict: needs-data, missing: [location]}

air-pipe-automatic-closure:
  item: {type: AirPipe}
  cases:
    automatic: {item: {closure: automatic}, verdict: pass}
    attached cover: {item: {closure: attached-cover}, verdict: fail}
    not stated: {verdict: needs-data, missing: [closure]}
    a fuel tank:
      item: {leadsTo: tank, closure: attached-cover}
      others: [{id: tank, type: Tank, contents: fuel}]
      verdict: fail
    a ballast tank:
      item: {leadsTo: tank, closure: none}
      others: [{id: tank, type: Tank, contents: ballast}]
      verdict: not-applicable

air-pipe-strength:
  item: {type: AirPipe}
  cases:
    on the checklist: {verdict: manual}
