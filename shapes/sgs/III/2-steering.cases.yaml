vessel: {type: SeaGoingShip}

steering-gear-design:
  cases:
    on the checklist: {verdict: manual}
