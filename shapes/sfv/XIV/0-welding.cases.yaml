vessel: {type: SmallFishingVessel}

welding-practice:
  cases:
    listed: {verdict: manual}
