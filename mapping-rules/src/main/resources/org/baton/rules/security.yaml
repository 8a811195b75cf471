# A call's keys and algorithms: ciphering, integrity protection, and what every message carries of them.
# The sections read as in messages.yaml, elements.yaml and stores.yaml.
format: 1

steps:
  - {message: [CIPHER MODE COMMAND, SECURITY MODE COMMAND], step: security-command}
  - {message: [CIPHER MODE COMPLETE, SECURITY MODE COMPLETE], step: security-complete}
  - {message: [CIPHER MODE REJECT, SECURITY MODE REJECT], step: security-reject}

messages:
  request:
    - {from: [HANDOVER REQUIRED, HANDOVER REQUEST, RELOCATION REQUIRED, RELOCATION REQUEST], when: local.to-umts and local.umts-keys-missing, refuse: umts-keys-missing, clause: TS 33.102 6.8.5}
  security-command:
    - {from: any, to: same}
    - {from: CIPHER MODE COMMAND, when: local.umts-keys-missing, in: RANAP, refuse: umts-keys-missing}
    - {from: CIPHER MODE COMMAND, when: local.integrity, to: SECURITY MODE COMMAND, clause: 4.7.4}
    - {from: CIPHER MODE COMMAND, in: RANAP, to: none, note: without a key there is nothing to start}
    - {from: SECURITY MODE COMMAND, to: CIPHER MODE COMMAND, clause: 4.8.4}
  security-complete:
    - {from: [CIPHER MODE COMPLETE, SECURITY MODE COMPLETE], to: same}
    - {from: any, to: CIPHER MODE COMPLETE, clause: 4.7.4}
    - {from: any, to: SECURITY MODE COMPLETE, clause: 4.8.4}
  security-reject:
    - {from: [CIPHER MODE REJECT, SECURITY MODE REJECT], to: same}
    - {from: SECURITY MODE REJECT, to: CIPHER MODE REJECT, causes: security-mode-reject-to-cipher-mode-reject, clause: 4.7.4}
    - {from: CIPHER MODE REJECT, to: SECURITY MODE REJECT, causes: cipher-mode-reject-to-security-mode-reject, clause: 4.8.4}
    - {from: any, to: CIPHER MODE REJECT, cause: ciphering algorithm not supported}
    - {from: any, to: SECURITY MODE REJECT, cause: 12}

elements:
  HANDOVER REQUEST:
    - {to: bssmap.Encryption Information, from: local.gsm-encryption, clause: 4.5.5.1}
    - {to: bssmap.Kc128, from: local.kc128, clause: TS 33.102 B.5}
    - {to: bssmap.Chosen Encryption Algorithm, from: bssmap.Chosen Encryption Algorithm}
    - {to: bssmap.Chosen Encryption Algorithm, from: stored.chosen-gsm-algorithm, when: not local.in-umts}
    - {to: map.integrityProtectionInfo, from: local.integrity, clause: 4.7.1, checked: true}
    - {to: map.encryptionInfo, from: local.encryption, clause: 4.7.1, checked: true}
    - {to: map.allowedUMTS-Algorithms, from: local.allowed-umts-algorithms, when: stored.gsm-encryption and not local.integrity, clause: TS 29.002 8.4.1, checked: true}
  RELOCATION REQUEST:
    - {to: ranap.IntegrityProtectionInformation, from: local.integrity, clause: 4.7.1, checked: true}
    - {to: ranap.EncryptionInformation, from: local.encryption, clause: 4.7.1, checked: true}
    - {to: map.allowedGSM-Algorithms, from: local.allowed-gsm-algorithms, when: local.integrity, clause: TS 29.002 8.4.1, checked: true}
  HANDOVER REQUEST ACKNOWLEDGE:
    - {to: map.selectedUMTS-Algorithms, from: local.selected-umts-algorithms, clause: TS 29.002 8.4.1, checked: true}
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
    # It is there if, and only if, the command had Encryption Information.
    - {to: ranap.ChosenEncryptionAlgorithm, from: map.selectedGSM-Algorithm, via: umts-algorithm-for, when: stored.encryption}
    - {to: ranap.ChosenEncryptionAlgorithm, from: ranap.ChosenEncryptionAlgorithm, when: stored.encryption, clause: TS 25.413 8.18.2, checked: true}
    - {to: ranap.ChosenEncryptionAlgorithm, from: map.selectedUMTS-Algorithms, via: selected-encryption, when: stored.encryption}
    - {to: ranap.ChosenEncryptionAlgorithm, from: bssmap.Chosen Encryption Algorithm, via: umts-algorithm-for, when: stored.encryption}
    - {to: ranap.ChosenEncryptionAlgorithm, from: local.sole-gsm-algorithm, via: umts-algorithm-for, when: stored.encryption and local.from-bssap and local.towards-anchor}
    - {to: ranap.ChosenEncryptionAlgorithm, from: local.stand-in-encryption-algorithm, when: stored.encryption, clause: TS 25.413 8.18.2, checked: true}
    - {to: map.selectedGSM-Algorithm, from: bssmap.Chosen Encryption Algorithm, clause: TS 29.002 8.4.3, checked: true}
    - {to: map.selectedGSM-Algorithm, from: local.sole-gsm-algorithm, when: local.from-bssap, clause: TS 29.002 8.4.3, checked: true}
  # A relay tells its anchor of the algorithms in use. Where it was given no Kc, its dialogue is in RANAP.
  HANDOVER PERFORMED:
    - {to: bssmap.Chosen Encryption Algorithm, from: stored.chosen-gsm-algorithm, when: not local.in-umts}
    - {to: map.selectedUMTS-Algorithms, from: stored.selected-umts-algorithms, when: local.in-umts, clause: TS 29.002 8.4.3, checked: true}
    - {to: map.selectedGSM-Algorithm, from: stored.chosen-gsm-algorithm, when: not stored.gsm-encryption and not local.in-umts}
  LOCATION REPORT:
    - {to: map.selectedUMTS-Algorithms, from: stored.selected-umts-algorithms, when: local.passed-on, clause: TS 23.009 4.4.1, checked: true}
    - {to: map.selectedUMTS-Algorithms, from: stored.selected-umts-algorithms, when: local.in-umts, clause: TS 23.009 4.4.1, checked: true}
    - {to: map.selectedGSM-Algorithm, from: stored.chosen-gsm-algorithm, when: not local.passed-on and not local.in-umts}
  RAB ASSIGNMENT RESPONSE:
    - {to: map.selectedGSM-Algorithm, from: bssmap.Chosen Encryption Algorithm}

stores:
  # A challenge counts only in BSSAP, where the command that follows it may come without the UMTS keys. The mobile
  # answers in either protocol, and a relay may see an answer whose challenge went by before the handover.
  DTAP:
    - {to: stored.umts-challenge, from: dtap.Layer 3, via: umts-challenge, direction: downlink}
    - {to: stored.gsm-response, from: dtap.Layer 3, via: any-challenge, when: stored.gsm-response, direction: downlink}
    - {to: stored.gsm-response, from: dtap.Layer 3, via: gsm-response, direction: uplink, clause: TS 24.008 9.2.3.2, checked: true}
    - {to: stored.umts-challenge, from: dtap.Layer 3, via: umts-response, when: stored.gsm-encryption, direction: uplink}
  DIRECT TRANSFER:
    - {to: stored.gsm-response, from: ranap.NAS-PDU, via: gsm-response, direction: uplink, clause: TS 24.008 9.2.3.2, checked: true}
    - {to: stored.umts-challenge, from: ranap.NAS-PDU, via: umts-response, when: stored.gsm-encryption, direction: uplink}
  CIPHER MODE COMMAND:
    - {to: stored.gsm-encryption, from: bssmap.Encryption Information, clause: 4.5.5.1}
    - {to: stored.kc128, from: bssmap.Kc128}
    - {to: stored.integrity, from: map.integrityProtectionInfo, clause: 4.7.5}
    - {to: stored.encryption, from: map.encryptionInfo, clause: 4.7.5}
    - {to: stored.key-status, from: map.keyStatus}
    - {to: stored.allowed-umts-algorithms, from: map.allowedUMTS-Algorithms, clause: 4.5.5.9}
    - {to: stored.umts-context, value: "01", when: bssmap.Kc128}
    - {to: stored.umts-context, from: stored.umts-challenge, when: not stored.gsm-response}
    - {to: stored.gsm-context, from: bssmap.Encryption Information, via: kc, when: stored.gsm-response and not bssmap.Kc128, clause: TS 24.008 4.3.2.8, checked: true}
    - {to: [stored.kc128, stored.integrity, stored.encryption, stored.key-status, stored.umts-context, stored.gsm-context, stored.allowed-gsm-algorithms, stored.allowed-umts-algorithms], value: "", note: they belonged to the old command}
  SECURITY MODE COMMAND:
    - {to: stored.integrity, from: ranap.IntegrityProtectionInformation, clause: 4.8.5}
    - {to: stored.encryption, from: ranap.EncryptionInformation, clause: 4.8.5}
    - {to: stored.key-status, from: ranap.KeyStatus, via: key-status-to-map}
    - {to: stored.allowed-gsm-algorithms, from: map.allowedGSM-Algorithms, clause: 4.8.5}
    - {to: [stored.encryption, stored.gsm-encryption, stored.kc128, stored.allowed-gsm-algorithms], value: "", note: they belonged to the old command}
  CIPHER MODE COMPLETE:
    - {to: stored.chosen-gsm-algorithm, from: bssmap.Chosen Encryption Algorithm}
    - {to: stored.selected-umts-algorithms, from: map.selectedUMTS-Algorithms, clause: 4.5.5.8}
    - {to: [stored.chosen-gsm-algorithm, stored.selected-umts-algorithms], value: "", note: they were chosen under the old command}
  SECURITY MODE COMPLETE:
    - {to: stored.selected-umts-algorithms, from: local.selected-umts-algorithms, when: not map.selectedGSM-Algorithm, clause: 4.7.5}
    - {to: stored.chosen-gsm-algorithm, from: map.selectedGSM-Algorithm, clause: 4.8.5}
    - {to: [stored.chosen-gsm-algorithm, stored.selected-umts-algorithms], value: "", note: they were chosen under the old command}
  ASSIGNMENT COMPLETE:
    - {to: stored.chosen-gsm-algorithm, from: bssmap.Chosen Encryption Algorithm}
  RAB ASSIGNMENT RESPONSE:
    - {to: stored.chosen-gsm-algorithm, from: map.selectedGSM-Algorithm}
  HANDOVER REQUEST:
    - {to: stored.gsm-encryption, from: bssmap.Encryption Information, direction: downlink, clause: 4.5.5.1}
    - {to: stored.kc128, from: bssmap.Kc128, direction: downlink}
    - {to: stored.chosen-gsm-algorithm, from: bssmap.Chosen Encryption Algorithm}
    - {to: stored.umts-context, value: "01", when: bssmap.Kc128, direction: downlink}
    - {to: stored.integrity, from: map.integrityProtectionInfo, direction: downlink, clause: 4.7.5}
    - {to: stored.encryption, from: map.encryptionInfo, direction: downlink, clause: 4.7.5}
    - {to: stored.allowed-umts-algorithms, from: map.allowedUMTS-Algorithms, direction: downlink, clause: 4.5.5.9}
  RELOCATION REQUEST:
    - {to: stored.integrity, from: ranap.IntegrityProtectionInformation, direction: downlink, clause: 4.8.5}
    - {to: stored.encryption, from: ranap.EncryptionInformation, direction: downlink, clause: 4.8.5}
    - {to: stored.allowed-gsm-algorithms, from: map.allowedGSM-Algorithms, direction: downlink, clause: 4.8.5}
  HANDOVER REQUEST ACKNOWLEDGE:
    - {to: stored.chosen-gsm-algorithm, from: bssmap.Chosen Encryption Algorithm, clause: 4.8.5}
    - {to: stored.selected-umts-algorithms, from: map.selectedUMTS-Algorithms, clause: 4.5.5.8}
  RELOCATION REQUEST ACKNOWLEDGE:
    - {to: stored.selected-umts-algorithms, from: local.selected-umts-algorithms, clause: 4.7.5}
  HANDOVER PERFORMED:
    - {to: stored.chosen-gsm-algorithm, from: bssmap.Chosen Encryption Algorithm}
    - {to: stored.selected-umts-algorithms, from: map.selectedUMTS-Algorithms, clause: 4.5.5.8}
    - {to: stored.chosen-gsm-algorithm, from: map.selectedGSM-Algorithm, clause: 4.8.5}
  LOCATION REPORT:
    - {to: stored.selected-umts-algorithms, from: map.selectedUMTS-Algorithms, clause: TS 23.009 4.4.1, checked: true}
    - {to: stored.chosen-gsm-algorithm, from: map.selectedGSM-Algorithm, clause: 4.8.5}
