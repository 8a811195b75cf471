# What each message does, and which message takes each step. The first row that applies wins, and "any" comes last.
format: 1

steps:
  - {message: [DTAP, DIRECT TRANSFER], step: nas}
  - {message: [HANDOVER REQUIRED, RELOCATION REQUIRED], step: required}
  - {message: [HANDOVER REQUEST, RELOCATION REQUEST], step: request}
  - {message: QUEUING INDICATION, step: queuing}
  - {message: [HANDOVER REQUEST ACKNOWLEDGE, RELOCATION REQUEST ACKNOWLEDGE], step: acknowledge}
  - {message: [HANDOVER FAILURE, RELOCATION FAILURE], step: failure}
  - {message: [HANDOVER REQUIRED REJECT, RELOCATION PREPARATION FAILURE], step: reject}
  - {message: [HANDOVER COMMAND, RELOCATION COMMAND], step: command}
  - {message: [HANDOVER DETECT, RELOCATION DETECT], step: detect}
  - {message: [HANDOVER COMPLETE, RELOCATION COMPLETE], step: complete}
  - {message: RELOCATION CANCEL, step: cancel}
  - {message: RELOCATION CANCEL ACKNOWLEDGE, step: cancel-acknowledge}
  - {message: [CLEAR COMMAND, IU RELEASE COMMAND], step: release-command}
  - {message: [CLEAR COMPLETE, IU RELEASE COMPLETE], step: release-complete}
  - {message: [CLEAR REQUEST, IU RELEASE REQUEST], step: release-request}
  - {message: [bssmap.COMMON ID, ranap.COMMON ID], step: common-id}
  - {message: [MSC INVOKE TRACE, CN INVOKE TRACE], step: trace}
  - {message: [bssmap.RESET, ranap.RESET], step: reset}
  - {message: [bssmap.RESET ACKNOWLEDGE, ranap.RESET ACKNOWLEDGE], step: reset-acknowledge}

messages:
  # Preparation: to the target.
  request:
    - {from: RELOCATION REQUIRED, when: local.unknown-critical-element, refuse: not-comprehended, clause: TS 25.413 10.3.4.2}
    - {from: HANDOVER REQUIRED, to: HANDOVER REQUEST, cause: same, clause: 4.7.1, checked: true}
    - {from: HANDOVER REQUIRED, to: RELOCATION REQUEST, causes: handover-required-to-relocation-request, clause: 4.7.6, checked: true}
    - {from: HANDOVER REQUEST, to: same, clause: 4.5.1}
    - {from: HANDOVER REQUEST, to: RELOCATION REQUEST, causes: handover-request-to-relocation-request, clause: 4.7.1, checked: true}
    - {from: RELOCATION REQUIRED, to: HANDOVER REQUEST, causes: relocation-required-to-handover-request, clause: 4.6.1}
    - {from: RELOCATION REQUIRED, to: RELOCATION REQUEST, cause: same, clause: 4.8.1, checked: true}
    - {from: RELOCATION REQUEST, to: same, clause: 4.8.1}

  # Preparation: the target's answer, across E.
  queuing:
    - {from: [QUEUING INDICATION, RAB ASSIGNMENT RESPONSE], to: same, clause: TS 23.009 7.1, checked: true}
    - {from: RAB ASSIGNMENT RESPONSE, to: QUEUING INDICATION, clause: 4.7.4}
    - {from: QUEUING INDICATION, when: request.ranap.RAB-SetupOrModifyList, to: RAB ASSIGNMENT RESPONSE, clause: 4.8.4}
    - {from: any, to: none}
  acknowledge:
    - {from: HANDOVER REQUEST ACKNOWLEDGE, to: same, clause: 4.5.1}
    - {from: RELOCATION REQUEST ACKNOWLEDGE, to: same, clause: 4.8.1, checked: true}
    - {from: RELOCATION REQUEST ACKNOWLEDGE, to: HANDOVER REQUEST ACKNOWLEDGE, clause: 4.7.1, checked: true}
    - {from: HANDOVER REQUEST ACKNOWLEDGE, to: RELOCATION REQUEST ACKNOWLEDGE}
  failure:
    - {from: HANDOVER FAILURE, to: same, clause: 4.5.1}
    - {from: RELOCATION FAILURE, to: same, clause: 4.8.1, checked: true}
    - {from: RELOCATION FAILURE, to: HANDOVER FAILURE, causes: relocation-failure-to-handover-failure, clause: 4.7.1, checked: true}
    - {from: HANDOVER FAILURE, to: RELOCATION FAILURE, causes: handover-failure-to-relocation-preparation-failure}
    - {from: unknown-target, to: HANDOVER FAILURE, cause: invalid cell, clause: TS 23.009 7.3, checked: true}
    - {from: unknown-target, to: RELOCATION FAILURE, cause: unknown-target-rnc}
    - {from: [algorithms-not-permitted, umts-keys-missing], to: HANDOVER FAILURE, cause: ciphering algorithm not supported}
    - {from: [algorithms-not-permitted, umts-keys-missing], to: RELOCATION FAILURE, cause: 12}
    - {from: [no-bearer, overload, draining, timer-expiry], to: HANDOVER FAILURE, cause: no radio resource available}
    - {from: [no-bearer, overload, draining], to: RELOCATION FAILURE, cause: no-resource-available}
    - {from: security-changed, to: RELOCATION FAILURE, cause: interaction-with-other-procedure}
    - {from: timer-expiry, to: RELOCATION FAILURE, cause: 7, clause: TS 25.413 8.7.4}
    - {from: unsupported-bearer, to: HANDOVER FAILURE, cause: requested transcoding/rate adaption unavailable}
    - {from: [malformed, information-missing, cause-not-used], to: HANDOVER FAILURE, cause: invalid message contents}
    - {from: any, to: HANDOVER FAILURE, cause: equipment failure}
    - {from: any, to: RELOCATION FAILURE, cause: 29}

  # Preparation: the answer to the source.
  command:
    - {from: HANDOVER REQUEST ACKNOWLEDGE, to: HANDOVER COMMAND, clause: 4.7.1, checked: true}
    - {from: HANDOVER REQUEST ACKNOWLEDGE, to: RELOCATION COMMAND, clause: 4.6.1}
    - {from: RELOCATION REQUEST ACKNOWLEDGE, to: HANDOVER COMMAND, clause: TS 23.009 6.2.2}
    - {from: RELOCATION REQUEST ACKNOWLEDGE, to: RELOCATION COMMAND, clause: 4.8.1, checked: true}
  reject:
    - {from: HANDOVER FAILURE, when: request.bssmap.Response Request, to: HANDOVER REQUIRED REJECT, cause: same, clause: 4.7.1, checked: true}
    - {from: RELOCATION FAILURE, when: request.bssmap.Response Request, to: HANDOVER REQUIRED REJECT, causes: relocation-failure-to-handover-required-reject, clause: 4.7.6, checked: true}
    - {from: [system-failure, no-handover-number-available, unexpected-data-value, data-missing, map-close, map-abort], when: request.bssmap.Response Request, to: HANDOVER REQUIRED REJECT, cause: equipment failure, clause: 4.7.1, checked: true}
    - {from: [unknown-msc, subsequent-handover-failure], when: request.bssmap.Response Request, to: HANDOVER REQUIRED REJECT, cause: equipment failure, clause: 4.7.2, checked: true}
    - {from: unknown-target, when: request.bssmap.Response Request, to: HANDOVER REQUIRED REJECT, cause: invalid cell}
    - {from: [umts-keys-missing, algorithms-not-permitted], when: request.bssmap.Response Request, to: HANDOVER REQUIRED REJECT, cause: ciphering algorithm not supported}
    - {from: [malformed, information-missing, cause-not-used], when: request.bssmap.Response Request, to: HANDOVER REQUIRED REJECT, cause: invalid message contents}
    - {from: [overload, draining], when: request.bssmap.Response Request, to: HANDOVER REQUIRED REJECT, cause: processor overload}
    - {from: any, when: request.bssmap.Response Request, to: HANDOVER REQUIRED REJECT, cause: equipment failure}
    - {from: any, in: BSSAP, to: none, note: only a BSS that asked for a response gets one, clause: TS 48.008 3.1.5.1}
    - {from: RELOCATION FAILURE, to: RELOCATION PREPARATION FAILURE, cause: same, clause: 4.8.1, checked: true}
    - {from: HANDOVER FAILURE, to: RELOCATION PREPARATION FAILURE, causes: handover-failure-to-relocation-preparation-failure, clause: 4.6.1}
    - {from: [system-failure, no-handover-number-available, unexpected-data-value, data-missing, map-close, map-abort, unknown-msc, subsequent-handover-failure], when: not local.to-umts, to: RELOCATION PREPARATION FAILURE, cause: 29, clause: 4.6.1}
    - {from: [system-failure, no-handover-number-available, unexpected-data-value, data-missing, map-close, map-abort], to: RELOCATION PREPARATION FAILURE, cause: unspecified-failure, clause: 4.8.1, checked: true}
    - {from: [unknown-msc, subsequent-handover-failure], to: RELOCATION PREPARATION FAILURE, cause: unspecified-failure, clause: 4.8.2, checked: true}
    - {from: unknown-target, to: RELOCATION PREPARATION FAILURE, cause: unknown-target-rnc, clause: TS 25.413 8.6.4}
    - {from: timer-expiry, to: RELOCATION PREPARATION FAILURE, cause: 7, clause: TS 25.413 8.6.3, checked: true}
    - {from: not-comprehended, to: RELOCATION PREPARATION FAILURE, cause: abstract-syntax-error-reject, clause: TS 25.413 10.3.4.2}
    - {from: [map-version, unsupported-bearer], to: RELOCATION PREPARATION FAILURE, cause: 44}
    - {from: [umts-keys-missing, algorithms-not-permitted], to: RELOCATION PREPARATION FAILURE, cause: 12}
    - {from: security-changed, to: RELOCATION PREPARATION FAILURE, cause: interaction-with-other-procedure, clause: TS 25.413 8.6.2}
    - {from: [no-bearer, overload, draining], to: RELOCATION PREPARATION FAILURE, cause: no-resource-available}
    - {from: any, to: RELOCATION PREPARATION FAILURE, cause: unspecified-failure}

  # Execution.
  detect:
    - {from: any, to: same, clause: TS 23.009 7.1, checked: true}
    - {from: RELOCATION DETECT, to: HANDOVER DETECT, clause: TS 23.009 8.2.1.1}
    - {from: HANDOVER DETECT, to: RELOCATION DETECT}
  complete:
    - {from: any, to: same, clause: 4.8.1, checked: true}
    - {from: RELOCATION COMPLETE, to: HANDOVER COMPLETE, clause: 4.7.1, checked: true}
    - {from: HANDOVER COMPLETE, to: RELOCATION COMPLETE}
  cancel:
    - {from: HANDOVER FAILURE, to: same, clause: 4.7.2, checked: true}
    - {from: RELOCATION CANCEL, to: same, clause: 4.8.2, checked: true}
    - {from: RELOCATION CANCEL, to: HANDOVER FAILURE, causes: relocation-cancel-to-clear-command, clause: 4.6.2}
    - {from: any, to: HANDOVER FAILURE, cause: 0x0A}
    - {from: any, to: RELOCATION CANCEL, cause: relocation-cancelled}
  cancel-acknowledge:
    - {from: any, to: RELOCATION CANCEL ACKNOWLEDGE, clause: 4.8.1, checked: true}

  # Release.
  release-command:
    - {from: [CLEAR COMMAND, IU RELEASE COMMAND], to: same}
    - {from: CLEAR COMMAND, to: IU RELEASE COMMAND, causes: clear-command-to-iu-release-command}
    - {from: IU RELEASE COMMAND, to: CLEAR COMMAND, causes: iu-release-command-to-clear-command}
    - {from: HANDOVER COMPLETE, to: CLEAR COMMAND, cause: handover successful, clause: 4.7.1, checked: true}
    - {from: [RELOCATION COMPLETE, subsequent-completed], to: CLEAR COMMAND, cause: handover successful, clause: 4.5.2}
    - {from: RELOCATION COMPLETE, to: IU RELEASE COMMAND, cause: successful-relocation, clause: 4.8.1, checked: true}
    - {from: [HANDOVER COMPLETE, subsequent-completed], to: IU RELEASE COMMAND, cause: successful-relocation, clause: 4.6.1}
    - {from: HANDOVER FAILURE, to: IU RELEASE COMMAND, causes: handover-failure-to-iu-release-command, clause: 4.7.6, checked: true}
    - {from: HANDOVER FAILURE, to: CLEAR COMMAND, cause: same, clause: TS 48.008 3.1.5.3.2}
    - {from: RELOCATION CANCEL, to: CLEAR COMMAND, causes: relocation-cancel-to-clear-command, clause: 4.6.6}
    - {from: [RELOCATION CANCEL, superseded, target-refused, security-changed], to: IU RELEASE COMMAND, cause: relocation-cancelled, clause: 4.8.2}
    - {from: [end-signal-result, map-close, map-abort], to: IU RELEASE COMMAND, cause: normal-release, clause: 4.7.1, checked: true}
    - {from: [end-signal-result, map-close, map-abort, superseded, target-refused, security-changed], to: CLEAR COMMAND, cause: call control, clause: 4.5.1}
    - {from: [map-close-in-subsequent-handover, map-abort-in-subsequent-handover], to: CLEAR COMMAND, cause: equipment failure, clause: 4.7.2, checked: true}
    - {from: [map-close-in-subsequent-handover, map-abort-in-subsequent-handover], to: IU RELEASE COMMAND, cause: unspecified-failure, clause: 4.8.2, checked: true}
    - {from: timer-expiry, to: IU RELEASE COMMAND, cause: 7, clause: TS 25.413 8.7.4}
    - {from: completion-expiry, to: IU RELEASE COMMAND, cause: 4, clause: TS 25.413 8.9.3}
    - {from: completion-expiry, to: CLEAR COMMAND, cause: radio interface failure}
    - {from: operator-release, to: CLEAR COMMAND, cause: O and M intervention}
    - {from: operator-release, to: IU RELEASE COMMAND, cause: om-intervention}
    - {from: any, to: CLEAR COMMAND, cause: equipment failure}
    - {from: any, to: IU RELEASE COMMAND, cause: unspecified-failure}
  release-complete:
    - {from: [CLEAR COMPLETE, IU RELEASE COMPLETE], to: same}
    - {from: any, to: CLEAR COMPLETE}
    - {from: any, to: IU RELEASE COMPLETE}
  release-request:
    - {from: [CLEAR REQUEST, IU RELEASE REQUEST], to: same}
    - {from: IU RELEASE REQUEST, to: CLEAR REQUEST, causes: iu-release-request-to-clear-request, clause: 4.7.4}
    - {from: CLEAR REQUEST, to: IU RELEASE REQUEST, causes: clear-request-to-iu-release-request, clause: 4.8.4}
    - {from: completion-expiry, to: CLEAR REQUEST, cause: radio interface failure}
    - {from: completion-expiry, to: IU RELEASE REQUEST, cause: radio-connection-with-UE-Lost}
    - {from: operator-release, to: CLEAR REQUEST, cause: O and M intervention}
    - {from: operator-release, to: IU RELEASE REQUEST, cause: om-intervention}
    - {from: any, to: CLEAR REQUEST, cause: equipment failure}
    - {from: any, to: IU RELEASE REQUEST, cause: unspecified-failure}

  # Traffic after the handover. Where a request gives none, the gateway answers it.
  nas:
    - {from: any, to: same}
    - {from: DTAP, to: DIRECT TRANSFER, clause: 4.7.4}
    - {from: DIRECT TRANSFER, to: DTAP, clause: 4.7.4}
  common-id:
    - {from: any, to: same}
    - {from: bssmap.COMMON ID, to: ranap.COMMON ID, clause: 4.7.4}
    - {from: ranap.COMMON ID, to: bssmap.COMMON ID, clause: 4.8.4}
  trace:
    - {from: any, to: same}
    - {from: any, when: stored.trace-reference, to: MSC INVOKE TRACE, clause: 4.7.1, checked: true}
    - {from: any, when: stored.trace-reference, to: CN INVOKE TRACE, clause: 4.8.1, checked: true}
    - {from: any, to: none}
  other:
    - {from: any, to: same}
