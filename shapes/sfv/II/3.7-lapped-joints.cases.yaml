vessel: {type: SmallFishingVessel}

lap-region:
  item: {type: LapJoint}
  cases:
    met: {item: {lapRegion: frame-end}, verdict: pass}
    not met: {item: {lapRegion: engine-room-plating}, verdict: fail}
    not stated: {verdict: needs-data, missing: [lapRegion]}
    a knee under the engine: {item: {type: LappedKnee, lapRegion: main-engine}, verdict: fail}

lap-length:
  item: {type: LapJoint, thickness: 6}
  cases:
    on the limit: {item: {lappedLength: 29}, verdict: pass, limit: 29}
    past the limit: {item: {lappedLength: 28.5}, verdict: fail}
    not stated: {verdict: needs-data, missing: [lappedLength]}
    a knee on a thinner web:
      item: {type: LappedKnee, thickness: 10, memberThickness: 6, lappedLength: 28}
      verdict: fail
      limit: 29

lap-welded-all-round:
  item: {type: LapJoint}
  cases:
    met: {item: {lapSealed: true}, verdict: pass}
    not met: {item: {lapSealed: false}, verdict: fail}
    not stated: {verdict: needs-data, missing: [lapSealed]}
    a knee: {item: {type: LappedKnee, lapSealed: false}, verdict: fail}

lap-weld-throat:
  item: {type: LapJoint, thickness: 10}
  cases:
    on the limit: {item: {throat: 4}, verdict: pass, limit: 4}
    past the limit: {item: {throat: 3.9}, verdict: fail}
    not stated: {verdict: needs-data, missing: [throat]}
    a thin plate: {item: {thickness: 5, throat: 2.5}, verdict: fail, limit: 3}
    one run by machine:
      item: {thickness: 12, weldProcess: automatic, singleRun: true, throat: 3.5}
      verdict: pass
      limit: 3.36
    a knee on a thinner web: {item: {type: LappedKnee, memberThickness: 8, throat: 3}, verdict: fail, limit: 3.2}

backing-thickness:
  item: {type: BackedWeld, thickerPart: 6}
  cases:
    on the limit: {item: {backingThickness: 6}, verdict: pass, limit: 6}
    past the limit: {item: {backingThickness: 5.9}, verdict: fail}
    not stated: {verdict: needs-data, missing: [backingThickness]}

backing-side:
  item: {type: BackedWeld}
  cases:
    met: {item: {backingSide: inside}, verdict: pass}
    not met: {item: {backingSide: outside}, verdict: fail}
    not stated: {verdict: needs-data, missing: [backingSide]}

backed-weld-gap:
  item: {type: BackedWeld, thickerPart: 6}
  cases:
    on the limit: {item: {rootGap: 18}, verdict: pass, limit: 18}
    past the limit: {item: {rootGap: 17.5}, verdict: fail}
    not stated: {verdict: needs-data, missing: [rootGap]}

backing-support:
  item: {type: BackedWeld, weldDirection: butt}
  cases:
    a butt on a frame: {item: {backedBy: frame}, verdict: pass}
    a butt on a stringer: {item: {backedBy: side-stringer}, verdict: fail}
    a seam on a platform: {item: {weldDirection: seam, backedBy: platform}, verdict: pass}
    a seam on a frame: {item: {weldDirection: seam, backedBy: frame}, verdict: fail}
    not stated: {verdict: needs-data, missing: [backedBy]}

backed-weld-alignment:
  cases:
    always listed: {verdict: manual}

lap-butt-distance:
  item: {type: LapJoint}
  cases:
    on the limit: {item: {buttDistance: 150}, verdict: pass, limit: 150}
    past the limit: {item: {buttDistance: 148}, verdict: fail}
    not stated: {verdict: needs-data, missing: [buttDistance]}

plug-welds:
  cases:
    a steel hull: {vessel: {hullMaterial: steel}, verdict: manual}
    a plastic hull: {vessel: {hullMaterial: frp}, verdict: not-applicable}
