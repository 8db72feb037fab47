vessel: {type: SmallFishingVessel, length: 18, hullMaterial: steel}

aluminium-plating:
  item: {type: BottomPlating, material: aluminium, yieldStress: 125, tensileStrength: 275, steelThickness: 5}
  cases:
    on the limit: {item: {thickness: 6}, verdict: pass, limit: 6}
    too small: {item: {thickness: 5.9}, verdict: fail}
    no thickness: {verdict: needs-data, limit: 6, missing: [thickness]}
    a deckhouse needs 6.86: {item: {type: SuperstructurePlating, thickness: 6.5}, verdict: fail, limit: 7}
    0.7 of the tensile strength caps the stress at 140:
      item: {yieldStress: 190, tensileStrength: 200, thickness: 5.5}
      verdict: fail
      limit: 6
    no steel thickness to convert:
      item: {steelThickness: null, thickness: 8}
      verdict: needs-data
      missing: [steelThickness]
    no tensile strength: {item: {tensileStrength: null, thickness: 8}, verdict: needs-data, missing: [tensileStrength]}
    steel: {item: {material: steel}, verdict: not-applicable}
    too thin for any tensile strength: {item: {tensileStrength: null, thickness: 5.9}, verdict: fail, limit: 6}
    exactly as thin as that allows: {item: {tensileStrength: null, thickness: 6}, verdict: needs-data}
    a low claim for the shell: {item: {steelThickness: 2, thickness: 2.5}, verdict: manual}
    just under the steel minimum: {item: {steelThickness: 4, thickness: 5.4}, verdict: manual}
    on the steel minimum: {item: {steelThickness: 4, thickness: 5.5}, verdict: pass, limit: 5}
    a thin deckhouse: {item: {type: SuperstructurePlating, steelThickness: 3, thickness: 4}, verdict: pass, limit: 4}

stated-steel-thickness:
  item: {type: BottomPlating}
  cases:
    aluminium: {item: {material: aluminium}, verdict: manual}
    steel: {item: {material: steel}, verdict: not-applicable}

aluminium-section-modulus:
  item: {type: Frame, span: 2, spacing: 500, designPressure: 20, momentFactor: 12, yieldStress: 125,
      material: aluminium, tensileStrength: 275}
  cases:
    just enough: {item: {sectionModulus: 33.34}, verdict: pass, limit: 33.333}
    just short: {item: {sectionModulus: 33.17}, verdict: fail}
    no section modulus: {verdict: needs-data, limit: 33.333, missing: [sectionModulus]}
    the tensile strength caps the stress:
      item: {yieldStress: 190, tensileStrength: 200, sectionModulus: 29}
      verdict: fail
      limit: 29.762
    steel: {item: {material: steel}, verdict: not-applicable}
    too weak for any tensile strength: {item: {tensileStrength: null, sectionModulus: 33}, verdict: fail, limit: 33.333}
    depends on the tensile strength:
      item: {tensileStrength: null, sectionModulus: 34}
      verdict: needs-data
      missing: [tensileStrength]

aluminium-pillar-section-area:
  item: {type: Pillar, material: aluminium, yieldStress: 125, tensileStrength: 275, load: 50, span: 2.2,
      sectionArea: 20, momentOfInertia: 300}
  cases:
    a stocky pillar: {verdict: pass, limit: 13.396}
    overloaded: {item: {load: 76}, verdict: fail, limit: 20.361}
    a slender pillar: {item: {span: 4.5}, verdict: fail, limit: 28.086}
    no load: {item: {load: null}, verdict: needs-data, missing: [load]}
    steel: {item: {material: steel}, verdict: not-applicable}
    too weak for any tensile strength: {item: {tensileStrength: null, load: 76}, verdict: fail, limit: 20.361}
    depends on the tensile strength: {item: {tensileStrength: null}, verdict: needs-data, missing: [tensileStrength]}

aluminium-keel-or-bracket-area:
  item: {type: BarKeel, material: aluminium, steelSectionArea: 20}
  cases:
    on the limit: {item: {sectionArea: 33.8}, verdict: pass, limit: 33.8}
    too small: {item: {sectionArea: 33.7}, verdict: fail}
    no section area: {verdict: needs-data, limit: 33.8, missing: [sectionArea]}
    steel: {item: {material: steel}, verdict: not-applicable}

stated-steel-section:
  item: {type: BarKeel, steelSectionArea: 24}
  cases:
    aluminium: {item: {material: aluminium}, verdict: manual}
    steel: {item: {material: steel}, verdict: not-applicable}

aluminium-inertia-and-webs:
  cases:
    an aluminium hull: {vessel: {hullMaterial: aluminium}, verdict: manual}
    an aluminium deckhouse: {others: [{type: SuperstructurePlating, material: aluminium}], verdict: manual}
    all steel: {verdict: not-applicable}

aluminium-weld-softening:
  cases:
    an aluminium hull: {vessel: {hullMaterial: aluminium}, verdict: manual}
    an aluminium deckhouse: {others: [{type: SuperstructurePlating, material: aluminium}], verdict: manual}
    all steel: {verdict: not-applicable}

aluminium-plate-stem:
  item: {type: PlateStem}
  cases:
    aluminium: {item: {material: aluminium}, verdict: manual}
    steel: {verdict: not-applicable}
