vessel: {type: SmallFishingVessel, length: 24, enginePower: 375}

subdivision:
  cases:
    the largest vessel that is exempt: {verdict: not-applicable}
    longer: {vessel: {length: 24.1}, verdict: manual}
    more powerful: {vessel: {enginePower: 376}, verdict: manual}
