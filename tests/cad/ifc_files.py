"""Writes small IFC4 files, in millimetres unless told otherwise."""

import itertools

MILLIMETRE = "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)"
FOOT = "IFCCONVERSIONBASEDUNIT(#5,.LENGTHUNIT.,'foot',#6)"


class Ifc:
    def __init__(self, length_unit=MILLIMETRE, schema="IFC4"):
        self.schema = schema
        self.lines = []
        self._guids = itertools.count(1)
        self.add(length_unit)
        self.add("IFCSIUNIT(*,.VOLUMEUNIT.,.DECI.,.CUBIC_METRE.)")
        self.add("IFCUNITASSIGNMENT((#1,#2))")
        self.metre = self.add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)")
        self.add("IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)")
        self.add("IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),#4)")
        self.project = self.rooted("PROJECT", "Test", "$,$,$,$,#3")

    def add(self, entity):
        self.lines.append(f"#{len(self.lines) + 1}={entity};")
        return f"#{len(self.lines)}"

    def rooted(self, ifc_class, name, rest):
        return self.add(f"IFC{ifc_class}('{next(self._guids):022}',$,'{name}',$,{rest})")

    def element(self, ifc_class, name, predefined="$"):
        return self.rooted(ifc_class, name, f"$,$,$,$,{predefined}")

    def space(self, name):
        return self.rooted("SPACE", name, "$,$,$,$,$,$,$")

    def door(self, name, width="800."):
        return self.rooted("DOOR", name, f"$,$,$,$,$,{width},$,$,$")

    def single(self, name, value, unit="$"):
        return self.add(f"IFCPROPERTYSINGLEVALUE('{name}',$,{value},{unit})")

    def property_set(self, name, *members, **values):
        members += tuple(itertools.starmap(self.single, values.items()))
        return self.rooted("PROPERTYSET", name, f"({','.join(members)})")

    def define(self, entity, definition):
        self.rooted("RELDEFINESBYPROPERTIES", "", f"({entity}),{definition}")
        return entity

    def describe(self, entity, name="ShipRules", *members, **values):
        return self.define(entity, self.property_set(name, *members, **values))

    def bound(self, space, element, side="INTERNAL"):
        self.rooted("RELSPACEBOUNDARY", "", f"{space},{element},$,.PHYSICAL.,.{side}.")

    def __str__(self):
        header = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');"
        start = ["ISO-10303-21;", "HEADER;", header, f"FILE_SCHEMA(('{self.schema}'));", "ENDSEC;", "DATA;"]
        return "\n".join([*start, *self.lines, "ENDSEC;", "END-ISO-10303-21;\n"])


def label(text):
    return f"IFCLABEL('{text}')"


def deckhouse():
    """Two spaces, the wall between them, and an outer door with a coaming that is too low."""
    ifc = Ifc()
    ifc.describe(ifc.project, type=label("SmallFishingVessel"), length="IFCLENGTHMEASURE(18000.)")
    engine_room = ifc.describe(ifc.space("Engine room"), id=label("er"), type=label("engine room"))
    wall = ifc.describe(ifc.element("WALL", "Wall"), "Pset_WallCommon", FireRating=label("a 60"))
    ifc.bound(engine_room, wall)
    ifc.bound(ifc.space("Каюта"), wall)
    door = ifc.describe(ifc.door("Door"), coamingHeight="IFCPOSITIVELENGTHMEASURE(100.)")
    ifc.bound(engine_room, door, "EXTERNAL")
    return ifc
