# What goes into each message. For each element, the first row that applies and has a value wins. An element without
# rows is kept when a message is passed on in its own protocol. MAP parameters go only across E, and only in the
# operations that have them.
format: 1

elements:
  HANDOVER REQUEST:
    - {to: bssmap.Channel Type, from: local.channel-type, clause: 4.5.5.2}
    - {to: bssmap.Encryption Information, from: local.gsm-encryption, clause: 4.5.5.1}
    - {to: bssmap.Kc128, from: local.kc128, clause: TS 33.102 B.5}
    - {to: bssmap.Classmark Information Type 1, from: stored.classmark-1, when: not stored.classmark-2, clause: 4.5.5.3}
    - {to: bssmap.Classmark Information Type 2, from: stored.classmark-2, clause: 4.5.5.3}
    - {to: bssmap.Cell Identifier, from: bssmap.Cell Identifier, note: the serving cell}
    - {to: bssmap.Cell Identifier, from: stored.cell, clause: 4.6.1}
    - {to: bssmap.Cell Identifier, value: "03", note: no cell}
    - {to: bssmap.Cell Identifier (Target), from: local.target, clause: 4.6.1}
    - {to: bssmap.Source RNC to Target RNC Transparent Information (UMTS), from: bssmap.Source RNC to Target RNC Transparent Information (UMTS), when: local.to-umts, clause: 4.7.1, checked: true}
    - {to: bssmap.Circuit Identity Code, from: local.circuit}
    - {to: bssmap.AoIP Transport Layer Address, from: local.aoip-address}
    - {to: bssmap.Speech Codec List, from: local.codecs, when: local.over-ip}
    - {to: bssmap.Call Identifier, from: local.call-identifier, when: local.over-ip}
    - {to: bssmap.Priority, from: local.priority, clause: 4.5.5.5}
    - {to: bssmap.Downlink DTX Flag, from: stored.downlink-dtx, clause: 4.5.5.4}
    - {to: bssmap.Current Channel Type 1, from: bssmap.Current Channel Type 1}
    - {to: bssmap.Speech Version, from: bssmap.Speech Version}
    - {to: bssmap.Chosen Encryption Algorithm, from: bssmap.Chosen Encryption Algorithm}
    - {to: bssmap.Chosen Encryption Algorithm, from: stored.chosen-gsm-algorithm, when: not local.in-umts}
    - {to: bssmap.Service Handover, from: stored.bssmap-service-handover, spare: true, clause: 4.5.5.10}
    - {to: bssmap.Classmark Information Type 3, from: stored.classmark-3, spare: true, clause: 4.5.5.3}
    - {to: bssmap.Old BSS to New BSS Information, from: bssmap.Old BSS to New BSS Information, spare: true, clause: 4.5.1}
    - {to: bssmap.Old BSS to New BSS Information, from: ranap.OldBSS-ToNewBSS-Information, clause: 4.6.1}
    - {to: bssmap.IMSI, from: stored.imsi, via: imsi-to-bssmap, spare: true}
    - {to: bssmap.LSA Information, from: stored.lsa-information, spare: true, clause: 4.5.5.7}
    - {to: bssmap.SNA Access Information, from: stored.bssmap-sna, spare: true, clause: 4.5.5.12}
    - {to: map.targetCellId, from: local.target-cell-id, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.targetRNCId, from: local.target-rnc-id, clause: 4.7.1, checked: true}
    - {to: map.imsi, from: stored.imsi, clause: 4.7.1, checked: true}
    - {to: map.integrityProtectionInfo, from: local.integrity, clause: 4.7.1, checked: true}
    - {to: map.encryptionInfo, from: local.encryption, clause: 4.7.1, checked: true}
    - {to: map.allowedUMTS-Algorithms, from: local.allowed-umts-algorithms, when: stored.gsm-encryption and not local.integrity, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.rab-Id, from: local.rab-id, when: not local.rab-id-is-1, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.selectedRab-Id, from: local.rab-id, when: local.several-bearers, clause: TS 29.002 8.4.5}
    - {to: map.ranap-ServiceHandover, from: local.ranap-service-handover, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.geran-classmark, from: stored.geran-classmark, spare: true, clause: 4.7.1, checked: true}
    - {to: map.iuSupportedCodecsList, from: stored.iu-codecs, clause: TS 23.009 4.4.1}
    - {to: map.alternativeChannelType, from: stored.alternative-channel-type, clause: 4.5.5.14}
    - {to: map.uesbi-Iu, from: stored.uesbi, clause: 4.5.5.13}
    - {to: map.imeisv, from: stored.imeisv}
    - {to: map.tracePropagationList, from: stored.trace-propagation, clause: 4.5.5.15}

  RELOCATION REQUEST:
    - {to: ranap.PermanentNAS-UE-ID, from: stored.imsi, via: imsi-to-ranap, clause: 4.7.2, checked: true}
    - {to: ranap.CN-DomainIndicator, value: "00", note: circuit-switched, clause: 4.7.1, checked: true}
    - {to: ranap.Source-ToTarget-TransparentContainer, from: ranap.Source-ToTarget-TransparentContainer, clause: 4.8.1, checked: true}
    - {to: ranap.Source-ToTarget-TransparentContainer, from: bssmap.Source RNC to Target RNC Transparent Information (UMTS), clause: 4.7.1, checked: true}
    - {to: ranap.RAB-SetupList-RelocReq, from: local.rabs-to-relocate, clause: 4.7.1, checked: true}
    - {to: ranap.IntegrityProtectionInformation, from: local.integrity, clause: 4.7.1, checked: true}
    - {to: ranap.EncryptionInformation, from: local.encryption, clause: 4.7.1, checked: true}
    - {to: ranap.IuSigConId, from: local.connection-id}
    - {to: ranap.GlobalCN-ID, from: none, note: it names the sender}
    - {to: ranap.SNA-Access-Information, from: stored.ranap-sna, clause: 4.8.5}
    - {to: ranap.UESBI-Iu, from: stored.ranap-uesbi, clause: 4.8.5}
    - {to: map.targetRNCId, from: local.target-rnc-id, clause: 4.8.1, checked: true}
    - {to: map.multipleBearerRequested, value: "", when: local.several-rabs-to-relocate, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.radioResourceInformation, from: local.radio-resource, clause: 4.8.1, checked: true}
    - {to: map.radioResourceList, from: local.radio-resource-list, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.allowedGSM-Algorithms, from: local.allowed-gsm-algorithms, when: local.integrity, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.bssmap-ServiceHandover, from: stored.bssmap-service-handover, spare: true, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.geran-classmark, from: stored.geran-classmark, spare: true, clause: 4.8.1, checked: true}
    - {to: map.iuSupportedCodecsList, from: stored.iu-codecs, clause: TS 23.009 4.4.1}
    - {to: map.alternativeChannelType, from: stored.alternative-channel-type, clause: 4.8.5}
    - {to: map.imeisv, from: stored.imeisv}
    - {to: map.tracePropagationList, from: stored.trace-propagation, clause: 4.8.5}

  HANDOVER REQUEST ACKNOWLEDGE:
    - {to: bssmap.Layer 3 Information, from: bssmap.Layer 3 Information}
    - {to: bssmap.Layer 3 Information, from: ranap.Target-ToSource-TransparentContainer, via: rrc-container, clause: 4.7.1, checked: true}
    - {to: bssmap.New BSS to Old BSS Information, from: bssmap.New BSS to Old BSS Information, spare: true}
    - {to: bssmap.New BSS to Old BSS Information, from: ranap.NewBSS-To-OldBSS-Information, clause: TS 25.413 9.2.1.47}
    - {to: map.selectedUMTS-Algorithms, from: local.selected-umts-algorithms, clause: TS 29.002 8.4.1, checked: true}

  RELOCATION REQUEST ACKNOWLEDGE:
    - {to: map.multicallBearerInfo, from: local.multicall-limit, clause: TS 29.002 8.4.1, checked: true}

  HANDOVER FAILURE:
    - {to: bssmap.GERAN Classmark, from: bssmap.GERAN Classmark, spare: true}
    - {to: bssmap.GERAN Classmark, from: ranap.GERAN-Classmark, clause: 4.7.1, checked: true}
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
    - {to: ranap.RAB-RelocationReleaseList, from: local.rabs-left-behind, clause: TS 25.413 8.6.2}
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

  ASSIGNMENT REQUEST:
    - {to: bssmap.Channel Type, from: local.channel-type, clause: 4.8.4}
    - {to: bssmap.Priority, from: local.priority}
    - {to: bssmap.Service Handover, from: stored.bssmap-service-handover, clause: TS 29.002 8.4.4, checked: true}
    - {to: bssmap.Circuit Identity Code, from: local.circuit}
    - {to: bssmap.AoIP Transport Layer Address, from: local.aoip-address}
    - {to: bssmap.Speech Codec List, from: local.codecs, when: local.over-ip}
    - {to: bssmap.Call Identifier, from: local.call-identifier, when: local.over-ip}
    - {to: map.ranap-ServiceHandover, from: local.ranap-service-handover, clause: TS 29.002 8.4.4, checked: true}
    - {to: map.rab-Id, from: local.rab-id, when: not local.rab-id-is-1, clause: TS 29.002 8.4.1, checked: true}

  RAB ASSIGNMENT REQUEST:
    - {to: ranap.RAB-SetupOrModifyList, from: ranap.RAB-SetupOrModifyList, via: own-transport}
    - {to: ranap.RAB-SetupOrModifyList, from: local.rabs-to-assign, when: local.from-bssap, clause: 4.7.4}
    - {to: map.radioResourceInformation, from: local.radio-resource, clause: TS 29.002 8.4.4, checked: true}
    - {to: map.radioResourceList, from: local.radio-resource-list, clause: TS 29.002 8.4.4}
    - {to: map.bssmap-ServiceHandover, from: stored.bssmap-service-handover, spare: true, clause: TS 29.002 8.4.4, checked: true}

  ASSIGNMENT COMPLETE:
    - {to: bssmap.Circuit Identity Code, from: none, note: the core keeps the circuit that it chose}
    - {to: bssmap.AoIP Transport Layer Address, from: local.aoip-address, when: request.bssmap.AoIP Transport Layer Address}
    - {to: bssmap.Speech Codec, from: bssmap.Speech Codec, when: request.bssmap.AoIP Transport Layer Address}
    - {to: bssmap.Speech Codec, from: request.bssmap.Speech Codec List, via: first-codec}

  RAB ASSIGNMENT RESPONSE:
    - {to: ranap.RAB-SetupOrModifiedList, from: ranap.RAB-SetupOrModifiedList, via: own-transport-in-response}
    - {to: ranap.RAB-SetupOrModifiedList, from: request.ranap.RAB-SetupOrModifyList, via: rabs-granted, when: local.granted and not local.passed-on, clause: 4.8.4}
    - {to: ranap.RAB-ReleasedList, from: ranap.RAB-ReleasedList}
    - {to: ranap.RAB-ReleasedList, from: request.ranap.RAB-ReleaseList, via: rabs-released, when: local.granted and not ranap.RAB-ReleaseFailedList}
    - {to: ranap.RAB-QueuedList, from: ranap.RAB-QueuedList}
    - {to: ranap.RAB-QueuedList, from: request.ranap.RAB-SetupOrModifyList, via: rabs-queued, when: local.queued}
    - {to: ranap.RAB-FailedList, from: ranap.RAB-FailedList}
    - {to: ranap.RAB-FailedList, from: request.ranap.RAB-SetupOrModifyList, via: rabs-failed, when: local.failed and not local.passed-on, clause: 4.8.4}
    - {to: ranap.RAB-ReleaseFailedList, from: ranap.RAB-ReleaseFailedList}
    - {to: ranap.RAB-ReleaseFailedList, from: request.ranap.RAB-ReleaseList, via: rabs-not-released, when: local.failed and not local.passed-on}
    - {to: map.chosenRadioResourceInformation, from: local.chosen-radio-resource, clause: TS 29.002 8.4.1, checked: true}

  RAB RELEASE REQUEST:
    - {to: ranap.RAB-ReleaseList, from: ranap.RAB-ReleaseList}
    - {to: ranap.RAB-ReleaseList, from: local.rabs-to-release}

  CIPHER MODE COMMAND:
    - {to: bssmap.Encryption Information, from: local.gsm-encryption, clause: 4.8.4}
    - {to: bssmap.Kc128, from: local.kc128, clause: TS 33.102 B.5}
    - {to: map.integrityProtectionInfo, from: local.integrity, clause: TS 29.002 8.4.4, checked: true}
    - {to: map.encryptionInfo, from: local.encryption, clause: TS 29.002 8.4.4, checked: true}
    - {to: map.keyStatus, from: stored.key-status, clause: TS 29.002 8.4.4, checked: true}
    - {to: map.allowedUMTS-Algorithms, from: local.allowed-umts-algorithms, when: not local.integrity, clause: TS 29.002 8.4.4, checked: true}

  SECURITY MODE COMMAND:
    - {to: ranap.IntegrityProtectionInformation, from: local.integrity, clause: 4.7.4}
    - {to: ranap.EncryptionInformation, from: local.encryption, clause: 4.7.4}
    - {to: ranap.KeyStatus, from: stored.key-status, via: key-status-from-map, clause: 4.7.4}
    - {to: ranap.KeyStatus, value: "40", note: new}
    - {to: map.allowedGSM-Algorithms, from: local.allowed-gsm-algorithms, clause: TS 29.002 8.4.4, checked: true}

  CIPHER MODE COMPLETE:
    - {to: map.selectedUMTS-Algorithms, from: local.selected-umts-algorithms, clause: TS 29.002 8.4.3, checked: true}

  SECURITY MODE COMPLETE:
    - {to: ranap.ChosenIntegrityProtectionAlgorithm, from: ranap.ChosenIntegrityProtectionAlgorithm, via: real-integrity-algorithm}
    - {to: ranap.ChosenIntegrityProtectionAlgorithm, from: map.selectedUMTS-Algorithms, via: selected-integrity}
    - {to: ranap.ChosenIntegrityProtectionAlgorithm, from: local.stand-in-integrity-algorithm, clause: TS 25.413 9.2.1.13, checked: true}
    - {to: ranap.ChosenEncryptionAlgorithm, from: ranap.ChosenEncryptionAlgorithm}
    - {to: ranap.ChosenEncryptionAlgorithm, from: map.selectedUMTS-Algorithms, via: selected-encryption}
    - {to: ranap.ChosenEncryptionAlgorithm, from: bssmap.Chosen Encryption Algorithm, via: umts-algorithm-for}
    - {to: map.selectedGSM-Algorithm, from: bssmap.Chosen Encryption Algorithm, clause: TS 29.002 8.4.3, checked: true}

  CLASSMARK UPDATE:
    - {to: bssmap.Classmark Information Type 2, from: stored.classmark-2}
    - {to: bssmap.Classmark Information Type 3, from: stored.classmark-3}

  bssmap.COMMON ID:
    - {to: bssmap.IMSI, from: stored.imsi, via: imsi-to-bssmap, clause: 4.8.4}
  ranap.COMMON ID:
    - {to: ranap.PermanentNAS-UE-ID, from: stored.imsi, via: imsi-to-ranap, clause: 4.7.4}

  LOCATION REPORTING CONTROL:
    - {to: ranap.RequestType, from: ranap.RequestType}
    - {to: ranap.RequestType, value: "08", when: local.report-wanted, note: "direct, service area"}
    - {to: ranap.RequestType, from: stored.location-reporting, clause: TS 23.009 4.4.1, checked: true}
    - {to: ranap.RequestType, value: "10", note: at each change of service area, clause: TS 23.009 8.2, checked: true}

  LOCATION REPORT:
    - {to: ranap.AreaIdentity, from: ranap.AreaIdentity}
    - {to: ranap.AreaIdentity, from: local.service-area, when: not local.passed-on}
    - {to: ranap.RequestType, from: ranap.RequestType}

  HANDOVER PERFORMED:
    - {to: bssmap.Cell Identifier, from: stored.cell}
    - {to: bssmap.Chosen Channel, from: stored.chosen-channel, when: not local.in-umts}
    - {to: bssmap.Chosen Encryption Algorithm, from: stored.chosen-gsm-algorithm, when: not local.in-umts}
    - {to: map.selectedUMTS-Algorithms, from: stored.selected-umts-algorithms, when: local.in-umts, clause: TS 29.002 8.4.3, checked: true}
    - {to: map.selectedRab-Id, from: local.rab-id, when: stored.rabs and not local.in-umts, clause: TS 29.002 8.4.3}

  MSC INVOKE TRACE:
    - {to: bssmap.Trace Type, from: stored.trace-type, clause: 4.5.5.6}
    - {to: bssmap.Trace Type, value: "00", note: RANAP may leave it out}
    - {to: bssmap.Trace Reference, from: stored.trace-reference, via: last-two-octets, clause: 4.5.5.6}
    - {to: bssmap.Trigger ID, from: stored.trigger-id, spare: true, clause: 4.5.5.6}
    - {to: bssmap.OMC ID, from: stored.omc-id, spare: true, clause: 4.5.5.6}

  CN INVOKE TRACE:
    - {to: ranap.TraceType, from: stored.trace-type, clause: 4.7.4}
    - {to: ranap.TraceReference, from: stored.trace-reference, clause: 4.7.4}
    - {to: ranap.TriggerID, from: stored.trigger-id, spare: true, clause: 4.7.4}
    - {to: ranap.OMC-ID, from: stored.omc-id, spare: true, clause: 4.7.4}
    - {to: ranap.UE-ID, from: ranap.UE-ID}
    - {to: ranap.UE-ID, from: stored.imsi, via: imsi-to-ue-id}
