vessel: {type: SmallFishingVessel}

plastic-hull-structure:
  vessel: {hullMaterial: frp}
  cases:
    listed: {verdict: manual}
    not for steel: {vessel: {hullMaterial: steel}, verdict: not-applicable}
    not for wood: {vessel: {hullMaterial: wood}, verdict: not-applicable}
