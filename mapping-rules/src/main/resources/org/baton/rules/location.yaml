# Where the mobile is: the reports of its cell or service area, and positioning.
# The sections read as in messages.yaml, elements.yaml and stores.yaml.
format: 1

steps:
  - {message: LOCATION REPORTING CONTROL, step: location-control}
  - {message: [HANDOVER PERFORMED, LOCATION REPORT], step: performed}

messages:
  location-control:
    - {from: any, to: same}
    - {from: new-leg, when: stored.location-reporting, to: LOCATION REPORTING CONTROL, clause: TS 23.009 4.4.1, checked: true}
    - {from: [new-leg-below-bssap, location-wanted], to: LOCATION REPORTING CONTROL, clause: TS 23.009 8.2, checked: true}
    - {from: any, to: none}
  performed:
    - {from: [HANDOVER PERFORMED, LOCATION REPORT], to: same}
    - {from: LOCATION REPORT, to: HANDOVER PERFORMED, causes: location-report-to-handover-performed, clause: 4.7.6, checked: true}
    - {from: [HANDOVER REQUIRED, HANDOVER REQUEST], when: bssmap.Cause, to: HANDOVER PERFORMED, cause: same, clause: TS 23.009 4.2.1}
    - {from: HANDOVER REQUEST, to: HANDOVER PERFORMED, cause: better cell}
    - {from: [RELOCATION REQUIRED, RELOCATION REQUEST], to: HANDOVER PERFORMED, causes: relocation-required-to-handover-request, clause: TS 23.009 4.4.1}
    - {from: LOCATION REPORTING CONTROL, when: not local.direct-report, to: none}
    - {from: any, when: local.service-area, to: LOCATION REPORT}
    - {from: any, to: none}

elements:
  LOCATION REPORTING CONTROL:
    - {to: ranap.RequestType, from: ranap.RequestType}
    - {to: ranap.RequestType, value: "08", when: local.report-wanted, note: "direct, service area"}
    - {to: ranap.RequestType, from: stored.location-reporting, clause: TS 23.009 4.4.1, checked: true}
    - {to: ranap.RequestType, value: "10", note: at each change of service area, clause: TS 23.009 8.2, checked: true}
  LOCATION REPORT:
    - {to: ranap.AreaIdentity, from: ranap.AreaIdentity}
    - {to: ranap.AreaIdentity, from: local.service-area, when: not local.passed-on}
    - {to: ranap.RequestType, from: ranap.RequestType}

stores:
  LOCATION REPORT:
    - {to: stored.cell, from: ranap.AreaIdentity, via: cell-from-area-identity}
  LOCATION REPORTING CONTROL:
    - {to: stored.location-reporting, from: ranap.RequestType, via: standing-order, clause: TS 23.009 4.4.1, checked: true}
