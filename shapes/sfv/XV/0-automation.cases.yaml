vessel: {type: SmallFishingVessel}

automation-equipment:
  cases:
    listed: {verdict: manual}

unattended-machinery-automation:
  item: {type: EngineRoom, unattended: true}
  cases:
    listed: {verdict: manual}
    unattended is false: {item: {unattended: false}, verdict: not-applicable}
