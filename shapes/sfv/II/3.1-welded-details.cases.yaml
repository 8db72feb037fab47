vessel: {type: SmallFishingVessel}

cutout-corners-rounded:
  item: {type: PlatingCutout}
  cases:
    met: {item: {cutoutRadius: 30}, verdict: pass, limit: 0}
    not met: {item: {cutoutRadius: 0}, verdict: fail}
    not stated: {verdict: needs-data, missing: [cutoutRadius]}

gradual-changes:
  cases:
    a steel hull: {vessel: {hullMaterial: steel}, verdict: manual}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

depth-transition-length:
  item: {type: DepthTransition, heightStep: 60}
  cases:
    on the limit: {item: {taperLength: 120}, verdict: pass, limit: 120}
    past the limit: {item: {taperLength: 118}, verdict: fail}
    not stated: {verdict: needs-data, missing: [taperLength]}

depth-transition-flanges:
  cases:
    always listed: {verdict: manual}

butt-taper-length:
  item: {type: ButtWeld, thickness: 6, thickerPart: 10}
  cases:
    on the limit: {item: {taperLength: 20}, verdict: pass, limit: 20}
    past the limit: {item: {taperLength: 19}, verdict: fail}
    not stated: {verdict: needs-data, missing: [taperLength]}
    a step of exactly 30%: {item: {thickness: 7}, verdict: not-applicable}

hard-spots:
  cases:
    a steel hull: {vessel: {hullMaterial: steel}, verdict: manual}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

longitudinal-end-gap:
  item: {type: LongitudinalEnd, platingThickness: 6}
  cases:
    on the limit: {item: {endGap: 24}, verdict: pass, limit: 24}
    past the limit: {item: {endGap: 25}, verdict: fail}
    not stated: {verdict: needs-data, missing: [endGap]}
    thick plating: {item: {platingThickness: 12, endGap: 41}, verdict: fail, limit: 40}

tapered-end-length:
  item: {type: TaperedEnd, height: 200}
  cases:
    on the limit: {item: {taperLength: 300}, verdict: pass, limit: 300}
    past the limit: {item: {taperLength: 295}, verdict: fail}
    not stated: {verdict: needs-data, missing: [taperLength]}

gutter-bar-ends:
  cases:
    a steel hull: {vessel: {hullMaterial: steel}, verdict: manual}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

girder-end-taper:
  item: {type: GirderEnd, webHeight: 200}
  cases:
    on the limit: {item: {taperLength: 300}, verdict: pass, limit: 300}
    past the limit: {item: {taperLength: 295}, verdict: fail}
    not stated: {verdict: needs-data, missing: [taperLength]}

girder-end-attached:
  item: {type: GirderEnd}
  cases:
    met: {item: {endsAt: bulkhead}, verdict: pass}
    not met: {item: {endsAt: nothing}, verdict: fail}
    not stated: {verdict: needs-data, missing: [endsAt]}

girder-run-out:
  item: {type: GirderEnd, endsAt: bulkhead, spacing: 500}
  cases:
    on the limit: {item: {runOut: 500}, verdict: pass, limit: 500}
    past the limit: {item: {runOut: 490}, verdict: fail}
    not stated: {verdict: needs-data, missing: [runOut]}
    ending on a floor: {item: {endsAt: transverse-member}, verdict: not-applicable}

sniped-ends:
  cases:
    a steel hull: {vessel: {hullMaterial: steel}, verdict: manual}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

weld-positions:
  cases:
    a steel hull: {vessel: {hullMaterial: steel}, verdict: manual}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

weld-details:
  cases:
    a steel hull: {vessel: {hullMaterial: steel}, verdict: manual}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

cold-bend-weld-distance:
  item: {type: ColdBend, thickness: 6, bendRadius: 17}
  cases:
    on the limit: {item: {weldDistance: 18}, verdict: pass, limit: 18}
    past the limit: {item: {weldDistance: 17.5}, verdict: fail}
    not stated: {verdict: needs-data, missing: [weldDistance]}
    a radius of three thicknesses: {item: {bendRadius: 18}, verdict: not-applicable}

weld-crossing-notch:
  item: {type: WeldCrossing}
  cases:
    met: {item: {crossingNotch: 30}, verdict: pass, limit: 0}
    not met: {item: {crossingNotch: 0}, verdict: fail}
    not stated: {verdict: needs-data, missing: [crossingNotch]}

doubler-welded-around:
  item: {type: DoublerPlate}
  cases:
    met: {item: {weldedAround: true}, verdict: pass}
    not met: {item: {weldedAround: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [weldedAround]}

doubler-plug-spacing:
  item: {type: DoublerPlate, plugWelded: true, thickness: 8}
  cases:
    on the limit: {item: {plugSpacing: 240}, verdict: pass, limit: 240}
    past the limit: {item: {plugSpacing: 245}, verdict: fail}
    not stated: {verdict: needs-data, missing: [plugSpacing]}
    no plug welds: {item: {plugWelded: false}, verdict: not-applicable}

doubler-need:
  cases:
    always listed: {verdict: manual}

edges-welded-around:
  item: {type: Scallop}
  cases:
    met: {item: {weldedAround: true}, verdict: pass}
    not met: {item: {weldedAround: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [weldedAround]}

bracket-welded-around:
  item: {type: Bracket, material: steel}
  cases:
    carried round: {item: {weldedAround: true}, verdict: pass}
    stopped short: {item: {weldedAround: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [weldedAround]}
    not of metal: {item: {material: frp}, verdict: not-applicable}

weld-ends:
  cases:
    a steel hull: {vessel: {hullMaterial: steel}, verdict: manual}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

seating-flange-free:
  item: {type: SeatingGirderEnd}
  cases:
    met: {item: {flangeWelded: false}, verdict: pass}
    not met: {item: {flangeWelded: true}, verdict: fail}
    not stated: {verdict: needs-data, missing: [flangeWelded]}

slot-flange-free:
  item: {type: MemberSlot}
  cases:
    met: {item: {flangeWelded: false}, verdict: pass}
    not met: {item: {flangeWelded: true}, verdict: fail}
    not stated: {verdict: needs-data, missing: [flangeWelded]}

longitudinal-drain-gap:
  item: {type: LongitudinalEnd, atTightStructure: true}
  cases:
    on the limit: {item: {endGap: 20}, verdict: pass, limit: 20}
    past the limit: {item: {endGap: 20.5}, verdict: fail}
    not stated: {verdict: needs-data, missing: [endGap]}
    at an open floor: {item: {atTightStructure: false}, verdict: not-applicable}
