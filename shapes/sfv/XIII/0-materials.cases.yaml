vessel: {type: SmallFishingVessel}

materials-and-products:
  cases:
    listed: {verdict: manual}
