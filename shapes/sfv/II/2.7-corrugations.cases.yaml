vessel: {type: SmallFishingVessel, length: 18, hullMaterial: steel}

corrugation-modulus:
  item: {type: CorrugatedBulkhead, thickness: 5, corrugationFlat: 200, bulkheadDuty: watertight,
      corrugationDepth: 100, corrugationSlant: 141, corrugationPitch: 600, depthBelowDeck: 1.25, span: 2.5}
  cases:
    a watertight bulkhead: {verdict: pass, limit: 14.062, actual: 123.5}
    a peak bulkhead: {item: {bulkheadDuty: peak}, verdict: pass, limit: 17.578}
    a peak is assumed: {item: {bulkheadDuty: null}, verdict: pass, limit: 17.578}
    another bulkhead: {item: {bulkheadDuty: non-tight}, verdict: pass, limit: 10.547}
    aluminium: {item: {material: aluminium, yieldStress: 125, tensileStrength: 275}, verdict: pass, limit: 26.438}
    too shallow: {item: {corrugationDepth: 11}, verdict: fail}
    no pitch: {item: {corrugationPitch: null}, verdict: needs-data, missing: [corrugationPitch]}
    another shape: {item: {corrugationShape: other}, verdict: not-applicable}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

corrugation-flat-width:
  item: {type: CorrugatedBulkhead, thickness: 5}
  cases:
    on the limit: {item: {corrugationFlat: 230}, verdict: pass, limit: 230}
    too large: {item: {corrugationFlat: 231}, verdict: fail}
    no corrugation flat: {verdict: needs-data, limit: 230, missing: [corrugationFlat]}
    another shape: {item: {corrugationShape: other}, verdict: not-applicable}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

corrugation-angle:
  item: {type: CorrugatedBulkhead}
  cases:
    on the limit: {item: {corrugationAngle: 45}, verdict: pass, limit: 45}
    too small: {item: {corrugationAngle: 44}, verdict: fail}
    no corrugation angle: {verdict: needs-data, limit: 45, missing: [corrugationAngle]}
    another shape: {item: {corrugationShape: other}, verdict: not-applicable}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

corrugation-strength:
  item: {type: CorrugatedBulkhead}
  cases:
    steel: {verdict: manual}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

corrugated-as-strong-as-flat:
  item: {type: CorrugatedBulkhead}
  cases:
    steel: {verdict: manual}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

triangular-corrugation-size:
  item: {type: CorrugatedPanel, corrugationDepth: 30, corrugationPitch: 390, apexRadius: 15, thickness: 3}
  cases:
    the first row: {verdict: pass}
    the last row: {item: {corrugationDepth: 40, corrugationPitch: 400, thickness: 4}, verdict: pass}
    a pitch from another row: {item: {corrugationPitch: 400}, verdict: fail}
    no radius: {item: {apexRadius: null}, verdict: needs-data, missing: [apexRadius]}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}
