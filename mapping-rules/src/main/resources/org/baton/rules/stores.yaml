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
    - {to: stored.bssmap-sna, from: bssmap.SNA Access Information, clause: 4.5.5.12}
    - {to: stored.uesbi, from: map.uesbi-Iu, clause: 4.5.5.13}
  ranap.COMMON ID:
    - {to: stored.imsi, from: ranap.PermanentNAS-UE-ID, via: imsi-from-ranap}
    - {to: stored.ranap-sna, from: ranap.SNA-Access-Information, clause: 4.8.5}
    - {to: stored.ranap-uesbi, from: ranap.UESBI-Iu, clause: 4.8.5}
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
    - {to: stored.bssmap-sna, from: bssmap.SNA Access Information, direction: downlink, clause: 4.5.5.12}
    - {to: stored.uesbi, from: map.uesbi-Iu, direction: downlink, clause: 4.5.5.13}
    - {to: stored.trace-propagation, from: map.tracePropagationList, direction: downlink, clause: 4.5.5.15}
    - {to: stored.imeisv, from: map.imeisv, direction: downlink}
  RELOCATION REQUEST:
    - {to: stored.imsi, from: ranap.PermanentNAS-UE-ID, via: imsi-from-ranap, direction: downlink}
    - {to: stored.imsi, from: map.imsi, direction: downlink}
    - {to: stored.ranap-sna, from: ranap.SNA-Access-Information, direction: downlink, clause: 4.8.5}
    - {to: stored.ranap-uesbi, from: ranap.UESBI-Iu, direction: downlink, clause: 4.8.5}
    - {to: stored.trace-propagation, from: map.tracePropagationList, direction: downlink, clause: 4.8.5}
    - {to: stored.imeisv, from: map.imeisv, direction: downlink}

  HANDOVER PERFORMED:
    - {to: stored.cell, from: bssmap.Cell Identifier, via: valid-cell}

  MSC INVOKE TRACE:
    - {to: stored.trace-type, from: bssmap.Trace Type, clause: 4.5.5.6}
    - {to: stored.trace-reference, from: bssmap.Trace Reference, clause: 4.5.5.6}
    - {to: stored.trigger-id, from: bssmap.Trigger ID, clause: 4.5.5.6}
    - {to: stored.omc-id, from: bssmap.OMC ID, clause: 4.5.5.6}
    - {to: stored.trace-propagation, from: map.tracePropagationList, clause: 4.5.5.15}
    - {to: [stored.trigger-id, stored.omc-id], value: ""}
  CN INVOKE TRACE:
    - {to: stored.trace-type, from: ranap.TraceType, clause: 4.8.5}
    - {to: stored.trace-reference, from: ranap.TraceReference, clause: 4.8.5}
    - {to: stored.trigger-id, from: ranap.TriggerID, clause: 4.8.5}
    - {to: stored.omc-id, from: ranap.OMC-ID, clause: 4.8.5}
    - {to: [stored.trace-type, stored.trigger-id, stored.omc-id], value: ""}
  CN DEACTIVATE TRACE:
    - {to: stored.trace-reference, value: ""}
