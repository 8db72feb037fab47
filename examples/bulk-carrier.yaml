# An invented Capesize bulk carrier, checked against the anchoring and mooring circular for sea-going ships.
# A pass covers that circular alone: the rest of the book is not held.
# Copy it, change the figures, and run: shiprules check bulk-carrier.yaml
id: albatross
name: Albatross
type: SeaGoingShip
contractDate: 2022-10-01
shipType: bulk-carrier
hullMaterial: high-tensile-steel
length: 280                 # m, the equipment length
lengthOverall: 292
breadth: 45
depth: 24.8
draught: 18.2
equipmentNumber: 5300
deepWaterAnchoring: true    # unsheltered water up to 120 m deep; false leaves those rules out
mooringWindageArea: 5200    # m², A1, in ballast

# Up to an equipment number of 2000, give equipmentWindageArea, tabularLineCount and tabularLineLength instead of A1.
# Add mooringWindSpeed if the lines must hold a stated wind, such as one stronger than the circular's.

items:
  # Anchoring. Masses are in kg, lengths in m, diameters in mm.
  - {id: anchors, type: Anchor, quantity: 2, mass: 25000, headMass: 16300, holdingPower: high, stockless: true}
  - {id: chains, type: ChainCable, quantity: 2, length: 467.5, diameter: 107, grade: 3}
  - id: windlasses
    type: Windlass
    quantity: 2
    continuousPull: 800       # kN
    continuousPullTime: 30    # min
    deepHoistingSpeed: 5      # m/min

  # Mooring. Strengths are in kN. More lines may each be weaker, and fewer must each be stronger.
  - {id: head, type: MooringLine, role: head, quantity: 2, material: steel-wire, length: 220, breakingStrength: 900}
  - {id: stern, type: MooringLine, role: stern, quantity: 2, material: steel-wire, length: 220, breakingStrength: 900}
  - {id: breast, type: MooringLine, role: breast, quantity: 4, material: steel-wire, length: 200, breakingStrength: 900}
  - {id: spring, type: MooringLine, role: spring, quantity: 4, material: steel-wire, length: 200, breakingStrength: 900}

  # Their gaskets go on the surveyor's checklist.
  - {id: hatches, type: Hatch, quantity: 9, role: cargo}
