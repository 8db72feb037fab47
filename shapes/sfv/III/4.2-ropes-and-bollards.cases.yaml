vessel: {type: SmallFishingVessel}

fibre-rope-diameter:
  item: {type: MooringLine, material: polyamide}
  cases:
    on the limit: {item: {diameter: 20}, verdict: pass, limit: 20}
    too small: {item: {diameter: 19}, verdict: fail, limit: 20}
    not given: {item: {diameter: null}, verdict: needs-data, limit: 20, missing: [diameter]}
    a tow line: {item: {type: TowLine, material: natural-fibre, diameter: 18}, verdict: fail, limit: 20}
    wire: {item: {material: steel-wire}, verdict: not-applicable}

wire-rope-wires:
  item: {type: MooringLine, material: steel-wire}
  cases:
    on the limit: {item: {wires: 144}, verdict: pass, limit: 144}
    too small: {item: {wires: 143}, verdict: fail, limit: 144}
    not given: {item: {wires: null}, verdict: needs-data, limit: 144, missing: [wires]}
    a fibre rope: {item: {material: polyamide}, verdict: not-applicable}

wire-rope-cores:
  item: {type: MooringLine, material: steel-wire}
  cases:
    on the limit: {item: {fibreCores: 7}, verdict: pass, limit: 7}
    too small: {item: {fibreCores: 6}, verdict: fail, limit: 7}
    not given: {item: {fibreCores: null}, verdict: needs-data, limit: 7, missing: [fibreCores]}
    a fibre rope: {item: {material: polyamide}, verdict: not-applicable}

wire-rope-galvanised:
  item: {type: MooringLine, material: steel-wire}
  cases:
    it is so: {item: {galvanised: true}, verdict: pass}
    it is not so: {item: {galvanised: false}, verdict: fail}
    not given: {item: {galvanised: null}, verdict: needs-data, missing: [galvanised]}
    a fibre rope: {item: {material: polyamide}, verdict: not-applicable}

natural-rope-fibre:
  item: {type: MooringLine, material: natural-fibre}
  cases:
    sisal: {item: {plantFibre: sisal}, verdict: pass}
    hemp: {item: {plantFibre: hemp}, verdict: pass}
    manila: {item: {plantFibre: manila}, verdict: pass}
    other: {item: {plantFibre: other}, verdict: fail}
    not given: {item: {plantFibre: null}, verdict: needs-data, missing: [plantFibre]}
    wire: {item: {material: steel-wire}, verdict: not-applicable}

synthetic-rope-material:
  item: {type: MooringLine}
  cases:
    polyamide: {item: {material: polyamide}, verdict: pass}
    blended-synthetic: {item: {material: blended-synthetic}, verdict: fail}
    not given: {item: {material: null}, verdict: needs-data, missing: [material]}
    a fibre that the clause does not name: {item: {material: polyester}, verdict: manual}
    wire: {item: {material: steel-wire}, verdict: not-applicable}

rope-specification:
  item: {type: MooringLine}
  cases:
    for the surveyor: {verdict: manual}

bollard-material:
  item: {type: Bollard}
  cases:
    steel: {item: {material: steel}, verdict: pass}
    wood: {item: {material: wood}, verdict: fail}
    not given: {item: {material: null}, verdict: needs-data, missing: [material]}
    cast iron: {item: {material: cast-iron}, verdict: pass}
    aluminium with fibre ropes:
      item: {material: aluminium}
      others: [{id: line, type: MooringLine, material: polyamide, diameter: 20}]
      verdict: pass
    aluminium with a wire tow line:
      item: {material: aluminium}
      others: [{id: line, type: MooringLine, material: polyamide, diameter: 20}, {type: TowLine, material: steel-wire}]
      verdict: fail
    aluminium with unknown ropes:
      item: {material: aluminium}
      others: [{type: MooringLine}]
      verdict: needs-data
      missing: [material]

bollard-diameter:
  item: {type: Bollard, rope: line}
  others: [{id: line, type: MooringLine, material: steel-wire, diameter: 12}]
  cases:
    on the limit: {item: {diameter: 120}, verdict: pass, limit: 120}
    too small: {item: {diameter: 119}, verdict: fail, limit: 120}
    not given: {item: {diameter: null}, verdict: needs-data, limit: 120, missing: [diameter]}
    synthetic:
      item: {diameter: 132}
      others: [{id: line, type: MooringLine, material: polyamide, diameter: 24}]
      verdict: pass
      limit: 132
    natural fibre:
      item: {diameter: 94}
      others: [{id: line, type: MooringLine, material: natural-fibre, diameter: 30}]
      verdict: fail
      limit: 94.2478
    the worse of two ropes:
      item: {rope: [line, tow], diameter: 150}
      others:
        - {id: line, type: MooringLine, material: steel-wire, diameter: 12}
        - {id: tow, type: TowLine, material: polyamide, diameter: 32}
      verdict: fail
      limit: 176

bollard-column-spacing:
  item: {type: Bollard, rope: line}
  others: [{id: line, type: MooringLine, material: steel-wire, diameter: 12}]
  cases:
    on the limit: {item: {columnSpacing: 300}, verdict: pass, limit: 300}
    too small: {item: {columnSpacing: 299}, verdict: fail, limit: 300}
    not given: {item: {columnSpacing: null}, verdict: needs-data, limit: 300, missing: [columnSpacing]}
    natural fibre:
      item: {columnSpacing: 283}
      others: [{id: line, type: MooringLine, material: natural-fibre, diameter: 30}]
      verdict: pass
      limit: 282.743
    synthetic: {others: [{id: line, type: MooringLine, material: polyamide, diameter: 24}], verdict: not-applicable}
    a single column: {item: {bollardColumns: 1}, verdict: not-applicable}

mooring-fitting-load:
  item: {type: Bollard, rope: line}
  others: [{id: line, type: MooringLine, breakingStrength: 80}]
  cases:
    on the limit: {item: {designLoad: 80}, verdict: pass, limit: 80}
    too small: {item: {designLoad: 79}, verdict: fail, limit: 80}
    not given: {item: {designLoad: null}, verdict: needs-data, limit: 80, missing: [designLoad]}
    a fairlead: {item: {type: Fairlead, designLoad: 60}, verdict: fail, limit: 80}

mooring-fitting-stress:
  item: {type: Bollard, yieldStress: 235, tensileStrength: 400}
  cases:
    on the limit: {item: {designStress: 223.25}, verdict: pass, limit: 223.25}
    too great: {item: {designStress: 223.35}, verdict: fail, limit: 223.25}
    not given: {item: {designStress: null}, verdict: needs-data, limit: 223.25, missing: [designStress]}
    the tensile strength governs:
      item: {yieldStress: 355, tensileStrength: 470, designStress: 327}
      verdict: fail
      limit: 312.55
    no tensile strength: {item: {tensileStrength: null, designStress: 90}, verdict: needs-data}

rope-stopper-strength:
  item: {type: RopeStopper, rope: line}
  others: [{id: line, type: MooringLine, breakingStrength: 80}]
  cases:
    on the limit: {item: {breakingStrength: 12}, verdict: pass, limit: 12}
    too small: {item: {breakingStrength: 11}, verdict: fail, limit: 12}
    not given: {item: {breakingStrength: null}, verdict: needs-data, limit: 12, missing: [breakingStrength]}
