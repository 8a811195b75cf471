format: 1
cause-tables:
  - {id: mine, from: BSSAP, to: RANAP, if-none: silence}
causes:
  mine: {other: &c 17, 0x0c: *c, distance: none}
steps:
  - {message: [DTAP], when: not stored.imsi and dtap.DLCI, step: nas}
messages:
  request:
    - from: HANDOVER REQUEST
      to: RELOCATION REQUEST
      causes: mine
      note: "a\x20\u00e4"
  failure:
    - {from: any, in: BSSAP, refuse: overload}
    - {from: overload, to: HANDOVER FAILURE, cause: 32, checked: yes}
elements:
  HANDOVER REQUEST:
    - {to: bssmap.IMSI, from: stored.imsi, via: imsi-to-bssmap, spare: true}
    - {to: bssmap.Priority, value: '04'}
stores:
  DTAP:
    - {to: stored.imsi, from: none, direction: uplink}
e-interface:
  - {message: HANDOVER FAILURE, towards: both, without: [bssmap.Circuit Pool]}
e-causes:
  - {from: 35, to: 32}
errors:
  prepareHandover:
    - {from: overload, to: systemFailure}
presence:
  prepareHandover:
    - {parameter: map.imsi, rule: required, refuse: malformed}
