# What may cross the E-interface, which events are MAP errors, and which MAP parameters must be present.
format: 1

e-interface:
  - {message: DTAP, towards: both, clause: TS 49.008 6}
  - {message: HANDOVER REQUEST, towards: both, without: [bssmap.Circuit Identity Code, bssmap.AoIP Transport Layer Address, bssmap.Call Identifier, bssmap.Speech Codec List], clause: TS 49.008 6, checked: true}
  - {message: ASSIGNMENT REQUEST, towards: relay, without: [bssmap.Circuit Identity Code, bssmap.AoIP Transport Layer Address, bssmap.Call Identifier, bssmap.Speech Codec List], clause: TS 49.008 6, checked: true}
  - {message: HANDOVER REQUEST ACKNOWLEDGE, towards: both, without: [bssmap.Circuit Pool, bssmap.Circuit Identity Code, bssmap.AoIP Transport Layer Address, bssmap.Speech Codec, bssmap.Speech Codec List], clause: TS 49.008 6, checked: true}
  - {message: ASSIGNMENT COMPLETE, towards: anchor, without: [bssmap.Circuit Pool, bssmap.Circuit Identity Code, bssmap.AoIP Transport Layer Address, bssmap.Speech Codec, bssmap.Speech Codec List], clause: TS 49.008 6, checked: true}
  - {message: HANDOVER FAILURE, towards: both, without: [bssmap.Circuit Pool, bssmap.Circuit Pool List, bssmap.Speech Codec List], clause: TS 49.008 6, checked: true}
  - {message: ASSIGNMENT FAILURE, towards: anchor, without: [bssmap.Circuit Pool, bssmap.Circuit Pool List], clause: TS 49.008 6, checked: true}
  - {message: HANDOVER PERFORMED, towards: anchor, without: [bssmap.Speech Codec, bssmap.Speech Codec List], clause: TS 49.008 6, checked: true}
  - {message: HANDOVER COMPLETE, towards: anchor, without: [bssmap.Speech Codec, bssmap.Speech Codec List], clause: TS 49.008 6}
  - {message: [HANDOVER DETECT, CLEAR REQUEST, 'SAPI "n" REJECT', CIPHER MODE COMPLETE, CIPHER MODE REJECT], towards: anchor, clause: TS 49.008 6, checked: true}
  - {message: [MSC INVOKE TRACE, CIPHER MODE COMMAND], towards: relay, clause: TS 49.008 6, checked: true}
  - {message: [CONFUSION, BSS INVOKE TRACE], towards: both, clause: TS 49.008 6, checked: true}
  - {message: [QUEUING INDICATION, CLASSMARK UPDATE], towards: both, clause: TS 49.008 6}
  - {message: [CLASSMARK REQUEST, LSA INFORMATION, bssmap.COMMON ID, PERFORM LOCATION REQUEST, PERFORM LOCATION ABORT], towards: relay, clause: TS 49.008 6}
  - {message: [PERFORM LOCATION RESPONSE, CHANNEL MODIFY REQUEST], towards: anchor, clause: TS 49.008 6}

  - {message: [RELOCATION REQUEST, RELOCATION REQUEST ACKNOWLEDGE, RELOCATION FAILURE], towards: both, clause: 4.8.2, checked: true}
  - {message: [RELOCATION COMPLETE, RELOCATION CANCEL], towards: anchor, clause: 4.8.2, checked: true}
  - {message: [RELOCATION CANCEL ACKNOWLEDGE, CN INVOKE TRACE], towards: relay, clause: 4.8.1, checked: true}
  - {message: [DIRECT TRANSFER, ERROR INDICATION], towards: both, clause: TS 29.108 6}
  - {message: [RAB ASSIGNMENT REQUEST, SECURITY MODE COMMAND, CN DEACTIVATE TRACE, LOCATION REPORTING CONTROL, LOCATION RELATED DATA REQUEST, ranap.COMMON ID, UE SPECIFIC INFORMATION INDICATION], towards: relay, clause: TS 29.108 6}
  - {message: [RAB ASSIGNMENT RESPONSE, RAB RELEASE REQUEST, RAB MODIFY REQUEST, IU RELEASE REQUEST, RELOCATION DETECT, SECURITY MODE COMPLETE, SECURITY MODE REJECT, LOCATION REPORT, LOCATION RELATED DATA RESPONSE, LOCATION RELATED DATA FAILURE], towards: anchor, clause: TS 29.108 6}

# BSSMAP causes that mean nothing to another MSC, and what stands for each when a radio node's cause is passed on.
e-causes:
  - {from: [requested terrestrial resource unavailable, circuit pool mismatch, switch circuit pool, terrestrial circuit already allocated, CCCH overload], to: equipment failure, clause: TS 49.008 7}

# An event that has no row here is reported by HANDOVER FAILURE or RELOCATION FAILURE in a result.
errors:
  prepareHandover:
    - {from: no-handover-number-available, to: noHandoverNumberAvailable, clause: 4.7.1, checked: true}
    - {from: information-missing, to: dataMissing, clause: 4.7.1, checked: true}
    - {from: malformed, to: unexpectedDataValue, clause: 4.7.1, checked: true}
    - {from: [overload, draining, internal-error, map-version], to: systemFailure, clause: 4.7.1, checked: true}
  prepareSubsequentHandover:
    - {from: unknown-msc, to: unknownMSC, clause: 4.7.2, checked: true}
    - {from: information-missing, to: dataMissing, clause: 4.7.2, checked: true}
    - {from: malformed, to: unexpectedDataValue, clause: 4.7.2, checked: true}
    - {from: [system-failure, data-missing, unexpected-data-value, no-handover-number-available, target-cell-outside-group-call-area, map-reject, map-close, map-abort, map-version], to: subsequentHandoverFailure, note: from the third MSC, clause: 4.5.3}
    - {from: [overload, draining, internal-error], to: subsequentHandoverFailure}

# A breach is counted. With "refuse", the operation fails too. A parameter that is due only "if available" cannot be
# checked by its receiver; the element rows see to it that Baton sends those.
presence:
  prepareHandover:
    - {parameter: map.targetRNCId, rule: required, when: local.request-to-umts, refuse: information-missing, clause: TS 29.002 8.4.1, checked: true}
    - {parameter: map.targetCellId, rule: forbidden, when: map.targetRNCId, refuse: malformed, clause: TS 29.002 8.4.1, checked: true}
    - {parameter: map.targetCellId, rule: required, when: not local.request-to-umts and not map.targetRNCId, refuse: information-missing, clause: TS 29.002 8.4.1, checked: true}
    - {parameter: map.radioResourceInformation, rule: forbidden, when: map.radioResourceList, refuse: malformed, clause: TS 29.002 8.4.1, checked: true}
    - {parameter: map.multipleBearerRequested, rule: required, when: local.several-rabs-requested, clause: TS 29.002 8.4.1, checked: true}
    - {parameter: map.integrityProtectionInfo, rule: required, when: map.encryptionInfo, clause: TS 25.413 8.7.2, checked: true}
  prepareSubsequentHandover:
    - {parameter: map.targetRNCId, rule: required, when: local.request-to-umts, refuse: information-missing, clause: 4.7.2, checked: true}
    - {parameter: map.targetCellId, rule: required, when: not local.request-to-umts and not map.targetRNCId, refuse: information-missing, clause: TS 29.002 8.4.5}
  forwardAccessSignalling:
    - {parameter: map.radioResourceInformation, rule: required, when: ranap.RAB-SetupOrModifyList and not map.radioResourceList, clause: TS 29.002 8.4.4, checked: true}
    - {parameter: map.integrityProtectionInfo, rule: required, when: map.encryptionInfo, clause: TS 25.413 8.7.2, checked: true}
