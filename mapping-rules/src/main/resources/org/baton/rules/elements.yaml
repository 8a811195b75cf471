# What goes into each message. For each element, the first row that applies and has a value wins. An element without
# rows is kept when a message is passed on in its own protocol. MAP parameters go only across E, and only in the
# operations that have them.
format: 1

elements:
  HANDOVER REQUEST:
    - {to: bssmap.Classmark Information Type 1, from: stored.classmark-1, when: not stored.classmark-2, clause: 4.5.5.3}
    - {to: bssmap.Classmark Information Type 2, from: stored.classmark-2, clause: 4.5.5.3}
    - {to: bssmap.Cell Identifier, from: bssmap.Cell Identifier, note: the serving cell}
    - {to: bssmap.Cell Identifier, from: stored.cell, clause: 4.6.1}
    - {to: bssmap.Cell Identifier, value: "03", note: no cell}
    - {to: bssmap.Cell Identifier (Target), from: local.target, clause: 4.6.1}
    - {to: bssmap.Source RNC to Target RNC Transparent Information (UMTS), from: bssmap.Source RNC to Target RNC Transparent Information (UMTS), when: local.to-umts, clause: 4.7.1, checked: true}
    - {to: bssmap.Classmark Information Type 3, from: stored.classmark-3, spare: true, clause: 4.5.5.3}
    - {to: bssmap.Old BSS to New BSS Information, from: bssmap.Old BSS to New BSS Information, spare: true, clause: 4.5.1}
    - {to: bssmap.Old BSS to New BSS Information, from: ranap.OldBSS-ToNewBSS-Information, clause: 4.6.1}
    - {to: bssmap.IMSI, from: stored.imsi, via: imsi-to-bssmap, spare: true}
    - {to: bssmap.LSA Information, from: stored.lsa-information, spare: true, clause: 4.5.5.7}
    - {to: map.targetCellId, from: local.target-cell-id, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.targetRNCId, from: local.target-rnc-id, clause: 4.7.1, checked: true}
    - {to: map.imsi, from: stored.imsi, clause: 4.7.1, checked: true}

  RELOCATION REQUEST:
    - {to: ranap.PermanentNAS-UE-ID, from: stored.imsi, via: imsi-to-ranap, clause: 4.7.2, checked: true}
    - {to: ranap.CN-DomainIndicator, value: "00", note: circuit-switched, clause: 4.7.1, checked: true}
    - {to: ranap.Source-ToTarget-TransparentContainer, from: ranap.Source-ToTarget-TransparentContainer, clause: 4.8.1, checked: true}
    - {to: ranap.Source-ToTarget-TransparentContainer, from: bssmap.Source RNC to Target RNC Transparent Information (UMTS), clause: 4.7.1, checked: true}
    - {to: ranap.IuSigConId, from: local.connection-id}
    - {to: ranap.GlobalCN-ID, from: none, note: it names the sender}
    - {to: map.targetRNCId, from: local.target-rnc-id, clause: 4.8.1, checked: true}

  HANDOVER REQUEST ACKNOWLEDGE:
    - {to: bssmap.Layer 3 Information, from: bssmap.Layer 3 Information}
    - {to: bssmap.Layer 3 Information, from: ranap.Target-ToSource-TransparentContainer, via: rrc-container, clause: 4.7.1, checked: true}
    - {to: bssmap.New BSS to Old BSS Information, from: bssmap.New BSS to Old BSS Information, spare: true}
    - {to: bssmap.New BSS to Old BSS Information, from: ranap.NewBSS-To-OldBSS-Information, clause: TS 25.413 9.2.1.47}

  HANDOVER FAILURE:
    - {to: bssmap.New BSS to Old BSS Information, from: bssmap.New BSS to Old BSS Information, spare: true}
    - {to: bssmap.New BSS to Old BSS Information, from: ranap.NewBSS-To-OldBSS-Information}

  HANDOVER COMMAND:
    - {to: bssmap.Layer 3 Information, from: bssmap.Layer 3 Information, clause: 4.7.1, checked: true}
    - {to: bssmap.Layer 3 Information, from: ranap.Target-ToSource-TransparentContainer, via: rrc-container}
    - {to: bssmap.Cell Identifier, from: local.target, spare: true}
    - {to: bssmap.New BSS to Old BSS Information, from: bssmap.New BSS to Old BSS Information, spare: true}
    - {to: bssmap.New BSS to Old BSS Information, from: ranap.NewBSS-To-OldBSS-Information}

  RELOCATION COMMAND:
    - {to: ranap.Target-ToSource-TransparentContainer, from: ranap.Target-ToSource-TransparentContainer, clause: 4.8.1, checked: true}
    - {to: ranap.L3-Information, from: bssmap.Layer 3 Information, clause: 4.6.1}
    - {to: ranap.InterSystemInformation-TransparentContainer, from: bssmap.Inter-System Information}

  HANDOVER REQUIRED REJECT:
    - {to: bssmap.New BSS to Old BSS Information, from: bssmap.New BSS to Old BSS Information, spare: true}
    - {to: bssmap.New BSS to Old BSS Information, from: ranap.NewBSS-To-OldBSS-Information}

  RELOCATION PREPARATION FAILURE:
    - {to: ranap.InterSystemInformation-TransparentContainer, from: bssmap.Inter-System Information}

  DTAP:
    - {to: dtap.Layer 3, from: dtap.Layer 3}
    - {to: dtap.Layer 3, from: ranap.NAS-PDU, clause: 4.7.4}
    - {to: dtap.DLCI, from: dtap.DLCI}
    - {to: dtap.DLCI, from: ranap.SAPI, via: dlci-from-sapi, clause: 4.7.4}
    - {to: dtap.DLCI, from: ranap.NAS-PDU, via: dlci-for-nas, note: Iu has no SAPI in the uplink}

  DIRECT TRANSFER:
    - {to: ranap.NAS-PDU, from: ranap.NAS-PDU}
    - {to: ranap.NAS-PDU, from: dtap.Layer 3, clause: 4.7.4}
    - {to: ranap.SAPI, from: ranap.SAPI}
    - {to: ranap.SAPI, from: dtap.DLCI, via: sapi-from-dlci, when: local.towards-radio, clause: 4.7.4}
    - {to: ranap.SAPI, from: dtap.DLCI, via: sapi-from-dlci, when: local.towards-relay}

  CLASSMARK UPDATE:
    - {to: bssmap.Classmark Information Type 2, from: stored.classmark-2}
    - {to: bssmap.Classmark Information Type 3, from: stored.classmark-3}

  bssmap.COMMON ID:
    - {to: bssmap.IMSI, from: stored.imsi, via: imsi-to-bssmap, clause: 4.8.4}
  ranap.COMMON ID:
    - {to: ranap.PermanentNAS-UE-ID, from: stored.imsi, via: imsi-to-ranap, clause: 4.7.4}

  HANDOVER PERFORMED:
    - {to: bssmap.Cell Identifier, from: stored.cell}
