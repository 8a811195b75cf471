# The rows in which later releases of TS 29.010 differ from the default set. None was checked against their text.
format: 1

causes:
  handover-required-to-relocation-request:
    - {from: better cell, to: relocation-desirable-for-radio-reasons, clause: 4.7.6}
    - {from: traffic, to: resource-optimisation-relocation, clause: 4.7.6}
    - {from: reduce load in serving cell, to: reduce-load-in-serving-cell, clause: 4.7.6}
    - {from: response to MSC invocation, to: network-optimisation, clause: 4.7.6}
    - {from: other, to: relocation-desirable-for-radio-reasons, clause: 4.7.6}

  handover-request-to-relocation-request:
    - {from: better cell, to: relocation-desirable-for-radio-reasons, clause: 4.7.6}
    - {from: traffic, to: resource-optimisation-relocation, clause: 4.7.6}
    - {from: reduce load in serving cell, to: reduce-load-in-serving-cell, clause: 4.7.6}
    - {from: response to MSC invocation, to: network-optimisation, clause: 4.7.6}
    - {from: other, to: relocation-desirable-for-radio-reasons, clause: 4.7.6}

  relocation-failure-to-handover-failure:
    - {from: traffic-load-in-the-target-cell-higher-than-in-the-source-cell, to: traffic load in target cell higher than in source cell, clause: 4.7.6}
    - {from: access-restricted-due-to-shared-networks, to: access restricted due to shared networks, clause: 4.7.6}
    - {from: incoming-relocation-not-supported-due-to-PUESBINE-feature, to: incoming relocation not supported due to PUESBINE feature, clause: 4.7.6}

  relocation-failure-to-handover-required-reject:
    - {from: traffic-load-in-the-target-cell-higher-than-in-the-source-cell, to: traffic load in target cell higher than in source cell, clause: 4.7.6}
    - {from: access-restricted-due-to-shared-networks, to: access restricted due to shared networks, clause: 4.7.6}
    - {from: incoming-relocation-not-supported-due-to-PUESBINE-feature, to: incoming relocation not supported due to PUESBINE feature, clause: 4.7.6}

  rab-assignment-response-to-assignment-failure:
    - {from: relocation-triggered, to: relocation triggered, clause: 4.7.6}

  handover-failure-to-relocation-preparation-failure:
    - {from: no radio resource available, to: no-radio-resources-available-in-target-cell, clause: 4.6.6}
    - {from: traffic load in target cell higher than in source cell, to: traffic-load-in-the-target-cell-higher-than-in-the-source-cell, clause: 4.6.6}

  security-mode-reject-to-cipher-mode-reject:
    - {from: relocation-triggered, to: relocation triggered, clause: 4.7.6}
