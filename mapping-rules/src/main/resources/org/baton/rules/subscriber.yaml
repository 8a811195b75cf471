# What follows a mobile from node to node besides its bearers and keys: its shared network areas (SNA), its known
# faults (UESBI), its IMEISV and its trace. Each is stored as it came, and converted only for the other protocol.
# The sections read as in messages.yaml, elements.yaml and stores.yaml.
format: 1

steps:
  - {message: UE SPECIFIC INFORMATION INDICATION, step: common-id}

messages:
  common-id:
    - {from: UE SPECIFIC INFORMATION INDICATION, when: local.towards-relay and stored.imsi, to: bssmap.COMMON ID, note: to carry uesbi-Iu, clause: TS 29.002 8.4.4, checked: true}
    - {from: UE SPECIFIC INFORMATION INDICATION, in: BSSAP, to: none, note: it waits for the next RNC}

elements:
  HANDOVER REQUEST:
    - {to: bssmap.SNA Access Information, from: stored.bssmap-sna, spare: true, clause: 4.5.5.12}
    - {to: bssmap.SNA Access Information, from: stored.ranap-sna, via: sna-to-bssmap, clause: TS 48.008 3.2.2.82}
    - {to: map.uesbi-Iu, from: stored.uesbi, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.uesbi-Iu, from: stored.ranap-uesbi, via: uesbi-to-map, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.imeisv, from: stored.imeisv, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.tracePropagationList, from: stored.trace-propagation, clause: TS 29.002 8.4.1, checked: true}
  RELOCATION REQUEST:
    - {to: ranap.SNA-Access-Information, from: stored.ranap-sna, clause: TS 23.009 4.4.1, checked: true}
    - {to: ranap.SNA-Access-Information, from: stored.bssmap-sna, via: sna-to-ranap, clause: TS 23.009 4.4.1, checked: true}
    - {to: ranap.UESBI-Iu, from: stored.ranap-uesbi, clause: TS 23.009 4.4.1, checked: true}
    - {to: ranap.UESBI-Iu, from: stored.uesbi, via: uesbi-to-ranap, clause: TS 23.009 4.4.1, checked: true}
    - {to: map.imeisv, from: stored.imeisv, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.tracePropagationList, from: stored.trace-propagation, clause: TS 29.002 8.4.1, checked: true}

  bssmap.COMMON ID:
    - {to: bssmap.SNA Access Information, from: bssmap.SNA Access Information, spare: true}
    - {to: bssmap.SNA Access Information, from: stored.ranap-sna, via: sna-to-bssmap, clause: TS 48.008 3.2.2.82}
    - {to: map.uesbi-Iu, from: stored.uesbi, clause: TS 29.002 8.4.4, checked: true}
    - {to: map.uesbi-Iu, from: stored.ranap-uesbi, via: uesbi-to-map, clause: TS 29.002 8.4.4, checked: true}
    - {to: map.imeisv, from: stored.imeisv-to-send, clause: TS 29.002 8.4.4, checked: true}
  ranap.COMMON ID:
    - {to: ranap.SNA-Access-Information, from: ranap.SNA-Access-Information}
    - {to: ranap.SNA-Access-Information, from: stored.bssmap-sna, via: sna-to-ranap, clause: TS 23.009 4.4.1, checked: true}
    - {to: ranap.UESBI-Iu, from: ranap.UESBI-Iu}
    - {to: ranap.UESBI-Iu, from: stored.uesbi, via: uesbi-to-ranap, clause: TS 25.413 8.16.2, checked: true}
    - {to: map.imeisv, from: stored.imeisv-to-send, clause: TS 29.002 8.4.4, checked: true}
  DTAP:
    - {to: map.imeisv, from: stored.imeisv-to-send, when: local.towards-relay, clause: TS 29.002 8.4.4, checked: true}
  DIRECT TRANSFER:
    - {to: map.imeisv, from: stored.imeisv-to-send, when: local.towards-relay, clause: TS 29.002 8.4.4, checked: true}
  CIPHER MODE COMPLETE:
    - {to: bssmap.Layer 3 Message Contents, from: bssmap.Layer 3 Message Contents}
    - {to: bssmap.Layer 3 Message Contents, from: request.bssmap.Cipher Response Mode, via: imeisv-if-asked, clause: TS 48.008 3.2.2.34}

  MSC INVOKE TRACE:
    - {to: bssmap.Trace Type, from: stored.trace-type, clause: 4.5.5.6}
    - {to: bssmap.Trace Type, value: "00", note: RANAP may leave it out}
    - {to: bssmap.Trace Reference, from: stored.trace-reference, via: last-two-octets, clause: 4.5.5.6}
    - {to: bssmap.Trigger ID, from: stored.trigger-id, spare: true, clause: 4.5.5.6}
    - {to: bssmap.OMC ID, from: stored.omc-id, spare: true, clause: 4.5.5.6}
    - {to: bssmap.Mobile Identity, from: bssmap.Mobile Identity, spare: true}
    - {to: bssmap.Mobile Identity, from: stored.traced-identity, via: ue-id-to-mobile-identity, clause: 4.5.5.6}
    - {to: bssmap.Mobile Identity, from: stored.imeisv, via: imeisv-to-mobile-identity, when: not local.passed-on and not stored.imsi}
    - {to: map.imeisv, from: stored.imeisv, clause: TS 29.002 8.4.4, checked: true}
    - {to: map.tracePropagationList, from: stored.trace-propagation, clause: TS 29.002 8.4.4, checked: true}
  CN INVOKE TRACE:
    - {to: ranap.TraceType, from: stored.trace-type, clause: 4.7.4}
    - {to: ranap.TraceReference, from: stored.trace-propagation, via: umts-trace-reference-in-list, when: not local.passed-on, clause: TS 29.002 7.6.10.2A, checked: true}
    - {to: ranap.TraceReference, from: stored.trace-reference, clause: 4.7.4}
    - {to: ranap.TriggerID, from: stored.trigger-id, spare: true, clause: 4.7.4}
    - {to: ranap.OMC-ID, from: stored.omc-id, spare: true, clause: 4.7.4}
    - {to: ranap.UE-ID, from: ranap.UE-ID}
    - {to: ranap.UE-ID, from: stored.traced-identity, clause: TS 25.413 8.17.2, checked: true}
    - {to: ranap.UE-ID, from: stored.imsi, via: imsi-to-ue-id}
    - {to: ranap.UE-ID, from: stored.imeisv, via: imeisv-to-ue-id}
    - {to: ranap.TracePropagationParameters, from: stored.ranap-trace-propagation, clause: TS 25.413 8.17.2, checked: true}
    - {to: ranap.TracePropagationParameters, from: stored.trace-propagation, via: trace-propagation-to-ranap, clause: 4.5.5.15}
    - {to: map.imeisv, from: stored.imeisv, clause: TS 29.002 8.4.4, checked: true}
    - {to: map.tracePropagationList, from: stored.trace-propagation, clause: TS 29.002 8.4.4, checked: true}

stores:
  # The list alone orders a trace: the anchor need not send a trace message with it.
  HANDOVER REQUEST:
    - {to: stored.bssmap-sna, from: bssmap.SNA Access Information, direction: downlink, clause: 4.5.5.12}
    - {to: stored.uesbi, from: map.uesbi-Iu, direction: downlink, clause: 4.5.5.13}
    - {to: stored.imeisv, from: map.imeisv, direction: downlink}
    - {to: stored.trace-propagation, from: map.tracePropagationList, direction: downlink, clause: 4.5.5.15}
    - {to: stored.trace-reference, from: map.tracePropagationList, via: trace-reference-in-list, direction: downlink}
    - {to: stored.trace-type, from: map.tracePropagationList, via: trace-type-in-list, direction: downlink}
  RELOCATION REQUEST:
    - {to: stored.ranap-sna, from: ranap.SNA-Access-Information, direction: downlink, clause: 4.8.5}
    - {to: stored.ranap-uesbi, from: ranap.UESBI-Iu, direction: downlink, clause: 4.8.5}
    - {to: stored.uesbi, from: map.uesbi-Iu, direction: downlink}
    - {to: stored.imeisv, from: map.imeisv, direction: downlink}
    - {to: stored.imeisv, from: ranap.UESBI-Iu, via: imeisv-in-uesbi, direction: downlink, clause: TS 25.413 9.2.1.59, checked: true}
    - {to: stored.trace-propagation, from: map.tracePropagationList, direction: downlink, clause: 4.8.5}
    - {to: stored.trace-reference, from: map.tracePropagationList, via: trace-reference-in-list, direction: downlink}
    - {to: stored.trace-type, from: map.tracePropagationList, via: trace-type-in-list, direction: downlink}
  HANDOVER REQUEST ACKNOWLEDGE:
    - {to: stored.imeisv-to-send, value: "", note: the request had it}
  RELOCATION REQUEST ACKNOWLEDGE:
    - {to: stored.imeisv-to-send, value: "", note: the request had it}

  bssmap.COMMON ID:
    - {to: stored.bssmap-sna, from: bssmap.SNA Access Information, clause: 4.5.5.12}
    - {to: stored.uesbi, from: map.uesbi-Iu, clause: 4.5.5.13}
    - {to: stored.imeisv, from: map.imeisv}
  ranap.COMMON ID:
    - {to: stored.ranap-sna, from: ranap.SNA-Access-Information, clause: 4.8.5}
    - {to: stored.ranap-uesbi, from: ranap.UESBI-Iu, clause: 4.8.5}
    - {to: stored.imeisv, from: map.imeisv}
    - {to: [stored.imeisv, stored.imeisv-to-send], from: ranap.UESBI-Iu, via: imeisv-in-uesbi, when: not stored.imeisv, clause: TS 25.413 9.2.1.59, checked: true}
  UE SPECIFIC INFORMATION INDICATION:
    - {to: stored.ranap-uesbi, from: ranap.UESBI-Iu, clause: TS 25.413 8.33.2, checked: true}
    - {to: stored.imeisv, from: map.imeisv}
    - {to: [stored.imeisv, stored.imeisv-to-send], from: ranap.UESBI-Iu, via: imeisv-in-uesbi, when: not stored.imeisv, clause: TS 25.413 9.2.1.59, checked: true}

  # Forward Access Signalling may bring the IMEISV and UESBI beside any message (TS 29.002 8.4.4).
  DTAP:
    - {to: [stored.imeisv, stored.imeisv-to-send], from: dtap.Layer 3, via: imeisv-in-nas, when: not stored.imeisv, direction: uplink}
    - {to: stored.imeisv, from: map.imeisv, direction: downlink}
    - {to: stored.uesbi, from: map.uesbi-Iu, direction: downlink}
  DIRECT TRANSFER:
    - {to: [stored.imeisv, stored.imeisv-to-send], from: ranap.NAS-PDU, via: imeisv-in-nas, when: not stored.imeisv, direction: uplink}
    - {to: stored.imeisv, from: map.imeisv, direction: downlink}
  CIPHER MODE COMMAND:
    - {to: stored.imeisv, from: map.imeisv}
    - {to: stored.uesbi, from: map.uesbi-Iu}
  SECURITY MODE COMMAND:
    - {to: stored.imeisv, from: map.imeisv}
  ASSIGNMENT REQUEST:
    - {to: stored.imeisv, from: map.imeisv}
    - {to: stored.uesbi, from: map.uesbi-Iu}
  RAB ASSIGNMENT REQUEST:
    - {to: stored.imeisv, from: map.imeisv}
  CIPHER MODE COMPLETE:
    - {to: [stored.imeisv, stored.imeisv-to-send], from: bssmap.Layer 3 Message Contents, via: imeisv-in-ciphering-mode-complete, when: not stored.imeisv}

  MSC INVOKE TRACE:
    - {to: stored.trace-type, from: bssmap.Trace Type, clause: 4.5.5.6}
    - {to: stored.trace-reference, from: bssmap.Trace Reference, clause: 4.5.5.6}
    - {to: stored.trigger-id, from: bssmap.Trigger ID, clause: 4.5.5.6}
    - {to: stored.omc-id, from: bssmap.OMC ID, clause: 4.5.5.6}
    - {to: stored.traced-identity, from: bssmap.Mobile Identity, via: mobile-identity-to-ue-id, clause: 4.5.5.6}
    - {to: stored.trace-propagation, from: map.tracePropagationList, clause: 4.5.5.15}
    - {to: stored.imeisv, from: map.imeisv}
    - {to: stored.imeisv, from: bssmap.Mobile Identity, via: imeisv-in-mobile-identity}
    - {to: stored.uesbi, from: map.uesbi-Iu}
    - {to: [stored.trigger-id, stored.omc-id, stored.traced-identity, stored.trace-propagation, stored.ranap-trace-propagation], value: "", note: they belonged to the old trace}
  CN INVOKE TRACE:
    - {to: stored.trace-type, from: ranap.TraceType, clause: 4.8.5}
    - {to: stored.trace-reference, from: ranap.TraceReference, clause: 4.8.5}
    - {to: stored.trigger-id, from: ranap.TriggerID, clause: 4.8.5}
    - {to: stored.omc-id, from: ranap.OMC-ID, clause: 4.8.5}
    - {to: stored.traced-identity, from: ranap.UE-ID, clause: 4.8.5}
    - {to: stored.ranap-trace-propagation, from: ranap.TracePropagationParameters, clause: 4.8.5}
    - {to: stored.trace-propagation, from: map.tracePropagationList, clause: 4.8.5}
    - {to: stored.trace-propagation, from: ranap.TracePropagationParameters, via: trace-propagation-to-map}
    - {to: stored.imeisv, from: map.imeisv}
    - {to: stored.imeisv, from: ranap.UE-ID, via: imeisv-in-ue-id}
    - {to: [stored.trace-type, stored.trigger-id, stored.omc-id, stored.traced-identity, stored.trace-propagation, stored.ranap-trace-propagation], value: "", note: they belonged to the old trace}
  CN DEACTIVATE TRACE:
    - {to: [stored.trace-reference, stored.trace-propagation, stored.ranap-trace-propagation], value: ""}
