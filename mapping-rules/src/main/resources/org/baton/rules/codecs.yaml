# The codecs of a call's speech: what the mobile has, what each node is offered, and what is told of its choice.
# The sections read as in elements.yaml and stores.yaml. Which codec stands for which is in services.yaml.
format: 1

elements:
  HANDOVER REQUEST:
    - {to: bssmap.Speech Codec List, from: local.codecs, when: local.over-ip, clause: TS 23.009 7.1, checked: true}
    - {to: map.iuSupportedCodecsList, from: local.iu-supported-codecs, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.iuCurrentlyUsedCodec, from: local.iu-current-codec, when: local.in-umts, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.aoipSupportedCodecsListAnchor, from: local.aoip-supported-codecs, clause: TS 29.002 8.4.1, checked: true}
  RELOCATION REQUEST:
    - {to: map.iuSupportedCodecsList, from: local.iu-supported-codecs, clause: TS 23.009 8.3.1.1, checked: true}
    - {to: map.iuCurrentlyUsedCodec, from: local.iu-current-codec, clause: TS 23.009 8.3.1.1, checked: true}
    - {to: map.rab-ConfigurationIndicator, from: local.rab-for-preferred-codec, clause: TS 23.009 8.3.1.1, checked: true}
    - {to: map.aoipSupportedCodecsListAnchor, from: local.aoip-supported-codecs, clause: TS 23.009 8.3.1.1, checked: true}
  # Prepare Handover and Forward Access Signalling each have their own name for the codec in use.
  ASSIGNMENT REQUEST:
    - {to: bssmap.Speech Codec List, from: local.codecs, when: local.over-ip, clause: TS 23.009 13.1, checked: true}
    - {to: map.iuSupportedCodecsList, from: local.iu-supported-codecs, clause: TS 29.002 8.4.4, checked: true}
    - {to: [map.iuCurrentlyUsedCodec, map.currentlyUsedCodec], from: local.iu-current-codec, when: local.in-umts, clause: TS 29.002 8.4.4, checked: true}
    - {to: map.aoipSupportedCodecsListAnchor, from: local.aoip-supported-codecs, clause: TS 29.002 8.4.4, checked: true}
  RAB ASSIGNMENT REQUEST:
    - {to: map.iuSupportedCodecsList, from: local.iu-supported-codecs, clause: TS 29.002 8.4.4, checked: true}
    - {to: [map.iuCurrentlyUsedCodec, map.currentlyUsedCodec], from: local.iu-current-codec, when: local.in-umts, clause: TS 29.002 8.4.4, checked: true}
    - {to: map.rab-ConfigurationIndicator, from: local.rab-for-preferred-codec, clause: TS 23.009 13.4.1, checked: true}
    - {to: map.aoipSupportedCodecsListAnchor, from: local.aoip-supported-codecs, clause: TS 23.009 13.4.1, checked: true}

  # A relay tells of its choice only if the anchor has sent a list to choose from.
  HANDOVER REQUEST ACKNOWLEDGE:
    - {to: map.iuSelectedCodec, from: local.iu-selected-codec, when: stored.iu-codecs and not local.from-bssap, clause: TS 23.009 8.2.1, checked: true}
    - {to: map.aoipSelectedCodecTarget, from: bssmap.Speech Codec, via: aoip-codec-to-map, when: stored.aoip-codecs, clause: TS 23.009 7.1, checked: true}
    - {to: map.aoipAvailableCodecsListMap, from: bssmap.Speech Codec List, via: aoip-codecs-to-map, when: stored.aoip-codecs, clause: TS 23.009 7.1, checked: true}
  RELOCATION REQUEST ACKNOWLEDGE:
    - {to: map.iuSelectedCodec, from: local.iu-selected-codec, when: stored.iu-codecs and not local.from-bssap, clause: TS 23.009 8.3.1.1, checked: true}
  ASSIGNMENT COMPLETE:
    - {to: bssmap.Speech Version, from: bssmap.Speech Version}
    - {to: bssmap.Speech Version, from: local.speech-version, when: local.towards-core}
    - {to: bssmap.Speech Codec, from: local.chosen-codec, when: request.bssmap.AoIP Transport Layer Address}
    - {to: bssmap.Speech Codec, from: bssmap.Speech Codec, when: request.bssmap.AoIP Transport Layer Address}
    - {to: bssmap.Speech Codec, from: request.bssmap.Speech Codec List, via: first-codec, when: local.bearer}
    - {to: map.iuSelectedCodec, from: local.iu-selected-codec, when: stored.iu-codecs and not local.from-bssap, clause: TS 23.009 13.3, checked: true}
    - {to: map.aoipSelectedCodecTarget, from: bssmap.Speech Codec, via: aoip-codec-to-map, when: stored.aoip-codecs, clause: TS 23.009 13.1, checked: true}
    - {to: map.aoipAvailableCodecsListMap, from: bssmap.Speech Codec List, via: aoip-codecs-to-map, when: stored.aoip-codecs, clause: TS 23.009 13.1, checked: true}
  RAB ASSIGNMENT RESPONSE:
    - {to: map.iuSelectedCodec, from: local.iu-selected-codec, when: stored.iu-codecs and local.granted and not local.from-bssap, clause: TS 23.009 13.4.1, checked: true}
    - {to: map.aoipSelectedCodecTarget, from: bssmap.Speech Codec, via: aoip-codec-to-map, when: stored.aoip-codecs, clause: TS 29.002 8.4.3, checked: true}
    - {to: map.aoipAvailableCodecsListMap, from: bssmap.Speech Codec List, via: aoip-codecs-to-map, when: stored.aoip-codecs and local.granted, clause: TS 29.002 8.4.3, checked: true}
  HANDOVER PERFORMED:
    - {to: bssmap.Speech Version, from: bssmap.Speech Version, when: local.passed-on}
    - {to: bssmap.Speech Version, from: local.speech-version, when: not local.passed-on and not local.in-umts}
    - {to: bssmap.Speech Codec, from: bssmap.Speech Codec, when: local.passed-on}
    - {to: bssmap.Speech Codec, from: local.chosen-codec, when: stored.codecs and not local.in-umts}
    - {to: map.iuSelectedCodec, from: local.iu-selected-codec, when: stored.iu-codecs and local.in-umts, clause: TS 23.009 4.4.1, checked: true}
    - {to: map.aoipSelectedCodecTarget, from: stored.chosen-codec, via: aoip-codec-to-map, when: stored.aoip-codecs and not local.in-umts, clause: TS 29.002 8.4.3, checked: true}
  LOCATION REPORT:
    - {to: map.iuSelectedCodec, from: local.iu-selected-codec, when: stored.iu-codecs and stored.geran-classmark and local.in-umts, note: only a move to GERAN Iu mode changes it, clause: TS 23.009 4.4.1, checked: true}

stores:
  DTAP:
    - {to: stored.mobile-codecs, from: dtap.Layer 3, via: codecs-in-nas, direction: uplink, clause: TS 24.008 5.2.1.11, checked: true}
    - {to: stored.mobile-channel-codings, from: dtap.Layer 3, via: channel-codings-in-nas, direction: uplink, clause: TS 24.008 10.5.4.5, checked: true}
  DIRECT TRANSFER:
    - {to: stored.mobile-codecs, from: ranap.NAS-PDU, via: codecs-in-nas, direction: uplink, clause: TS 24.008 5.2.1.11, checked: true}
    - {to: stored.mobile-channel-codings, from: ranap.NAS-PDU, via: channel-codings-in-nas, direction: uplink, clause: TS 24.008 10.5.4.5, checked: true}

  # What call control offers, or orders.
  HANDOVER REQUEST:
    - {to: stored.relayed, value: "01", when: local.from-map, direction: downlink}
    - {to: stored.codecs, from: bssmap.Speech Codec List, direction: downlink}
    - {to: stored.iu-codecs, from: map.iuSupportedCodecsList, direction: downlink, clause: TS 23.009 4.4.1, checked: true}
    - {to: stored.iu-codec-in-use, from: map.iuCurrentlyUsedCodec, direction: downlink}
    - {to: stored.aoip-codecs, from: map.aoipSupportedCodecsListAnchor, direction: downlink, clause: TS 23.009 7.1, checked: true}
  RELOCATION REQUEST:
    - {to: stored.relayed, value: "01", when: local.from-map, direction: downlink}
    - {to: stored.iu-codecs, from: map.iuSupportedCodecsList, direction: downlink, clause: TS 23.009 4.4.1, checked: true}
    - {to: stored.iu-codec-in-use, from: map.iuCurrentlyUsedCodec, direction: downlink, clause: TS 23.009 8.3.1.1, checked: true}
    - {to: stored.rab-for-preferred-codec, value: "01", when: map.rab-ConfigurationIndicator, direction: downlink, clause: TS 23.009 8.3.1.1, checked: true}
    - {to: stored.aoip-codecs, from: map.aoipSupportedCodecsListAnchor, direction: downlink, clause: TS 23.009 8.3.1.1, checked: true}
  ASSIGNMENT REQUEST:
    - {to: stored.codecs, from: bssmap.Speech Codec List}
    - {to: [stored.codecs, stored.speech-version, stored.chosen-codec], value: ""}
    - {to: stored.iu-codecs, from: map.iuSupportedCodecsList, clause: TS 23.009 4.4.1, checked: true}
    - {to: stored.iu-codecs, from: map.iuSelectedCodec, via: iu-codecs-with-it-first, clause: TS 29.002 7.6.6.18, checked: true}
    - {to: stored.aoip-codecs, from: map.aoipSupportedCodecsListAnchor, clause: TS 23.009 13.1, checked: true}
    - {to: stored.aoip-codecs, from: map.aoipSelectedCodecTarget, via: aoip-codec-as-list, clause: TS 29.002 8.4.4, checked: true}
  RAB ASSIGNMENT REQUEST:
    - {to: [stored.speech-version, stored.chosen-codec], value: ""}
    - {to: stored.iu-codecs, from: map.iuSupportedCodecsList, clause: TS 23.009 4.4.1, checked: true}
    - {to: stored.iu-codecs, from: map.iuSelectedCodec, via: iu-codecs-with-it-first, clause: TS 29.002 7.6.6.18, checked: true}
    - {to: stored.rab-for-preferred-codec, value: "01", when: map.rab-ConfigurationIndicator, clause: TS 23.009 13.4.1, checked: true}
    - {to: stored.rab-for-preferred-codec, value: "", when: map.iuSupportedCodecsList}
    - {to: stored.aoip-codecs, from: map.aoipSupportedCodecsListAnchor, clause: TS 23.009 13.4.1, checked: true}

  # What was chosen. A relay that tells of no codec on Iu has the default one, and an RNS has what it was asked for.
  HANDOVER REQUEST ACKNOWLEDGE:
    - {to: stored.speech-version, from: bssmap.Speech Version}
    - {to: stored.chosen-codec, from: bssmap.Speech Codec}
    - {to: stored.chosen-codec, from: map.aoipSelectedCodecTarget, via: aoip-codec-from-map}
    - {to: [stored.speech-version, stored.chosen-codec], value: "", when: not local.in-umts}
    - {to: stored.iu-codec-in-use, from: map.iuSelectedCodec}
    - {to: stored.iu-codec-in-use, from: local.iu-default-codec, when: local.from-map, clause: TS 23.009 8.2.1, checked: true}
  RELOCATION REQUEST ACKNOWLEDGE:
    - {to: stored.iu-codec-in-use, from: map.iuSelectedCodec}
    - {to: stored.iu-codec-in-use, from: local.iu-default-codec, when: local.from-map, clause: TS 23.009 8.3.1.1, checked: true}
    - {to: stored.iu-codec-in-use, value: ""}
  ASSIGNMENT COMPLETE:
    - {to: stored.speech-version, from: bssmap.Speech Version}
    - {to: stored.chosen-codec, from: bssmap.Speech Codec}
    - {to: stored.chosen-codec, from: map.aoipSelectedCodecTarget, via: aoip-codec-from-map}
    - {to: stored.iu-codec-in-use, from: map.iuSelectedCodec}
    - {to: stored.iu-codec-in-use, from: local.iu-default-codec, when: local.from-map, clause: TS 23.009 13.3, checked: true}
  RAB ASSIGNMENT RESPONSE:
    - {to: stored.speech-version, from: map.chosenRadioResourceInformation, via: version-of-radio-resource}
    - {to: stored.chosen-codec, from: map.aoipSelectedCodecTarget, via: aoip-codec-from-map}
    - {to: stored.iu-codec-in-use, from: map.iuSelectedCodec}
    - {to: stored.iu-codec-in-use, from: local.iu-default-codec, when: local.from-map and ranap.RAB-SetupOrModifiedList and not local.several-bearers, clause: TS 23.009 13.4.1, checked: true}
    - {to: stored.iu-codec-in-use, value: "", when: ranap.RAB-SetupOrModifiedList and not local.from-map}
  HANDOVER COMPLETE:
    - {to: stored.chosen-codec, from: bssmap.Speech Codec}
    - {to: stored.speech-version, value: "", when: bssmap.Speech Codec}
  HANDOVER PERFORMED:
    - {to: stored.speech-version, from: bssmap.Speech Version}
    - {to: stored.speech-version, value: "", when: bssmap.Speech Codec}
    - {to: stored.speech-version, value: "", when: map.aoipSelectedCodecTarget}
    - {to: stored.chosen-codec, from: bssmap.Speech Codec}
    - {to: stored.chosen-codec, from: map.aoipSelectedCodecTarget, via: aoip-codec-from-map}
    - {to: stored.iu-codec-in-use, from: map.iuSelectedCodec}
  LOCATION REPORT:
    - {to: stored.iu-codec-in-use, from: map.iuSelectedCodec}
