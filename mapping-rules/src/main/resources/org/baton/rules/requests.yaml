# The answer to a request that the gateway cannot put to the other side of a call that has moved.
format: 1

steps:
  - {message: CLASSMARK REQUEST, step: classmark-request}
  - {message: CLASSMARK UPDATE, step: classmark-update}
  - {message: LOCATION RELATED DATA REQUEST, step: assistance-request}
  - {message: LOCATION RELATED DATA RESPONSE, step: assistance-response}
  - {message: LOCATION RELATED DATA FAILURE, step: assistance-failure}

messages:
  # An RNC cannot be asked for a classmark, so the gateway answers with the one that it has.
  classmark-request:
    - {from: any, to: same}
    - {from: any, when: not stored.classmark-2, refuse: information-missing}
    - {from: any, to: none}
  classmark-update:
    - {from: CLASSMARK UPDATE, to: same}
    - {from: CLASSMARK REQUEST, when: stored.classmark-2, to: CLASSMARK UPDATE}
    - {from: any, to: none}

  assistance-request:
    - {from: any, to: same}
  assistance-response:
    - {from: any, to: same}
    - {from: any, to: none}
  assistance-failure:
    - {from: LOCATION RELATED DATA FAILURE, to: same}
    - {from: any, when: local.deciphering-keys-wanted, to: LOCATION RELATED DATA FAILURE, cause: deciphering-keys-not-available, clause: TS 25.413 8.31.3, checked: true}
    - {from: any, to: LOCATION RELATED DATA FAILURE, cause: dedicated-assistance-data-not-available, clause: TS 25.413 8.31.3, checked: true}
    - {from: any, to: none}

  # These never pass, even within one protocol.
  other:
    - {from: [INTERNAL HANDOVER REQUIRED, INTERNAL HANDOVER REQUIRED REJECT, INTERNAL HANDOVER COMMAND, INTERNAL HANDOVER ENQUIRY], refuse: no-counterpart, note: the serving MSC is now the gateway, clause: TS 23.009 6.3.1, checked: true}
    - {from: [LCLS-CONNECT-CONTROL, CHANGE CIRCUIT], refuse: no-counterpart, note: the core has no bearer to this BSS}
    - {from: [ENHANCED RELOCATION COMPLETE REQUEST, REROUTE NAS REQUEST], refuse: no-counterpart, note: each is for the start of a connection}
    - {from: [DATA VOLUME REPORT REQUEST, SRNS CONTEXT REQUEST, UE RADIO CAPABILITY MATCH REQUEST, SRVCC CS KEYS REQUEST], refuse: no-counterpart, note: of the PS domain, clause: "TS 25.413 8.11, 8.21, 8.46 and 8.47", checked: true}

  decline:
    # A procedure's own refusal. None of these may cross E, so a neighbour gets the general one below.
    - {from: INTERNAL HANDOVER REQUIRED, when: not local.across-e, to: INTERNAL HANDOVER REQUIRED REJECT, cause: requested codec type or codec configuration unavailable, clause: TS 23.009 6.3.2, checked: true}
    - {from: INTERNAL HANDOVER COMMAND, when: not local.across-e, to: HANDOVER FAILURE, cause: 0x0A, note: or the core would clear the call at T102, clause: TS 23.009 6.3.2, checked: true}
    - {from: INTERNAL HANDOVER ENQUIRY, when: not local.across-e, to: HANDOVER FAILURE, cause: INTERNAL HANDOVER ENQUIRY reject, clause: TS 23.009 6.3.3, checked: true}
    - {from: LCLS-CONNECT-CONTROL, when: not local.across-e, to: LCLS-CONNECT-CONTROL-ACK, clause: TS 48.008 3.1.33}
    - {from: DATA VOLUME REPORT REQUEST, when: not local.across-e and local.rabs-without-volume, to: DATA VOLUME REPORT, cause: invalid-RAB-ID, clause: TS 25.413 8.21.3, checked: true}
    - {from: SRNS CONTEXT REQUEST, when: not local.across-e and local.rabs-without-context, to: SRNS CONTEXT RESPONSE, cause: invalid-RAB-ID, clause: TS 25.413 8.11.3, checked: true}
    - {from: UE RADIO CAPABILITY MATCH REQUEST, when: not local.across-e, to: UE RADIO CAPABILITY MATCH RESPONSE, clause: TS 25.413 8.47.2, checked: true}
    - {from: ENHANCED RELOCATION COMPLETE REQUEST, when: not local.across-e, to: ENHANCED RELOCATION COMPLETE FAILURE, cause: relocation-not-supported-in-target-RNC-or-target-system, clause: TS 25.413 8.44.3, checked: true}

    # The general refusal of BSSMAP.
    - {from: unknown BSSMAP message, when: local.diagnostic, to: CONFUSION, cause: unknown message type, clause: TS 48.008 3.1.19}
    - {from: [CLASSMARK REQUEST, information-missing], when: local.diagnostic, to: CONFUSION, cause: information element or field missing, clause: TS 48.008 3.1.19}
    - from: [INTERNAL HANDOVER REQUIRED, INTERNAL HANDOVER COMMAND, INTERNAL HANDOVER ENQUIRY, LCLS-CONNECT-CONTROL, CHANGE CIRCUIT,
             CHANNEL MODIFY REQUEST, VGCS/VBS SETUP, VGCS/VBS ASSIGNMENT REQUEST, UPLINK REQUEST]
      to: CONFUSION
      cause: protocol error between BSS and MSC
      clause: TS 48.008 3.1.19

    # The general refusal of RANAP.
    - from: [DATA VOLUME REPORT REQUEST, SRNS CONTEXT REQUEST, UE RADIO CAPABILITY MATCH REQUEST, ENHANCED RELOCATION COMPLETE REQUEST,
             RAB MODIFY REQUEST, SRVCC CS KEYS REQUEST, UE REGISTRATION QUERY REQUEST, REROUTE NAS REQUEST]
      to: ERROR INDICATION
      cause: message-not-compatible-with-receiver-state
      clause: TS 25.413 10.4
      checked: true
    - from: [MBMS SESSION START, MBMS SESSION UPDATE, MBMS SESSION STOP, MBMS UE LINKING REQUEST, MBMS RAB RELEASE REQUEST]
      to: ERROR INDICATION
      cause: abstract-syntax-error-reject
      clause: TS 25.413 10.3.4.1
      checked: true
    - {from: [unknown RANAP message, PRIVATE MESSAGE], when: local.procedure-to-reject, to: ERROR INDICATION, cause: abstract-syntax-error-reject, clause: TS 25.413 10.3.4.1, checked: true}
    - {from: [unknown RANAP message, PRIVATE MESSAGE], when: local.procedure-to-notify, to: ERROR INDICATION, cause: abstract-syntax-error-ignore-and-notify, clause: TS 25.413 10.3.4.1, checked: true}

    - {from: any, to: none, note: "an answer, an error or an indication"}

elements:
  CONFUSION:
    - {to: bssmap.Diagnostic, from: bssmap.Diagnostic, when: local.passed-on}
    - {to: bssmap.Diagnostic, from: local.diagnostic, when: not local.passed-on, clause: TS 48.008 3.2.2.32}
  ERROR INDICATION:
    - {to: ranap.CriticalityDiagnostics, from: ranap.CriticalityDiagnostics, when: local.passed-on}
    - {to: ranap.CriticalityDiagnostics, from: local.criticality-diagnostics, when: not local.passed-on, clause: TS 25.413 10.3.4.1, checked: true}
  LCLS-CONNECT-CONTROL-ACK:
    - {to: bssmap.LCLS-BSS-Status, from: bssmap.LCLS-BSS-Status}
    - {to: bssmap.LCLS-BSS-Status, value: "01", when: not local.passed-on, note: call not possible to be locally switched}
  DATA VOLUME REPORT:
    - {to: ranap.RAB-FailedtoReportList, from: ranap.RAB-FailedtoReportList}
    - {to: ranap.RAB-FailedtoReportList, from: local.rabs-without-volume, clause: TS 25.413 8.21.3, checked: true}
  SRNS CONTEXT RESPONSE:
    - {to: ranap.RAB-ContextFailedtoTransferList, from: ranap.RAB-ContextFailedtoTransferList}
    - {to: ranap.RAB-ContextFailedtoTransferList, from: local.rabs-without-context, clause: TS 25.413 8.11.3, checked: true}
  UE RADIO CAPABILITY MATCH RESPONSE:
    - {to: ranap.VoiceSupportMatchIndicator, from: ranap.VoiceSupportMatchIndicator}
    - {to: ranap.VoiceSupportMatchIndicator, value: "40", when: not local.passed-on, note: not supported}
