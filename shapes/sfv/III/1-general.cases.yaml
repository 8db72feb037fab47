vessel: {type: SmallFishingVessel}

equipment-supervision:
  cases:
    for the surveyor: {verdict: manual}

equipment-documents:
  cases:
    for the surveyor: {verdict: manual}

rolled-stock-diameter:
  item: {type: Rudder, productForm: rolled-bar, rudderType: II, stockDiameter: 100, stockDiameterAtUpperBearing: 110}
  cases:
    on the limit: {item: {stockDiameterAtCoupling: 150}, verdict: pass, limit: 150}
    too great: {item: {stockDiameterAtCoupling: 151}, verdict: fail, limit: 150}
    not given:
      item: {stockDiameterAtCoupling: null}
      verdict: needs-data
      limit: 150
      missing: [stockDiameterAtCoupling]
    the lower bearing of type I:
      item: {rudderType: I, stockDiameterAtLowerBearing: 155, stockDiameterAtCoupling: 140}
      verdict: fail
      limit: 150
      actual: 155
    a forging: {item: {productForm: forging}, verdict: not-applicable}

rolled-pintle-diameter:
  item: {type: Pintle, productForm: rolled-bar}
  cases:
    on the limit: {item: {diameter: 150}, verdict: pass, limit: 150}
    too great: {item: {diameter: 151}, verdict: fail, limit: 150}
    not given: {item: {diameter: null}, verdict: needs-data, limit: 150, missing: [diameter]}
    a forging: {item: {productForm: forging}, verdict: not-applicable}

equipment-materials:
  cases:
    for the surveyor: {verdict: manual}

rudder-steel-grade:
  item: {type: Rudder}
  cases:
    for the surveyor: {verdict: manual}

equipment-welding:
  cases:
    for the surveyor: {verdict: manual}

design-accelerations:
  cases:
    for the surveyor: {verdict: manual}
