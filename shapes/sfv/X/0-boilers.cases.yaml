vessel: {type: SmallFishingVessel}

boilers-and-pressure-vessels:
  cases:
    listed: {verdict: manual}
