vessel: {type: SmallFishingVessel, length: 18, hullMaterial: steel}

bar-stem-area:
  item: {type: BarStem}
  cases:
    on the limit: {item: {sectionArea: 17.6}, verdict: pass, limit: 17.6}
    too small: {item: {sectionArea: 17.5}, verdict: fail}
    no section area: {verdict: needs-data, limit: 17.6, missing: [sectionArea]}
    aluminium: {item: {material: aluminium, sectionArea: 29.8}, verdict: pass, limit: 29.744}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

bar-stem-upper-area:
  item: {type: BarStem}
  cases:
    on the limit: {item: {upperSectionArea: 12.32}, verdict: pass, limit: 12.32}
    too small: {item: {upperSectionArea: 12.3}, verdict: fail}
    no upper section area: {verdict: needs-data, limit: 12.32, missing: [upperSectionArea]}
    aluminium: {item: {material: aluminium, upperSectionArea: 20.9}, verdict: pass, limit: 20.821}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

stem-bracket-spacing:
  item: {type: PlateStem}
  cases:
    on the limit: {item: {stemBracketSpacing: 1000}, verdict: pass, limit: 1000}
    too large: {item: {stemBracketSpacing: 1001}, verdict: fail}
    no stem bracket spacing: {verdict: needs-data, limit: 1000, missing: [stemBracketSpacing]}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

stem-upper-bracket-spacing:
  item: {type: PlateStem}
  cases:
    on the limit: {item: {upperStemBracketSpacing: 1500}, verdict: pass, limit: 1500}
    too large: {item: {upperStemBracketSpacing: 1501}, verdict: fail}
    no upper stem bracket spacing: {verdict: needs-data, limit: 1500, missing: [upperStemBracketSpacing]}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

stem-bracket-thickness:
  item: {type: PlateStem, platingThickness: 6}
  cases:
    on the limit: {item: {stemBracketThickness: 6}, verdict: pass, limit: 6}
    too small: {item: {stemBracketThickness: 5.5}, verdict: fail}
    no stem bracket thickness: {verdict: needs-data, limit: 6, missing: [stemBracketThickness]}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

plate-stem-thickness:
  item: {type: PlateStem, platingThickness: 6}
  cases:
    on the limit: {item: {thickness: 6}, verdict: pass, limit: 6}
    too small: {item: {thickness: 5.5}, verdict: fail}
    no thickness: {verdict: needs-data, limit: 6, missing: [thickness]}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

stated-plating-at-stem:
  item: {type: PlateStem}
  cases:
    steel: {item: {material: steel}, verdict: manual}
    plastic: {item: {material: frp}, verdict: not-applicable}

stem-details:
  item: {type: PlateStem}
  cases:
    steel: {verdict: manual}
    wood: {vessel: {notFitted: [BarStem]}, item: {material: wood}, verdict: not-applicable}

propeller-post-thickness:
  item: {type: Sternframe}
  cases:
    on the limit: {item: {thickness: 48.8}, verdict: pass, limit: 48.8}
    too small: {item: {thickness: 48.7}, verdict: fail}
    no thickness: {verdict: needs-data, limit: 48.8, missing: [thickness]}
    aluminium: {item: {material: aluminium, thickness: 63.5}, verdict: pass, limit: 63.44}
    a fabricated post: {item: {builtUp: true}, verdict: not-applicable}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

propeller-post-width:
  item: {type: Sternframe}
  cases:
    on the limit: {item: {width: 106.6}, verdict: pass, limit: 106.6}
    too small: {item: {width: 106.5}, verdict: fail}
    no width: {verdict: needs-data, limit: 106.6, missing: [width]}
    aluminium: {item: {material: aluminium, width: 138.6}, verdict: pass, limit: 138.58}
    a fabricated post: {item: {builtUp: true}, verdict: not-applicable}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

sternframe-upper-area:
  item: {type: Sternframe}
  cases:
    just enough: {item: {upperSectionArea: 20.81}, verdict: pass, limit: 20.808}
    just short: {item: {upperSectionArea: 20.7}, verdict: fail}
    no upper section area: {verdict: needs-data, limit: 20.808, missing: [upperSectionArea]}
    aluminium: {item: {material: aluminium, upperSectionArea: 35.2}, verdict: pass, limit: 35.166}
    a fabricated post: {item: {builtUp: true}, verdict: not-applicable}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

sternframe-solepiece-area-2020:
  item: {type: Sternframe, joinedToRudderPost: true}
  cases:
    just enough: {item: {solepieceArea: 78.04}, verdict: pass, limit: 78.031}
    just short: {item: {solepieceArea: 77.64}, verdict: fail}
    no solepiece area: {verdict: needs-data, limit: 78.031, missing: [solepieceArea]}
    aluminium: {item: {material: aluminium, solepieceArea: 131.9}, verdict: pass, limit: 131.87}
    no rudder post: {item: {joinedToRudderPost: false}, verdict: not-applicable}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

sternframe-solepiece-shape-2020:
  item: {type: Sternframe}
  cases:
    with a rudder post: {item: {joinedToRudderPost: true}, verdict: manual}
    without: {item: {joinedToRudderPost: false}, verdict: not-applicable}

sternframe-floors:
  item: {type: Sternframe}
  cases:
    on the limit: {item: {floorsAttached: 1}, verdict: pass, limit: 1}
    too small: {item: {floorsAttached: 0}, verdict: fail}
    no floors attached: {verdict: needs-data, limit: 1, missing: [floorsAttached]}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

propeller-boss-thickness:
  item: {type: Sternframe, bossFor: shaft}
  others: [{id: shaft, type: PropellerShaft, diameter: 100}]
  cases:
    on the limit: {item: {bossThickness: 30}, verdict: pass, limit: 30}
    too small: {item: {bossThickness: 29.9}, verdict: fail}
    no boss thickness: {verdict: needs-data, limit: 30, missing: [bossThickness]}
    aluminium: {item: {material: aluminium, bossThickness: 39}, verdict: pass, limit: 39}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}

sternframe-details:
  item: {type: Sternframe}
  cases:
    steel: {verdict: manual}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}
