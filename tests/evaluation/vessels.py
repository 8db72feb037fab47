"""A small vessel in scope, whose equipment number of 60 asks for anchors of 120 kg."""

import shiprules

PARTICULARS = {
    "id": "v",
    "type": "SmallFishingVessel",
    "contractDate": "2023-06-01",
    "hullMaterial": "steel",
    "decked": True,
    "length": 18,
    "breadth": 6,
    "depth": 3,
    "enginePower": 220,
    "maxSpeed": 10,
    "volumeDisplacement": 125,
    "equipmentHeight": 4.25,
    "profileArea": 40,
}


def vessel(*items, **particulars):
    return PARTICULARS | particulars | {"items": list(items)}


def checked(*items, **particulars):
    return shiprules.check(vessel(*items, **particulars))


def anchor(mass, id="a"):
    return {"id": id, "type": "Anchor", "holdingPower": "normal", "mass": mass}


def anchor_mass(report, item="a"):
    (result,) = (
        r for r in report.results if (r.rule, r.clause, r.item) == ("sfv/anchor-mass", "3.2.1", item)
    )
    return result
