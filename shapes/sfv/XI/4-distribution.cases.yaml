vessel: {type: SmallFishingVessel}

hull-return:
  cases:
    none: {vessel: {hullReturn: none}, verdict: pass}
    local-only: {vessel: {hullReturn: local-only}, verdict: pass}
    general: {vessel: {hullReturn: general}, verdict: fail}
    not stated: {verdict: needs-data, missing: [hullReturn]}

switchboard-space:
  item: {type: MainSwitchboard}
  cases:
    in an engine room: {item: {locatedIn: er}, others: [{id: er, type: EngineRoom}], verdict: pass}
    in a wheelhouse: {item: {locatedIn: bridge}, others: [{id: bridge, type: Wheelhouse}], verdict: pass}
    on an open deck: {item: {locatedIn: deck}, others: [{id: deck, type: OpenDeck}], verdict: fail}
    in a flammable store: {item: {locatedIn: locker}, others: [{id: locker, type: FlammableStore}], verdict: fail}
    in a fish hold: {item: {locatedIn: hold}, others: [{id: hold, type: FishHold}], verdict: fail}
    in a battery room: {item: {locatedIn: batteries}, others: [{id: batteries, type: BatteryRoom}], verdict: manual}
    no place stated: {verdict: needs-data, missing: [locatedIn]}

switchboard-atmosphere:
  cases:
    listed: {verdict: manual}

switchboard-separation:
  item: {type: EmergencySwitchboard, locatedIn: room}
  cases:
    A-60:
      others:
        - {id: bridge, type: Wheelhouse}
        - {id: room, type: EmergencyPowerRoom, deckLevel: wheelhouse-deck}
        - {type: MainSwitchboard, locatedIn: bridge}
        - {type: Division, separates: [bridge, room], fireClass: A-60}
      verdict: pass
    A-30:
      others:
        - {id: bridge, type: Wheelhouse}
        - {id: room, type: EmergencyPowerRoom, deckLevel: wheelhouse-deck}
        - {type: MainSwitchboard, locatedIn: bridge}
        - {type: Division, separates: [bridge, room], fireClass: A-30}
      verdict: fail
    in one space:
      others:
        - {id: bridge, type: Wheelhouse}
        - {id: room, type: EmergencyPowerRoom, deckLevel: wheelhouse-deck}
        - {type: MainSwitchboard, locatedIn: room}
        - {type: Division, separates: [bridge, room], fireClass: A-60}
      verdict: fail
    the spaces do not adjoin:
      others:
        - {id: bridge, type: Wheelhouse}
        - {id: room, type: EmergencyPowerRoom, deckLevel: wheelhouse-deck}
        - {type: MainSwitchboard, locatedIn: bridge}
      verdict: manual
    on another deck:
      others:
        - {id: bridge, type: Wheelhouse}
        - {id: room, type: EmergencyPowerRoom, deckLevel: above-deck}
        - {type: MainSwitchboard, locatedIn: bridge}
        - {type: Division, separates: [bridge, room], fireClass: A-0}
      verdict: not-applicable
    no class stated:
      others:
        - {id: bridge, type: Wheelhouse}
        - {id: room, type: EmergencyPowerRoom, deckLevel: wheelhouse-deck}
        - {type: MainSwitchboard, locatedIn: bridge}
        - {type: Division, separates: [bridge, room], fireClass: null}
      verdict: needs-data
      missing: [fireClass]
