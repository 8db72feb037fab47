vessel: {type: SmallFishingVessel}

mooring-fenders:
  cases:
    fitted: {vessel: {moorsAtSea: true}, others: [{type: Fender}], verdict: pass, limit: 1}
    not fitted: {vessel: {moorsAtSea: true, notFitted: [Fender]}, verdict: fail}
    not chosen: {vessel: {moorsAtSea: false}, verdict: not-applicable}
    not stated: {verdict: needs-data, missing: [moorsAtSea]}

mooring-plating:
  vessel: {length: 18, hullMaterial: steel, moorsAtSea: true}
  item: {type: Sheerstrake}
  cases:
    on the limit: {item: {thickness: 8.5}, verdict: pass, limit: 8.5}
    past the limit: {item: {thickness: 8.3}, verdict: fail}
    not stated: {verdict: needs-data, missing: [thickness]}
    a stringer: {item: {type: DeckStringer, thickness: 7}, verdict: fail, limit: 7.5}
    not chosen: {vessel: {moorsAtSea: false}, verdict: not-applicable}
    not of metal: {item: {material: frp}, verdict: not-applicable}

trawl-wear-plating:
  vessel: {length: 18, hullMaterial: steel, fishingMethod: trawl}
  item: {type: SidePlating, trawlWear: true}
  cases:
    on the limit: {item: {thickness: 7.5}, verdict: pass, limit: 7.5}
    past the limit: {item: {thickness: 7.3}, verdict: fail}
    not stated: {verdict: needs-data, missing: [thickness]}
    a sheerstrake: {item: {type: Sheerstrake, thickness: 8}, verdict: fail, limit: 8.5}
    a keel: {item: {type: PlateKeel, thickness: 9.5}, verdict: pass, limit: 9.5}
    at the sternframe: {item: {type: SternframePlating, thickness: 8}, verdict: pass, limit: 8}
    a deck: {vessel: {length: 23}, item: {type: DeckPlating, thickness: 7.5}, verdict: pass, limit: 7.5}
    a stringer: {vessel: {length: 23}, item: {type: DeckStringer, thickness: 7.5}, verdict: fail, limit: 8}
    a deckhouse side: {item: {type: SuperstructurePlating, lowestStrake: false, thickness: 5}, verdict: pass, limit: 5}
    more is needed by calculation: {item: {designThickness: 7, thickness: 9}, verdict: pass, limit: 9}
    clear of the gear: {item: {trawlWear: false}, verdict: not-applicable}
    not marked on a trawler: {item: {trawlWear: null, thickness: 6}, verdict: needs-data, missing: [trawlWear]}
    not marked on a longliner: {vessel: {fishingMethod: longline}, item: {trawlWear: null}, verdict: not-applicable}
    not of metal: {item: {material: frp}, verdict: not-applicable}
    aluminium needs 6 by 2.6.1, whatever design thickness is claimed:
      item: {material: aluminium, yieldStress: 125, tensileStrength: 275, steelThickness: 5, designThickness: 4,
          thickness: 6}
      verdict: fail
      limit: 8
    aluminium with nothing to convert:
      item: {material: aluminium, yieldStress: 125, tensileStrength: 275, thickness: 9}
      verdict: needs-data
      missing: [steelThickness]

trawl-strengthening:
  cases:
    a trawler: {vessel: {fishingMethod: [trap, trawl]}, verdict: manual}
    a longliner: {vessel: {fishingMethod: longline}, verdict: not-applicable}

ice-entrance-angle:
  vessel: {iceClass: Ice1}
  cases:
    on the limit: {vessel: {entranceAngle: 50}, verdict: pass, limit: 50}
    too blunt: {vessel: {entranceAngle: 51}, verdict: fail}
    not stated: {verdict: needs-data, missing: [entranceAngle]}
    no ice class: {vessel: {iceClass: none}, verdict: not-applicable}

ice-belt-fitted:
  vessel: {iceClass: Ice1}
  cases:
    at the bow: {others: [{type: IceBelt, startsAtStem: true}], verdict: pass, limit: 1}
    amidships only: {others: [{type: IceBelt, startsAtStem: false}], verdict: fail}
    none: {vessel: {notFitted: [IceBelt]}, verdict: fail}
    not listed: {verdict: needs-data, missing: [IceBelt]}
    no ice class: {vessel: {iceClass: none}, verdict: not-applicable}

ice-belt-length:
  vessel: {iceClass: Ice1, length: 18, entranceLength: 6}
  item: {type: IceBelt}
  cases:
    on the limit: {item: {length: 3.48}, verdict: pass, limit: 3.48}
    past the limit: {item: {length: 3.4}, verdict: fail}
    not stated: {verdict: needs-data, missing: [length]}
    a long entrance: {vessel: {entranceLength: 9}, item: {length: 4.2}, verdict: pass, limit: 4.14}
    no ice class: {vessel: {iceClass: none}, verdict: not-applicable}

ice-belt-depth:
  vessel: {iceClass: Ice1}
  item: {type: IceBelt}
  cases:
    on the limit: {item: {beltBelowWaterline: 0.5}, verdict: pass, limit: 0.5}
    past the limit: {item: {beltBelowWaterline: 0.49}, verdict: fail}
    not stated: {verdict: needs-data, missing: [beltBelowWaterline]}
    no ice class: {vessel: {iceClass: none}, verdict: not-applicable}

ice-belt-height-aft:
  vessel: {iceClass: Ice1}
  item: {type: IceBelt}
  cases:
    on the limit: {item: {beltAboveWaterlineAft: 0.5}, verdict: pass, limit: 0.5}
    past the limit: {item: {beltAboveWaterlineAft: 0.49}, verdict: fail}
    not stated: {verdict: needs-data, missing: [beltAboveWaterlineAft]}
    no ice class: {vessel: {iceClass: none}, verdict: not-applicable}

ice-belt-height-forward:
  vessel: {iceClass: Ice1}
  item: {type: IceBelt}
  cases:
    on the limit: {item: {beltAboveWaterlineForward: 0.7}, verdict: pass, limit: 0.7}
    past the limit: {item: {beltAboveWaterlineForward: 0.69}, verdict: fail}
    not stated: {verdict: needs-data, missing: [beltAboveWaterlineForward]}
    no ice class: {vessel: {iceClass: none}, verdict: not-applicable}

ice-scantlings:
  cases:
    Ice1: {vessel: {iceClass: Ice1}, verdict: manual}
    no ice class: {vessel: {iceClass: none}, verdict: not-applicable}
