vessel: {type: SmallFishingVessel}

machinery-certificate:
  item: {type: MainEngine}
  cases:
    register: {item: {certificate: register}, verdict: pass}
    iacs-member: {item: {certificate: iacs-member}, verdict: pass}
    none: {item: {certificate: none}, verdict: fail}
    not given: {verdict: needs-data, missing: [certificate]}
    a fire pump with none: {item: {type: FirePump, certificate: none}, verdict: fail}
    a deck wash pump with none: {item: {type: OtherPump, certificate: none}, verdict: manual}
    a certified oil pump: {item: {type: OtherPump, certificate: register}, verdict: pass}

machinery-manufacture:
  cases:
    listed: {verdict: manual}

machines-ambient-conditions:
  cases:
    listed: {verdict: manual}

machinery-corrosion-protection:
  item: {type: MainEngine}
  cases:
    resistant-material: {item: {corrosionProtection: resistant-material}, verdict: pass}
    coating: {item: {corrosionProtection: coating}, verdict: pass}
    not-exposed: {item: {corrosionProtection: not-exposed}, verdict: pass}
    none: {item: {corrosionProtection: none}, verdict: fail}
    not given: {verdict: needs-data, missing: [corrosionProtection]}

other-machinery-corrosion:
  cases:
    listed: {verdict: manual}

main-engine-drive-belts:
  item: {type: FirePump, drivenByMainEngine: true}
  cases:
    on the limit: {item: {driveBelts: 2}, verdict: pass, limit: 2}
    too little: {item: {driveBelts: 1}, verdict: fail, limit: 2}
    not given: {verdict: needs-data, limit: 2, missing: [driveBelts]}
    drivenByMainEngine is false: {item: {drivenByMainEngine: false}, verdict: not-applicable}
    no belt drive: {item: {driveBelts: 0}, verdict: not-applicable}

machinery-part-materials:
  cases:
    listed: {verdict: manual}
