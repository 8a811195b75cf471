# Which cause becomes which. A row marked "checked" was compared with the text of its clause of TS 29.010.
# A table without a clause fills a gap that the specification leaves.
format: 1

cause-tables:
  - {id: handover-required-to-relocation-request, from: BSSAP, to: RANAP, if-none: refuse, clause: 4.7.6, checked: true}
  - {id: handover-request-to-relocation-request, from: BSSAP, to: RANAP, if-none: refuse, clause: 4.7.6, checked: true}
  - {id: handover-failure-to-iu-release-command, from: BSSAP, to: RANAP, clause: 4.7.6, checked: true}
  - {id: relocation-failure-to-handover-failure, from: RANAP, to: BSSAP, clause: 4.7.6, checked: true}
  - {id: relocation-failure-to-handover-required-reject, from: RANAP, to: BSSAP, clause: 4.7.6, checked: true}
  - {id: rab-assignment-response-to-assignment-failure, from: RANAP, to: BSSAP, clause: 4.7.6, checked: true}
  - {id: location-report-to-handover-performed, from: RANAP, to: BSSAP, if-none: silence, clause: 4.7.6, checked: true}
  - {id: relocation-required-to-handover-request, from: RANAP, to: BSSAP, clause: 4.6.6}
  - {id: relocation-cancel-to-clear-command, from: RANAP, to: BSSAP, clause: 4.6.6}
  - {id: handover-failure-to-relocation-preparation-failure, from: BSSAP, to: RANAP, clause: 4.6.6}
  - {id: security-mode-reject-to-cipher-mode-reject, from: RANAP, to: BSSAP, clause: 4.7.6}
  - {id: iu-release-request-to-clear-request, from: RANAP, to: BSSAP, clause: 4.7.6}
  - {id: clear-request-to-iu-release-request, from: BSSAP, to: RANAP}
  - {id: clear-command-to-iu-release-command, from: BSSAP, to: RANAP}
  - {id: iu-release-command-to-clear-command, from: RANAP, to: BSSAP}
  - {id: assignment-failure-to-rab-assignment-response, from: BSSAP, to: RANAP}
  - {id: cipher-mode-reject-to-security-mode-reject, from: BSSAP, to: RANAP}

causes:
  handover-required-to-relocation-request:
    - {from: better cell, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: directed retry, to: directed-retry, clause: 4.7.6, checked: true}
    - {from: distance, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: downlink quality, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: downlink strength, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: O and M intervention, to: om-intervention, clause: 4.7.6, checked: true}
    - {from: preemption, to: rab-pre-empted, clause: 4.7.6, checked: true}
    - {from: response to MSC invocation, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: switch circuit pool, to: none, note: not used at inter-system handover, clause: 4.7.6, checked: true}
    - {from: traffic, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: uplink quality, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: uplink strength, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: other, to: time-critical-relocation, clause: 4.7.6, checked: true}

  handover-request-to-relocation-request:
    - {from: better cell, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: directed retry, to: directed-retry, clause: 4.7.6, checked: true}
    - {from: distance, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: downlink quality, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: downlink strength, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: O and M intervention, to: om-intervention, clause: 4.7.6, checked: true}
    - {from: preemption, to: rab-pre-empted, clause: 4.7.6, checked: true}
    - {from: response to MSC invocation, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: switch circuit pool, to: none, note: not used at inter-system handover, clause: 4.7.6, checked: true}
    - {from: traffic, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: uplink quality, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: uplink strength, to: time-critical-relocation, clause: 4.7.6, checked: true}
    - {from: other, to: time-critical-relocation, clause: 4.7.6, checked: true}

  handover-failure-to-iu-release-command:
    - {from: ciphering algorithm not supported, to: none, note: not applicable to this traffic case, clause: 4.7.6, checked: true}
    - {from: circuit pool mismatch, to: none, note: not used at inter-system handover, clause: 4.7.6, checked: true}
    - {from: equipment failure, to: relocation-cancelled, clause: 4.7.6, checked: true}
    - {from: invalid message contents, to: abstract-syntax-error-reject, note: the text does not choose among the three, clause: 4.7.6, checked: true}
    - {from: no radio resource available, to: none, note: not applicable to this traffic case, clause: 4.7.6, checked: true}
    - {from: O and M intervention, to: om-intervention, clause: 4.7.6, checked: true}
    - {from: "radio interface failure, reversion to old channel", to: relocation-cancelled, clause: 4.7.6, checked: true}
    - {from: radio interface message failure, to: relocation-cancelled, clause: 4.7.6, checked: true}
    - {from: requested speech version unavailable, to: none, note: not applicable to this traffic case, clause: 4.7.6, checked: true}
    - {from: requested terrestrial resource unavailable, to: none, note: not applicable to this traffic case, clause: 4.7.6, checked: true}
    - {from: requested transcoding/rate adaption unavailable, to: none, note: not applicable to this traffic case, clause: 4.7.6, checked: true}
    - {from: switch circuit pool, to: none, note: not used at inter-system handover, clause: 4.7.6, checked: true}
    - {from: terrestrial circuit already allocated, to: relocation-cancelled, clause: 4.7.6, checked: true}
    - {from: other, to: relocation-cancelled, clause: 4.7.6, checked: true}

  relocation-failure-to-handover-failure:
    - {from: gERAN-Iumode-failure, to: GERAN Iu-mode failure, clause: 4.7.6, checked: true}
    - {from: other, to: no radio resource available, clause: 4.7.6, checked: true}

  relocation-failure-to-handover-required-reject:
    - {from: gERAN-Iumode-failure, to: GERAN Iu-mode failure, clause: 4.7.6, checked: true}
    - {from: other, to: no radio resource available, clause: 4.7.6, checked: true}

  rab-assignment-response-to-assignment-failure:
    - {from: requested-traffic-class-not-available, to: no radio resource available, clause: 4.7.6, checked: true}
    - {from: invalid-rab-parameters-value, to: invalid message contents, clause: 4.7.6, checked: true}
    - {from: requested-maximum-bit-rate-not-available, to: no radio resource available, clause: 4.7.6, checked: true}
    - {from: requested-maximum-bit-rate-for-dl-not-available, to: no radio resource available, clause: 4.7.6, checked: true}
    - {from: requested-maximum-bit-rate-for-ul-not-available, to: no radio resource available, clause: 4.7.6, checked: true}
    - {from: requested-guaranteed-bit-rate-not-available, to: no radio resource available, clause: 4.7.6, checked: true}
    - {from: requested-guaranteed-bit-rate-for-dl-not-available, to: no radio resource available, clause: 4.7.6, checked: true}
    - {from: requested-guaranteed-bit-rate-for-ul-not-available, to: no radio resource available, clause: 4.7.6, checked: true}
    - {from: requested-transfer-delay-not-achievable, to: no radio resource available, clause: 4.7.6, checked: true}
    - {from: invalid-rab-parameters-combination, to: invalid message contents, clause: 4.7.6, checked: true}
    - {from: condition-violation-for-sdu-parameters, to: invalid message contents, clause: 4.7.6, checked: true}
    - {from: condition-violation-for-traffic-handling-priority, to: invalid message contents, clause: 4.7.6, checked: true}
    - {from: condition-violation-for-guaranteed-bit-rate, to: invalid message contents, clause: 4.7.6, checked: true}
    - {from: user-plane-versions-not-supported, to: no radio resource available, clause: 4.7.6, checked: true}
    - {from: iu-up-failure, to: equipment failure, clause: 4.7.6, checked: true}
    - {from: tqueing-expiry, to: radio interface message failure, clause: 4.7.6, checked: true}
    - {from: invalid-RAB-ID, to: invalid message contents, clause: 4.7.6, checked: true}
    - {from: request-superseded, to: no radio resource available, clause: 4.7.6, checked: true}
    - {from: relocation-triggered, to: no radio resource available, clause: 4.7.6, checked: true}
    - {from: gERAN-Iumode-failure, to: GERAN Iu-mode failure, clause: 4.7.6, checked: true}
    - {from: other, to: radio interface message failure, clause: 4.7.6, checked: true}

  location-report-to-handover-performed:
    - {from: user-restriction-start-indication, to: O and M intervention, clause: 4.7.6, checked: true}
    - {from: user-restriction-end-indication, to: O and M intervention, note: the text repeats the start indication here, clause: 4.7.6, checked: true}
    - {from: requested-request-type-not-supported, to: none, note: no HANDOVER PERFORMED is sent, clause: 4.7.6, checked: true}
    - {from: other, to: better cell, clause: 4.7.6, checked: true}

  relocation-required-to-handover-request:
    - {from: time-critical-relocation, to: uplink quality, clause: 4.6.6}
    - {from: resource-optimisation-relocation, to: traffic, clause: 4.6.6}
    - {from: relocation-desirable-for-radio-reasons, to: better cell, clause: 4.6.6}
    - {from: directed-retry, to: directed retry, clause: 4.6.6}
    - {from: reduce-load-in-serving-cell, to: reduce load in serving cell, clause: 4.6.6}
    - {from: other, to: better cell, clause: 4.6.6}

  relocation-cancel-to-clear-command:
    - {from: other, to: "radio interface failure, reversion to old channel", clause: 4.6.6}

  handover-failure-to-relocation-preparation-failure:
    - {from: ciphering algorithm not supported, to: requested-ciphering-and-or-integrity-protection-algorithms-not-supported, clause: 4.6.6}
    - {from: invalid message contents, to: abstract-syntax-error-reject, clause: 4.6.6}
    - {from: O and M intervention, to: om-intervention, clause: 4.6.6}
    - {from: no radio resource available, to: relocation-failure-in-target-CN-RNC-or-target-system, clause: 4.6.6}
    - {from: other, to: relocation-failure-in-target-CN-RNC-or-target-system, clause: 4.6.6}

  security-mode-reject-to-cipher-mode-reject:
    - {from: requested-ciphering-and-or-integrity-protection-algorithms-not-supported, to: ciphering algorithm not supported, clause: 4.7.6}
    - {from: conflict-with-already-existing-integrity-protection-and-or-ciphering-information, to: invalid message contents, clause: 4.7.6}
    - {from: other, to: radio interface message failure, clause: 4.7.6}

  iu-release-request-to-clear-request:
    - {from: om-intervention, to: O and M intervention, clause: 4.7.6}
    - {from: unspecified-failure, to: equipment failure, clause: 4.7.6}
    - {from: repeated-integrity-checking-failure, to: invalid message contents, clause: 4.7.6}
    - {from: release-due-to-UE-generated-signalling-connection-release, to: call control, clause: 4.7.6}
    - {from: radio-connection-with-UE-Lost, to: radio interface failure, clause: 4.7.6}
    - {from: access-restricted-due-to-shared-networks, to: access restricted due to shared networks, clause: 4.7.6}
    - {from: other, to: no radio resource available, clause: 4.7.6}

  clear-request-to-iu-release-request:
    - {from: radio interface failure, to: radio-connection-with-UE-Lost}
    - {from: radio interface message failure, to: failure-in-the-radio-interface-procedure}
    - {from: O and M intervention, to: om-intervention}
    - {from: equipment failure, to: unspecified-failure}
    - {from: preemption, to: rab-pre-empted}
    - {from: other, to: release-due-to-utran-generated-reason}

  clear-command-to-iu-release-command:
    - {from: O and M intervention, to: om-intervention}
    - {from: equipment failure, to: unspecified-failure}
    - {from: handover successful, to: successful-relocation}
    - {from: other, to: normal-release}

  iu-release-command-to-clear-command:
    - {from: om-intervention, to: O and M intervention}
    - {from: unspecified-failure, to: equipment failure}
    - {from: successful-relocation, to: handover successful}
    - {from: other, to: call control}

  assignment-failure-to-rab-assignment-response:
    - {from: no radio resource available, to: no-resource-available}
    - {from: invalid message contents, to: invalid-rab-parameters-value}
    - {from: O and M intervention, to: om-intervention}
    - {from: radio interface message failure, to: failure-in-the-radio-interface-procedure}
    - {from: radio interface failure, to: failure-in-the-radio-interface-procedure}
    - {from: "radio interface failure, reversion to old channel", to: failure-in-the-radio-interface-procedure}
    - {from: other, to: unspecified-failure}

  cipher-mode-reject-to-security-mode-reject:
    - {from: ciphering algorithm not supported, to: requested-ciphering-and-or-integrity-protection-algorithms-not-supported}
    - {from: invalid message contents, to: conflict-with-already-existing-integrity-protection-and-or-ciphering-information}
    - {from: other, to: failure-in-the-radio-interface-procedure}
