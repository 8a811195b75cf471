# What a call remembers of each message, for later handovers. For each item, the first row that applies and has a
# value wins; an empty value erases. Assignments and security commands count only once they have been granted.
format: 1

stores:
  COMPLETE LAYER 3 INFORMATION:
    - {to: stored.cell, from: bssmap.Cell Identifier, via: valid-cell}
    - {to: stored.imsi, from: bssmap.Layer 3 Information, via: imsi-in-nas}
    - {to: stored.classmark-1, from: bssmap.Layer 3 Information, via: classmark-1-in-nas}
    - {to: stored.classmark-2, from: bssmap.Layer 3 Information, via: classmark-2-in-nas}
  INITIAL UE MESSAGE:
    - {to: stored.cell, from: ranap.SAI, via: cell-from-sai}
    - {to: stored.imsi, from: ranap.NAS-PDU, via: imsi-in-nas}
    - {to: stored.classmark-1, from: ranap.NAS-PDU, via: classmark-1-in-nas}
    - {to: stored.classmark-2, from: ranap.NAS-PDU, via: classmark-2-in-nas}
  DTAP:
    - {to: stored.imsi, from: dtap.Layer 3, via: imsi-in-nas, when: not stored.imsi, direction: uplink}
  DIRECT TRANSFER:
    - {to: stored.imsi, from: ranap.NAS-PDU, via: imsi-in-nas, when: not stored.imsi, direction: uplink}
  bssmap.COMMON ID:
    - {to: stored.imsi, from: bssmap.IMSI, via: imsi-from-bssmap}
  ranap.COMMON ID:
    - {to: stored.imsi, from: ranap.PermanentNAS-UE-ID, via: imsi-from-ranap}
  CLASSMARK UPDATE:
    - {to: stored.classmark-2, from: bssmap.Classmark Information Type 2, clause: 4.5.5.3}
    - {to: stored.classmark-3, from: bssmap.Classmark Information Type 3, clause: 4.5.5.3}
  LSA INFORMATION:
    - {to: stored.lsa-information, from: bssmap.LSA Information, clause: 4.5.5.7}

  ASSIGNMENT COMPLETE:
    - {to: stored.cell, from: bssmap.Cell Identifier, via: valid-cell}

  RELOCATION REQUIRED:
    - {to: stored.cell, from: ranap.SourceID, via: cell-from-source-id, clause: 4.6.1}
    - {to: stored.classmark-2, from: ranap.ClassmarkInformation2, clause: 4.6.1}
    - {to: stored.classmark-3, from: ranap.ClassmarkInformation3, clause: 4.6.1}

  # In the uplink, these two come from a relay, which has the last word only on the mobile's own capabilities.
  HANDOVER REQUEST:
    - {to: stored.classmark-1, from: bssmap.Classmark Information Type 1, clause: 4.5.5.3}
    - {to: stored.classmark-2, from: bssmap.Classmark Information Type 2, clause: 4.5.5.3}
    - {to: stored.classmark-3, from: bssmap.Classmark Information Type 3, clause: 4.5.5.3}
    - {to: stored.cell, from: bssmap.Cell Identifier, via: valid-cell, direction: downlink}
    - {to: stored.imsi, from: map.imsi, direction: downlink}
    - {to: stored.imsi, from: bssmap.IMSI, via: imsi-from-bssmap, direction: downlink}
    - {to: stored.lsa-information, from: bssmap.LSA Information, direction: downlink, clause: 4.5.5.7}
  RELOCATION REQUEST:
    - {to: stored.imsi, from: ranap.PermanentNAS-UE-ID, via: imsi-from-ranap, direction: downlink}
    - {to: stored.imsi, from: map.imsi, direction: downlink}

  HANDOVER PERFORMED:
    - {to: stored.cell, from: bssmap.Cell Identifier, via: valid-cell}
