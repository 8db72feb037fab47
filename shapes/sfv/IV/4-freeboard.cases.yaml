vessel: {type: SmallFishingVessel}

freeboard-2020:
  cases:
    always listed: {verdict: manual}

freeboard-2022:
  cases:
    always listed: {verdict: manual}

freeboard-conditions:
  cases:
    always listed: {verdict: manual}
