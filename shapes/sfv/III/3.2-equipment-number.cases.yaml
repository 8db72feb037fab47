# 0.75 × (125^(2/3) + 2 × 6 × 4.25 + 0.1 × 40) = 0.75 × 80 = 60, the top of the row for 120 kg.
vessel: {type: SmallFishingVessel, maxSpeed: 10, volumeDisplacement: 125, breadth: 6, equipmentHeight: 4.25, profileArea: 40}

anchor-mass:
  item: {type: Anchor, mass: 120}
  cases:
    a row includes its upper bound: {verdict: pass, limit: 120}
    just past the bound takes the next row: {vessel: {profileArea: 41}, verdict: fail, limit: 140}
    at 5 knots the number is 80: {vessel: {maxSpeed: 5}, verdict: fail, limit: 160}
    off the table: {vessel: {equipmentHeight: 12}, verdict: manual}
    no mass: {item: {mass: null}, verdict: needs-data, limit: 120, missing: [mass]}
    no profile area: {vessel: {profileArea: null}, verdict: needs-data, missing: [profileArea]}
