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
    - {to: stored.geran-classmark, from: ranap.GERAN-Classmark, clause: 4.7.5.10, checked: true}
  DTAP:
    - {to: stored.umts-challenge, from: dtap.Layer 3, via: umts-challenge, direction: downlink}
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

  CIPHER MODE COMMAND:
    - {to: stored.gsm-encryption, from: bssmap.Encryption Information, clause: 4.5.5.1}
    - {to: stored.kc128, from: bssmap.Kc128}
    - {to: stored.integrity, from: map.integrityProtectionInfo, clause: 4.7.5}
    - {to: stored.encryption, from: map.encryptionInfo, clause: 4.7.5}
    - {to: stored.key-status, from: map.keyStatus}
    - {to: stored.allowed-umts-algorithms, from: map.allowedUMTS-Algorithms, clause: 4.5.5.9}
    - {to: stored.umts-context, value: "01", when: bssmap.Kc128}
    - {to: stored.umts-context, from: stored.umts-challenge}
    - {to: [stored.kc128, stored.integrity, stored.encryption, stored.key-status, stored.umts-context], value: "", note: they belonged to the old key}
  SECURITY MODE COMMAND:
    - {to: stored.integrity, from: ranap.IntegrityProtectionInformation, clause: 4.8.5}
    - {to: stored.encryption, from: ranap.EncryptionInformation, clause: 4.8.5}
    - {to: stored.encryption, value: ""}
    - {to: stored.key-status, from: ranap.KeyStatus, via: key-status-to-map}
    - {to: stored.allowed-gsm-algorithms, from: map.allowedGSM-Algorithms, clause: 4.8.5}
  CIPHER MODE COMPLETE:
    - {to: stored.chosen-gsm-algorithm, from: bssmap.Chosen Encryption Algorithm}
    - {to: stored.selected-umts-algorithms, from: map.selectedUMTS-Algorithms, clause: 4.5.5.8}
  SECURITY MODE COMPLETE:
    - {to: stored.selected-umts-algorithms, from: local.selected-umts-algorithms, clause: 4.7.5}
    - {to: stored.chosen-gsm-algorithm, from: map.selectedGSM-Algorithm, clause: 4.8.5}

  ASSIGNMENT REQUEST:
    - {to: stored.channel-type, from: bssmap.Channel Type, via: valid-channel-type, clause: 4.5.5.2}
    - {to: stored.codecs, from: bssmap.Speech Codec List}
    - {to: stored.codecs, value: ""}
    - {to: stored.priority, from: bssmap.Priority, clause: 4.5.5.5}
    - {to: stored.downlink-dtx, from: bssmap.Downlink DTX Flag, clause: 4.5.5.4}
    - {to: stored.bssmap-service-handover, from: bssmap.Service Handover, clause: 4.5.5.10}
    - {to: stored.ranap-service-handover, from: map.ranap-ServiceHandover, clause: 4.5.5.11}
    - {to: stored.iu-codecs, from: map.iuSupportedCodecsList, clause: TS 23.009 4.4.1, checked: true}
    - {to: stored.alternative-channel-type, from: map.alternativeChannelType, clause: 4.5.5.14}
    - {to: stored.rab-id, from: map.rab-Id}
  RAB ASSIGNMENT REQUEST:
    - {to: stored.rabs, from: local.rabs-after-assignment, clause: 4.8.5}
    - {to: stored.radio-resources, from: local.radio-resources-after-request, clause: 4.8.5}
    - {to: stored.bssmap-service-handover, from: map.bssmap-ServiceHandover, clause: 4.8.5}
    - {to: stored.bssmap-service-handover, from: map.bssmap-ServiceHandoverList, via: first-service-handover}
    - {to: stored.iu-codecs, from: map.iuSupportedCodecsList, clause: TS 23.009 4.4.1, checked: true}
    - {to: stored.alternative-channel-type, from: map.alternativeChannelType, clause: 4.8.5}
  ASSIGNMENT COMPLETE:
    - {to: stored.cell, from: bssmap.Cell Identifier, via: valid-cell}
    - {to: stored.chosen-channel, from: bssmap.Chosen Channel, clause: 4.8.5}
    - {to: stored.chosen-gsm-algorithm, from: bssmap.Chosen Encryption Algorithm}
  RAB ASSIGNMENT RESPONSE:
    - {to: stored.rabs, from: local.rabs-remaining, when: ranap.RAB-FailedList and ranap.RAB-SetupOrModifiedList}
    - {to: stored.rabs, from: local.rabs-remaining, when: ranap.RAB-FailedList and ranap.RAB-ReleasedList}
    - {to: stored.geran-classmark, from: ranap.GERAN-Iumode-RAB-FailedList-RABAssgntResponse, via: geran-classmark-of-rabs, clause: 4.7.5.10, checked: true}

  HANDOVER REQUIRED:
    - {to: stored.geran-classmark, from: bssmap.GERAN Classmark, clause: 4.7.5.10, checked: true}
  RELOCATION REQUIRED:
    - {to: stored.cell, from: ranap.SourceID, via: cell-from-source-id, clause: 4.6.1}
    - {to: stored.classmark-2, from: ranap.ClassmarkInformation2, clause: 4.6.1}
    - {to: stored.classmark-3, from: ranap.ClassmarkInformation3, clause: 4.6.1}
    - {to: stored.geran-classmark, from: ranap.GERAN-Classmark, clause: 4.8.5.10, checked: true}

  # In the uplink, these two come from a relay, which has the last word only on the mobile's own capabilities.
  HANDOVER REQUEST:
    - {to: stored.classmark-1, from: bssmap.Classmark Information Type 1, clause: 4.5.5.3}
    - {to: stored.classmark-2, from: bssmap.Classmark Information Type 2, clause: 4.5.5.3}
    - {to: stored.classmark-3, from: bssmap.Classmark Information Type 3, clause: 4.5.5.3}
    - {to: stored.geran-classmark, from: map.geran-classmark, clause: 4.7.5.10, checked: true}
    - {to: stored.rab-id, from: map.selectedRab-Id, when: stored.rabs, direction: uplink}
    - {to: stored.rab-id, from: map.rab-Id, direction: downlink}
    - {to: stored.cell, from: bssmap.Cell Identifier, via: valid-cell, direction: downlink}
    - {to: stored.imsi, from: map.imsi, direction: downlink}
    - {to: stored.imsi, from: bssmap.IMSI, via: imsi-from-bssmap, direction: downlink}
    - {to: stored.channel-type, from: bssmap.Channel Type, via: valid-channel-type, direction: downlink, clause: 4.5.5.2}
    - {to: stored.codecs, from: bssmap.Speech Codec List, direction: downlink}
    - {to: stored.priority, from: bssmap.Priority, direction: downlink, clause: 4.5.5.5}
    - {to: stored.downlink-dtx, from: bssmap.Downlink DTX Flag, direction: downlink, clause: 4.5.5.4}
    - {to: stored.gsm-encryption, from: bssmap.Encryption Information, direction: downlink, clause: 4.5.5.1}
    - {to: stored.kc128, from: bssmap.Kc128, direction: downlink}
    - {to: stored.umts-context, value: "01", when: bssmap.Kc128, direction: downlink}
    - {to: stored.integrity, from: map.integrityProtectionInfo, direction: downlink, clause: 4.7.5}
    - {to: stored.encryption, from: map.encryptionInfo, direction: downlink, clause: 4.7.5}
    - {to: stored.allowed-umts-algorithms, from: map.allowedUMTS-Algorithms, direction: downlink, clause: 4.5.5.9}
    - {to: stored.lsa-information, from: bssmap.LSA Information, direction: downlink, clause: 4.5.5.7}
    - {to: stored.bssmap-service-handover, from: bssmap.Service Handover, direction: downlink, clause: 4.5.5.10}
    - {to: stored.ranap-service-handover, from: map.ranap-ServiceHandover, direction: downlink, clause: 4.5.5.11}
    - {to: stored.bssmap-sna, from: bssmap.SNA Access Information, direction: downlink, clause: 4.5.5.12}
    - {to: stored.uesbi, from: map.uesbi-Iu, direction: downlink, clause: 4.5.5.13}
    - {to: stored.alternative-channel-type, from: map.alternativeChannelType, direction: downlink, clause: 4.5.5.14}
    - {to: stored.trace-propagation, from: map.tracePropagationList, direction: downlink, clause: 4.5.5.15}
    - {to: stored.iu-codecs, from: map.iuSupportedCodecsList, direction: downlink, clause: TS 23.009 4.4.1, checked: true}
    - {to: stored.imeisv, from: map.imeisv, direction: downlink}
  RELOCATION REQUEST:
    - {to: stored.geran-classmark, from: map.geran-classmark, clause: 4.8.5.10, checked: true}
    - {to: stored.imsi, from: ranap.PermanentNAS-UE-ID, via: imsi-from-ranap, direction: downlink}
    - {to: stored.imsi, from: map.imsi, direction: downlink}
    - {to: stored.rabs, from: ranap.RAB-SetupList-RelocReq, via: valid-rabs, direction: downlink, clause: 4.8.5}
    - {to: stored.radio-resources, from: local.radio-resources-after-request, direction: downlink, clause: 4.8.5}
    - {to: stored.integrity, from: ranap.IntegrityProtectionInformation, direction: downlink, clause: 4.8.5}
    - {to: stored.encryption, from: ranap.EncryptionInformation, direction: downlink, clause: 4.8.5}
    - {to: stored.allowed-gsm-algorithms, from: map.allowedGSM-Algorithms, direction: downlink, clause: 4.8.5}
    - {to: stored.bssmap-service-handover, from: map.bssmap-ServiceHandover, direction: downlink, clause: 4.8.5}
    - {to: stored.bssmap-service-handover, from: map.bssmap-ServiceHandoverList, via: first-service-handover, direction: downlink}
    - {to: stored.ranap-sna, from: ranap.SNA-Access-Information, direction: downlink, clause: 4.8.5}
    - {to: stored.ranap-uesbi, from: ranap.UESBI-Iu, direction: downlink, clause: 4.8.5}
    - {to: stored.alternative-channel-type, from: map.alternativeChannelType, direction: downlink, clause: 4.8.5}
    - {to: stored.trace-propagation, from: map.tracePropagationList, direction: downlink, clause: 4.8.5}
    - {to: stored.iu-codecs, from: map.iuSupportedCodecsList, direction: downlink, clause: TS 23.009 4.4.1, checked: true}
    - {to: stored.imeisv, from: map.imeisv, direction: downlink}

  # An acknowledgement counts once the mobile has arrived.
  HANDOVER REQUEST ACKNOWLEDGE:
    - {to: stored.rabs, from: local.rabs-remaining, clause: TS 23.009 4.3.1}
    - {to: stored.chosen-channel, from: bssmap.Chosen Channel, clause: 4.8.5}
    - {to: stored.chosen-gsm-algorithm, from: bssmap.Chosen Encryption Algorithm, clause: 4.8.5}
    - {to: stored.selected-umts-algorithms, from: map.selectedUMTS-Algorithms, clause: 4.5.5.8}
  RELOCATION REQUEST ACKNOWLEDGE:
    - {to: stored.rabs, from: local.rabs-remaining, clause: TS 25.413 8.7.2}
    - {to: stored.selected-umts-algorithms, from: local.selected-umts-algorithms, clause: 4.7.5}
  HANDOVER FAILURE:
    - {to: stored.geran-classmark, from: bssmap.GERAN Classmark, clause: 4.7.1, checked: true}
  RELOCATION FAILURE:
    - {to: stored.geran-classmark, from: ranap.GERAN-Classmark, clause: 4.7.5.10, checked: true}

  HANDOVER PERFORMED:
    - {to: stored.cell, from: bssmap.Cell Identifier, via: valid-cell}
    - {to: stored.chosen-channel, from: bssmap.Chosen Channel}
    - {to: stored.chosen-gsm-algorithm, from: bssmap.Chosen Encryption Algorithm}
    - {to: stored.selected-umts-algorithms, from: map.selectedUMTS-Algorithms, clause: 4.5.5.8}
    - {to: stored.rab-id, from: map.selectedRab-Id, when: stored.rabs}
  LOCATION REPORT:
    - {to: stored.cell, from: ranap.AreaIdentity, via: cell-from-area-identity}
  LOCATION REPORTING CONTROL:
    - {to: stored.location-reporting, from: ranap.RequestType, via: standing-order, clause: TS 23.009 4.4.1, checked: true}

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
