vessel: {type: SeaGoingShip}

hatch-cover-gaskets:
  item: {type: Hatch}
  cases:
    on the checklist: {verdict: manual}

means-of-access:
  cases:
    on the checklist: {verdict: manual}
