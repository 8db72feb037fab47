vessel: {type: HighSpeedCraft}

accommodation-protection:
  cases:
    on the checklist: {verdict: manual}

hazards-near-passengers:
  cases:
    on the checklist: {verdict: manual}

controls-in-public-spaces:
  item: {type: PublicSpace}
  cases:
    on the checklist: {verdict: manual}

injury-in-manoeuvres:
  cases:
    on the checklist: {verdict: manual}

general-alarm:
  cases:
    enough: {others: [{type: GeneralAlarm}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [GeneralAlarm]}, verdict: fail, limit: 1}
    not listed: {verdict: needs-data, missing: [GeneralAlarm]}

general-alarm-level:
  item: {type: GeneralAlarm, soundAboveAmbient: 10}
  cases:
    on the limit: {verdict: pass, limit: 10}
    too low: {item: {soundAboveAmbient: 9.9}, verdict: fail, limit: 10}
    not stated: {item: {soundAboveAmbient: null}, verdict: needs-data, missing: [soundAboveAmbient]}

general-alarm-continues:
  item: {type: GeneralAlarm, soundsUntilReset: true}
  cases:
    it is so: {verdict: pass}
    it is not so: {item: {soundsUntilReset: false}, verdict: fail}
    not stated: {item: {soundsUntilReset: null}, verdict: needs-data, missing: [soundsUntilReset]}

general-alarm-audible:
  cases:
    on the checklist: {verdict: manual}

public-address:
  cases:
    enough: {others: [{type: PublicAddressSystem}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [PublicAddressSystem]}, verdict: fail, limit: 1}
    not listed: {verdict: needs-data, missing: [PublicAddressSystem]}

public-address-areas:
  item: {type: PublicAddressSystem}
  cases:
    all four:
      item: {announcementAreas: [passenger-areas, crew-areas, escape-routes, embarkation-stations]}
      verdict: pass
      limit: 4
    one left out:
      item: {announcementAreas: [passenger-areas, crew-areas, escape-routes]}
      verdict: fail
      limit: 4
      actual: 3
    not stated: {verdict: needs-data, missing: [announcementAreas]}

public-address-survival:
  cases:
    on the checklist: {verdict: manual}

safety-displays:
  vessel: {service: passenger}
  cases:
    enough: {others: [{type: SafetyDisplay}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [SafetyDisplay]}, verdict: fail, limit: 1}
    not listed: {verdict: needs-data, missing: [SafetyDisplay]}
    a cargo craft: {vessel: {service: cargo}, verdict: not-applicable}

safety-displays-visible:
  vessel: {service: passenger}
  cases:
    on the checklist: {verdict: manual}
    a cargo craft: {vessel: {service: cargo}, verdict: not-applicable}

be-seated-request:
  vessel: {service: passenger}
  item: {type: PublicAddressSystem, workedFromOperatingStation: true}
  cases:
    it is so: {verdict: pass}
    it is not so: {item: {workedFromOperatingStation: false}, verdict: fail}
    not stated: {item: {workedFromOperatingStation: null}, verdict: needs-data, missing: [workedFromOperatingStation]}
    a cargo craft: {vessel: {service: cargo}, verdict: not-applicable}
