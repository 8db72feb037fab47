vessel: {type: SmallFishingVessel}

emergency-source-fitted:
  cases:
    on the limit: {others: [{type: EmergencyPowerSource}], verdict: pass, limit: 1}
    none: {vessel: {notFitted: [EmergencyPowerSource]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [EmergencyPowerSource]}
    a main battery that serves as both: {others: [{type: CombinedBattery}], verdict: pass}

emergency-source-type:
  item: {type: EmergencyPowerSource}
  cases:
    diesel-generator: {item: {powerSourceType: diesel-generator}, verdict: pass}
    vented-battery: {item: {powerSourceType: vented-battery}, verdict: pass}
    sealed-battery: {item: {powerSourceType: sealed-battery}, verdict: pass}
    other: {item: {powerSourceType: other}, verdict: fail}
    not stated: {verdict: needs-data, missing: [powerSourceType]}

emergency-generator-fuel:
  item: {type: EmergencyPowerSource, powerSourceType: diesel-generator}
  cases:
    it is so: {item: {ownFuelSystem: true}, verdict: pass}
    it is not so: {item: {ownFuelSystem: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [ownFuelSystem]}
    not for vented-battery: {item: {ownFuelSystem: false, powerSourceType: vented-battery}, verdict: not-applicable}

emergency-generator-services:
  item: {type: EmergencyPowerSource, powerSourceType: diesel-generator}
  cases:
    it is so: {item: {ownServiceSystems: true}, verdict: pass}
    it is not so: {item: {ownServiceSystems: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [ownServiceSystems]}
    not for vented-battery:
      item: {ownServiceSystems: false, powerSourceType: vented-battery}
      verdict: not-applicable

emergency-generator-start-attempts:
  item: {type: EmergencyPowerSource, powerSourceType: diesel-generator}
  cases:
    on the limit: {item: {automaticStartAttempts: 3}, verdict: pass, limit: 3}
    too much: {item: {automaticStartAttempts: 4}, verdict: fail}
    not stated: {verdict: needs-data, missing: [automaticStartAttempts]}
    not for vented-battery:
      item: {automaticStartAttempts: 4, powerSourceType: vented-battery}
      verdict: not-applicable
    a standby starting system: {item: {automaticStartAttempts: 4, standbyStarting: true}, verdict: not-applicable}

emergency-source-above-deck:
  item: {type: EmergencyPowerSource}
  cases:
    above: {item: {locatedIn: room}, others: [{id: room, type: BatteryRoom, deckLevel: above-deck}], verdict: pass}
    in the wheelhouse: {item: {locatedIn: room}, others: [{id: room, type: Wheelhouse}], verdict: pass}
    below: {item: {locatedIn: room}, others: [{id: room, type: BatteryRoom, deckLevel: below-deck}], verdict: fail}
    a switchboard below:
      item: {locatedIn: room, type: EmergencySwitchboard}
      others: [{id: room, type: EmergencyPowerRoom, deckLevel: below-deck}]
      verdict: fail
    level not stated:
      item: {locatedIn: room}
      others: [{id: room, type: BatteryRoom}]
      verdict: needs-data
      missing: [deckLevel]

emergency-source-outside-machinery:
  item: {type: EmergencyPowerSource}
  cases:
    in an emergency power room:
      item: {locatedIn: power-room}
      others: [{id: power-room, type: EmergencyPowerRoom}]
      verdict: pass
    in an engine room: {item: {locatedIn: er}, others: [{id: er, type: EngineRoom}], verdict: fail}
    in an auxiliary machinery space:
      item: {locatedIn: aux}
      others: [{id: aux, type: AuxiliaryMachinerySpace}]
      verdict: fail
    no place stated: {verdict: needs-data, missing: [locatedIn]}

battery-in-accommodation:
  item: {type: AccumulatorBattery, locatedIn: cabin}
  others: [{id: cabin, type: Cabin}]
  cases:
    it is so: {item: {inTightContainer: true}, verdict: pass}
    it is not so: {item: {inTightContainer: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [inTightContainer]}
    an emergency battery:
      item: {inTightContainer: false, type: EmergencyPowerSource, powerSourceType: sealed-battery}
      verdict: fail
    in the engine room:
      item: {inTightContainer: false, locatedIn: er}
      others: [{id: er, type: EngineRoom}]
      verdict: not-applicable
    a generator:
      item: {inTightContainer: false, type: EmergencyPowerSource, powerSourceType: diesel-generator}
      verdict: not-applicable

battery-boxes:
  item: {type: AccumulatorBattery}
  cases:
    listed: {verdict: manual}

sealed-battery-with-switchboard:
  item: {type: EmergencyPowerSource, powerSourceType: sealed-battery, locatedIn: power-room}
  others: [{id: power-room, type: EmergencyPowerRoom}, {id: bridge, type: Wheelhouse}]
  cases:
    on the limit:
      others:
        - {id: power-room, type: EmergencyPowerRoom}
        - {id: bridge, type: Wheelhouse}
        - {type: EmergencySwitchboard, locatedIn: power-room}
      verdict: pass
      limit: 1
    in another space:
      others:
        - {id: power-room, type: EmergencyPowerRoom}
        - {id: bridge, type: Wheelhouse}
        - {type: EmergencySwitchboard, locatedIn: bridge}
      verdict: fail
      actual: 0
    place not stated:
      others:
        - {id: power-room, type: EmergencyPowerRoom}
        - {id: bridge, type: Wheelhouse}
        - {type: EmergencySwitchboard}
      verdict: needs-data
      missing: [locatedIn]
    none: {vessel: {notFitted: [EmergencySwitchboard]}, verdict: fail}
    not mentioned: {verdict: needs-data, missing: [EmergencySwitchboard]}
    a vented battery:
      vessel: {notFitted: [EmergencySwitchboard]}
      item: {powerSourceType: vented-battery}
      verdict: not-applicable
