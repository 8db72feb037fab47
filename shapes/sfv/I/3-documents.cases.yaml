vessel: {type: SmallFishingVessel}

document-format:
  item: {type: Document, covers: [deck-plan]}
  cases:
    met: {item: {fileFormat: pdf}, verdict: pass}
    not met: {item: {fileFormat: paper}, verdict: fail}
    not stated: {verdict: needs-data, missing: [fileFormat]}
    final documents on paper: {item: {covers: [final-documentation], fileFormat: paper}, verdict: not-applicable}
    a design drawing among others: {item: {covers: [other, deck-plan], fileFormat: paper}, verdict: fail}

documents-reviewed:
  cases:
    always listed: {verdict: manual}

documents-general:
  cases:
    all are there: {others: [{type: Document, covers: [specification, general-arrangement]}], verdict: pass}
    one is lacking: {others: [{type: Document, covers: [general-arrangement]}], verdict: fail}
    there are no documents: {vessel: {notFitted: [Document]}, verdict: fail}
    a document of unknown content: {others: [{type: Document}], verdict: needs-data, missing: [covers]}
    none is listed: {verdict: needs-data, missing: [Document]}

documents-hull:
  vessel: {hullMaterial: steel}
  cases:
    all are there:
      others:
        - {type: Document, covers: [midship-section, constructional-profile, deck-plan, shell-expansion,
            bulkhead-drawings, shaft-bracket-drawing, engine-seating-drawings, superstructure-drawing,
            welding-scheme, tightness-test-scheme]}
      verdict: pass
    one is lacking:
      others:
        - {type: Document, covers: [constructional-profile, deck-plan, shell-expansion,
            bulkhead-drawings, shaft-bracket-drawing, engine-seating-drawings, superstructure-drawing,
            welding-scheme, tightness-test-scheme]}
      verdict: fail
    there are no documents: {vessel: {notFitted: [Document]}, verdict: fail}
    a document of unknown content: {others: [{type: Document}], verdict: needs-data, missing: [covers]}
    none is listed: {verdict: needs-data, missing: [Document]}
    a plastic hull needs its procedure:
      vessel: {hullMaterial: frp}
      others:
        - {type: Document, covers: [midship-section, constructional-profile, deck-plan, shell-expansion,
            bulkhead-drawings, shaft-bracket-drawing, engine-seating-drawings, superstructure-drawing,
            welding-scheme, tightness-test-scheme]}
      verdict: fail
    a plastic hull needs no welding scheme:
      vessel: {hullMaterial: frp}
      others:
        - {type: Document, covers: [midship-section, constructional-profile, deck-plan, shell-expansion,
            bulkhead-drawings, shaft-bracket-drawing, engine-seating-drawings, superstructure-drawing,
            tightness-test-scheme, laminating-procedure]}
      verdict: pass

documents-outfit:
  cases:
    all are there:
      others: [{type: Document, covers: [openings-plan, outfit-arrangements, outfit-calculations, signal-means-plan]}]
      verdict: pass
    one is lacking:
      others: [{type: Document, covers: [outfit-arrangements, outfit-calculations, signal-means-plan]}]
      verdict: fail
    there are no documents: {vessel: {notFitted: [Document]}, verdict: fail}
    a document of unknown content: {others: [{type: Document}], verdict: needs-data, missing: [covers]}
    none is listed: {verdict: needs-data, missing: [Document]}

documents-stability:
  cases:
    all are there:
      others:
        - {type: Document, covers: [lines-plan, hydrostatic-curves, section-area-curves, cross-curves,
            loading-table, stability-summary, capacity-curves]}
      verdict: pass
    one is lacking:
      others:
        - {type: Document, covers: [hydrostatic-curves, section-area-curves, cross-curves,
            loading-table, stability-summary, capacity-curves]}
      verdict: fail
    there are no documents: {vessel: {notFitted: [Document]}, verdict: fail}
    a document of unknown content: {others: [{type: Document}], verdict: needs-data, missing: [covers]}
    none is listed: {verdict: needs-data, missing: [Document]}

documents-fire:
  cases:
    all are there:
      others:
        - {type: Document, covers: [fire-divisions-plan, extinguishing-diagram, insulation-schemes, fire-outfit-list]}
      verdict: pass
    one is lacking:
      others: [{type: Document, covers: [extinguishing-diagram, insulation-schemes, fire-outfit-list]}]
      verdict: fail
    there are no documents: {vessel: {notFitted: [Document]}, verdict: fail}
    a document of unknown content: {others: [{type: Document}], verdict: needs-data, missing: [covers]}
    none is listed: {verdict: needs-data, missing: [Document]}

documents-machinery:
  cases:
    all are there:
      others:
        - {type: Document, covers: [engine-room-arrangement, remote-control-diagram, shafting-drawings,
            shaft-coupling-and-bearing-drawings, shaft-calculation, propeller-drawing,
            torsional-vibration-calculation]}
      verdict: pass
    one is lacking:
      others:
        - {type: Document, covers: [remote-control-diagram, shafting-drawings,
            shaft-coupling-and-bearing-drawings, shaft-calculation, propeller-drawing,
            torsional-vibration-calculation]}
      verdict: fail
    there are no documents: {vessel: {notFitted: [Document]}, verdict: fail}
    a document of unknown content: {others: [{type: Document}], verdict: needs-data, missing: [covers]}
    none is listed: {verdict: needs-data, missing: [Document]}

documents-automation:
  cases:
    all are there:
      others:
        - {type: Document, covers: [automation-list, alarm-system-diagrams, automatic-control-diagrams,
            bridge-panel-drawings]}
      verdict: pass
    one is lacking:
      others: [{type: Document, covers: [alarm-system-diagrams, automatic-control-diagrams, bridge-panel-drawings]}]
      verdict: fail
    there are no documents: {vessel: {notFitted: [Document]}, verdict: fail}
    a document of unknown content: {others: [{type: Document}], verdict: needs-data, missing: [covers]}
    none is listed: {verdict: needs-data, missing: [Document]}

documents-piping:
  cases:
    all are there:
      others: [{type: Document, covers: [ship-system-diagrams, machinery-system-diagrams]}]
      verdict: pass
    one is lacking: {others: [{type: Document, covers: [machinery-system-diagrams]}], verdict: fail}
    there are no documents: {vessel: {notFitted: [Document]}, verdict: fail}
    a document of unknown content: {others: [{type: Document}], verdict: needs-data, missing: [covers]}
    none is listed: {verdict: needs-data, missing: [Document]}

documents-electrical:
  cases:
    all are there:
      others:
        - {type: Document, covers: [main-power-balance, emergency-power-balance, distribution-diagrams,
            switchboard-drawings, cable-calculation, lighting-calculation, voltage-dip-calculation,
            essential-drive-diagrams, electrical-arrangement, cable-run-diagram, alarm-and-communication-diagrams]}
      verdict: pass
    one is lacking:
      others:
        - {type: Document, covers: [emergency-power-balance, distribution-diagrams,
            switchboard-drawings, cable-calculation, lighting-calculation, voltage-dip-calculation,
            essential-drive-diagrams, electrical-arrangement, cable-run-diagram, alarm-and-communication-diagrams]}
      verdict: fail
    there are no documents: {vessel: {notFitted: [Document]}, verdict: fail}
    a document of unknown content: {others: [{type: Document}], verdict: needs-data, missing: [covers]}
    none is listed: {verdict: needs-data, missing: [Document]}

documents-radio:
  cases:
    all are there:
      others: [{type: Document, covers: [radio-wiring-diagram, radio-arrangement, aerial-arrangement]}]
      verdict: pass
    one is lacking: {others: [{type: Document, covers: [radio-arrangement, aerial-arrangement]}], verdict: fail}
    there are no documents: {vessel: {notFitted: [Document]}, verdict: fail}
    a document of unknown content: {others: [{type: Document}], verdict: needs-data, missing: [covers]}
    none is listed: {verdict: needs-data, missing: [Document]}

documents-navigation:
  cases:
    all are there:
      others: [{type: Document, covers: [navigation-wiring-diagram, navigation-arrangement]}]
      verdict: pass
    one is lacking: {others: [{type: Document, covers: [navigation-arrangement]}], verdict: fail}
    there are no documents: {vessel: {notFitted: [Document]}, verdict: fail}
    a document of unknown content: {others: [{type: Document}], verdict: needs-data, missing: [covers]}
    none is listed: {verdict: needs-data, missing: [Document]}

documents-trials:
  cases:
    all are there: {others: [{type: Document, covers: [trials-programme]}], verdict: pass}
    one is lacking: {others: [{type: Document, covers: [other]}], verdict: fail}
    there are no documents: {vessel: {notFitted: [Document]}, verdict: fail}
    a document of unknown content: {others: [{type: Document}], verdict: needs-data, missing: [covers]}
    none is listed: {verdict: needs-data, missing: [Document]}

documents-final:
  vessel: {constructionComplete: true}
  cases:
    all are there: {others: [{type: Document, covers: [final-documentation]}], verdict: pass}
    one is lacking: {others: [{type: Document, covers: [other]}], verdict: fail}
    there are no documents: {vessel: {notFitted: [Document]}, verdict: fail}
    a document of unknown content: {others: [{type: Document}], verdict: needs-data, missing: [covers]}
    none is listed: {verdict: needs-data, missing: [Document]}
    still a design: {vessel: {constructionComplete: false}, verdict: not-applicable}

final-documents-extent:
  cases:
    always listed: {verdict: manual}
