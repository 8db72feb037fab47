vessel: {type: HighSpeedCraft, length: 45}

emergency-station-count:
  others: [{type: EmergencyStation}]
  cases:
    one at 31 m: {vessel: {length: 31}, verdict: pass, limit: 1}
    one on a longer craft: {vessel: {length: 31.1}, verdict: fail, limit: 2}
    no length: {vessel: {length: null}, verdict: needs-data, missing: [length]}

machinery-space-emergency-station:
  cases:
    in the engine room:
      others: [{id: er, type: EngineRoom}, {id: saloon, type: PublicSpace}, {type: EmergencyStation, locatedIn: er}]
      verdict: pass
      limit: 1
    in the saloon only:
      others:
        - {id: er, type: EngineRoom}
        - {id: saloon, type: PublicSpace}
        - {type: EmergencyStation, locatedIn: saloon}
      verdict: fail
      limit: 1
    a short craft: {vessel: {length: 31}, verdict: not-applicable}
    place unknown: {others: [{type: EmergencyStation}], verdict: needs-data, missing: [locatedIn]}

outside-emergency-station:
  vessel: {length: 31.1}
  cases:
    one on deck:
      others: [{id: deck, type: OpenDeck}, {type: EmergencyStation, locatedIn: deck}]
      verdict: pass
      limit: 1
    both in the engine room:
      others: [{id: er, type: EngineRoom}, {type: EmergencyStation, quantity: 2, locatedIn: er}]
      verdict: fail
      limit: 1
    a short craft: {vessel: {length: 31}, verdict: not-applicable}
    place unknown: {others: [{type: EmergencyStation}], verdict: needs-data, missing: [locatedIn]}

emergency-station-level:
  item: {type: EmergencyStation, keptAboveBulkheadDeck: false}
  cases:
    above the deck: {item: {keptAboveBulkheadDeck: true}, verdict: pass}
    below it at 45 m: {verdict: fail}
    below it on a shorter craft: {vessel: {length: 44.9}, verdict: manual}
    in the engine room: {item: {locatedIn: er}, others: [{id: er, type: EngineRoom}], verdict: not-applicable}
    not stated: {item: {keptAboveBulkheadDeck: null}, verdict: needs-data, missing: [keptAboveBulkheadDeck]}

emergency-outfit-division:
  cases:
    on the checklist: {verdict: manual}

emergency-station-passage:
  item: {type: EmergencyStation, frontClearance: 800}
  cases:
    on the limit: {verdict: pass, limit: 800}
    a short craft: {vessel: {length: 31}, item: {frontClearance: 600}, verdict: pass, limit: 600}
    just longer: {vessel: {length: 31.1}, item: {frontClearance: 790}, verdict: fail, limit: 800}
    not stated: {item: {frontClearance: null}, verdict: needs-data, limit: 800, missing: [frontClearance]}

emergency-station-approach:
  item: {type: EmergencyStation}
  cases:
    on the checklist: {verdict: manual}

emergency-outfit-colour:
  item: {type: EmergencyStation, outfitColour: blue}
  cases:
    blue: {verdict: pass}
    blue-stripe: {item: {outfitColour: blue-stripe}, verdict: pass}
    other: {item: {outfitColour: other}, verdict: fail}
    not stated: {item: {outfitColour: null}, verdict: needs-data, missing: [outfitColour]}

emergency-case-inscriptions:
  item: {type: EmergencyStation}
  cases:
    all three: {item: {caseInscription: [material, weight, storage-period]}, verdict: pass, limit: 3}
    no storage period: {item: {caseInscription: [material, weight]}, verdict: fail, limit: 3, actual: 2}
    not stated: {verdict: needs-data, missing: [caseInscription]}

emergency-station-sign:
  item: {type: EmergencyStation, stationSign: true}
  cases:
    it is so: {verdict: pass}
    it is not so: {item: {stationSign: false}, verdict: fail}
    not stated: {item: {stationSign: null}, verdict: needs-data, missing: [stationSign]}

emergency-station-notices:
  item: {type: EmergencyStation}
  cases:
    on the checklist: {verdict: manual}
