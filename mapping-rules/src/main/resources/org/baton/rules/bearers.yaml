# A call's bearers: assignment, and the channels and RABs in every message. The codecs are in codecs.yaml.
# The sections read as in messages.yaml, elements.yaml and stores.yaml.
format: 1

steps:
  - {message: RAB RELEASE REQUEST, step: bearer-release-request}
  - {message: [ASSIGNMENT REQUEST, RAB ASSIGNMENT REQUEST], step: assignment-request}
  - {message: ASSIGNMENT COMPLETE, step: assignment-complete}
  - {message: ASSIGNMENT FAILURE, step: assignment-failure}
  - {message: RAB ASSIGNMENT RESPONSE, when: ranap.RAB-SetupOrModifiedList, step: assignment-complete, clause: 4.7.6, checked: true}
  - {message: RAB ASSIGNMENT RESPONSE, when: ranap.RAB-QueuedList, step: queuing}
  - {message: RAB ASSIGNMENT RESPONSE, when: ranap.RAB-ReleasedList, step: assignment-complete}
  - {message: RAB ASSIGNMENT RESPONSE, step: assignment-failure, clause: 4.7.6, checked: true}

messages:
  # A target that acknowledges, and sets up none of the call's bearers, has failed.
  acknowledge:
    - {from: RELOCATION REQUEST ACKNOWLEDGE, when: local.no-rab-taken, refuse: bearer-refused, clause: TS 25.413 8.7.2}
  command:
    - {from: RELOCATION REQUEST ACKNOWLEDGE, when: local.no-rab-taken, refuse: bearer-refused, clause: TS 25.413 8.7.2}
  failure:
    - {from: bearer-refused, to: HANDOVER FAILURE, cause: no radio resource available}
    - {from: bearer-refused, to: RELOCATION FAILURE, cause: unable-to-establish-during-relocation}
  reject:
    - {from: bearer-refused, when: request.bssmap.Response Request, to: HANDOVER REQUIRED REJECT, cause: no radio resource available}
    - {from: bearer-refused, to: RELOCATION PREPARATION FAILURE, cause: 29, clause: TS 25.413 8.6.3}
  release-command:
    - {from: bearer-refused, to: IU RELEASE COMMAND, cause: relocation-cancelled}
    - {from: bearer-refused, to: CLEAR COMMAND, cause: call control}

  bearer-release-request:
    - {from: RAB RELEASE REQUEST, to: same}
    - {from: RAB RELEASE REQUEST, to: CLEAR REQUEST, causes: iu-release-request-to-clear-request, note: in GSM the bearer is the channel}
    - {from: [HANDOVER REQUEST ACKNOWLEDGE, RELOCATION REQUEST ACKNOWLEDGE], when: local.rabs-left-behind, to: RAB RELEASE REQUEST, cause: 8, clause: TS 23.009 4.3.1}
    - {from: circuit-failure, when: local.bearer, to: RAB RELEASE REQUEST, cause: iu-up-failure}
    - {from: any, to: none}
  assignment-request:
    - {from: RAB ASSIGNMENT REQUEST, when: ranap.RAB-SetupOrModifyList and local.too-many-bearers, refuse: too-many-bearers, clause: TS 23.009 4.3.1}
    - {from: any, to: same}
    - {from: ASSIGNMENT REQUEST, when: local.bearer, to: RAB ASSIGNMENT REQUEST, clause: 4.7.4}
    - {from: ASSIGNMENT REQUEST, when: stored.released-rab, to: RAB ASSIGNMENT REQUEST, cause: normal-release, note: back to signalling}
    - {from: RAB ASSIGNMENT REQUEST, when: ranap.RAB-SetupOrModifyList, to: ASSIGNMENT REQUEST, clause: 4.8.4}
    - {from: RAB ASSIGNMENT REQUEST, when: stored.released-rab, to: ASSIGNMENT REQUEST, note: back to signalling}
    - {from: any, to: none}
  assignment-complete:
    - {from: [ASSIGNMENT COMPLETE, RAB ASSIGNMENT RESPONSE], to: same}
    - {from: RAB ASSIGNMENT RESPONSE, to: ASSIGNMENT COMPLETE, clause: 4.7.6, checked: true}
    - {from: any, to: ASSIGNMENT COMPLETE}
    - {from: any, when: request.ranap.RAB-SetupOrModifyList, to: RAB ASSIGNMENT RESPONSE, clause: 4.8.4}
    - {from: any, when: request.ranap.RAB-ReleaseList, to: RAB ASSIGNMENT RESPONSE}
  assignment-failure:
    - {from: [ASSIGNMENT FAILURE, RAB ASSIGNMENT RESPONSE], to: same}
    - {from: RAB ASSIGNMENT RESPONSE, to: ASSIGNMENT FAILURE, causes: rab-assignment-response-to-assignment-failure, clause: 4.7.6, checked: true}
    - {from: ASSIGNMENT FAILURE, to: RAB ASSIGNMENT RESPONSE, causes: assignment-failure-to-rab-assignment-response, clause: 4.8.4}
    - {from: retry-failed, to: ASSIGNMENT FAILURE, cause: 0x0A, clause: TS 23.009 12.8.3.1, checked: true}
    - {from: retry-failed, to: RAB ASSIGNMENT RESPONSE, cause: failure-in-the-radio-interface-procedure, clause: TS 23.009 12.8.3.1, checked: true}
    - {from: unsupported-bearer, to: ASSIGNMENT FAILURE, cause: requested transcoding/rate adaption unavailable}
    - {from: unsupported-bearer, to: RAB ASSIGNMENT RESPONSE, cause: requested-maximum-bit-rate-not-available}
    - {from: [too-many-bearers, no-bearer], to: RAB ASSIGNMENT RESPONSE, cause: no-resource-available}
    - {from: any, to: ASSIGNMENT FAILURE, cause: equipment failure}
    - {from: any, to: RAB ASSIGNMENT RESPONSE, cause: unspecified-failure}

elements:
  HANDOVER REQUEST:
    - {to: bssmap.Channel Type, from: local.channel-type, clause: 4.5.5.2}
    - {to: bssmap.Circuit Identity Code, from: local.circuit}
    - {to: bssmap.AoIP Transport Layer Address, from: local.aoip-address}
    - {to: bssmap.Call Identifier, from: local.call-identifier, when: local.over-ip}
    - {to: bssmap.Priority, from: local.priority, clause: 4.5.5.5}
    - {to: bssmap.Downlink DTX Flag, from: stored.downlink-dtx, clause: 4.5.5.4}
    - {to: bssmap.Current Channel Type 1, from: bssmap.Current Channel Type 1}
    - {to: bssmap.Speech Version, from: bssmap.Speech Version}
    - {to: bssmap.Service Handover, from: local.service-handover, spare: true, clause: 4.5.5.10}
    - {to: map.rab-Id, from: local.rab-id, when: not local.rab-id-is-1, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.selectedRab-Id, from: local.rab-id, when: local.several-bearers, clause: TS 29.002 8.4.5}
    - {to: map.ranap-ServiceHandover, from: local.ranap-service-handover, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.geran-classmark, from: stored.geran-classmark, spare: true, clause: 4.7.1, checked: true}
    - {to: map.alternativeChannelType, from: stored.alternative-channel-type, clause: 4.5.5.14}
  RELOCATION REQUEST:
    - {to: ranap.RAB-SetupList-RelocReq, from: local.rabs-to-relocate, clause: 4.7.1, checked: true}
    - {to: map.multipleBearerRequested, value: "", when: local.several-rabs-to-relocate, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.radioResourceInformation, from: local.radio-resource, clause: 4.8.1, checked: true}
    - {to: map.radioResourceList, from: local.radio-resource-list, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.bssmap-ServiceHandover, from: local.service-handover-of-rab, spare: true, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.bssmap-ServiceHandoverList, from: local.service-handover-list, spare: true, clause: TS 29.002 8.4.1, checked: true}
    - {to: map.geran-classmark, from: stored.geran-classmark, spare: true, clause: 4.8.1, checked: true}
    - {to: map.alternativeChannelType, from: stored.alternative-channel-type, clause: 4.8.5}
  RELOCATION REQUEST ACKNOWLEDGE:
    - {to: ranap.RAB-FailedList, from: local.rabs-not-taken, clause: TS 23.009 8.3.3.2.2.1, checked: true}
    - {to: ranap.RAB-FailedList, from: ranap.RAB-FailedList}
    - {to: map.multicallBearerInfo, from: local.multicall-limit, clause: TS 29.002 8.4.1, checked: true}
  HANDOVER FAILURE:
    - {to: bssmap.GERAN Classmark, from: bssmap.GERAN Classmark, spare: true}
    - {to: bssmap.GERAN Classmark, from: ranap.GERAN-Classmark, clause: 4.7.1, checked: true}
  RELOCATION COMMAND:
    - {to: ranap.RAB-RelocationReleaseList, from: local.rabs-left-behind, clause: TS 25.413 8.6.2}
  ASSIGNMENT REQUEST:
    - {to: bssmap.Channel Type, from: local.channel-type, clause: 4.8.4}
    - {to: bssmap.Priority, from: local.priority}
    - {to: bssmap.Service Handover, from: local.service-handover, clause: TS 29.002 8.4.4, checked: true}
    - {to: bssmap.Circuit Identity Code, from: local.circuit}
    - {to: bssmap.AoIP Transport Layer Address, from: local.aoip-address}
    - {to: bssmap.Call Identifier, from: local.call-identifier, when: local.over-ip}
    - {to: map.ranap-ServiceHandover, from: local.ranap-service-handover, clause: TS 29.002 8.4.4, checked: true}
    - {to: map.rab-Id, from: local.rab-id, when: not local.rab-id-is-1, clause: TS 29.002 8.4.1, checked: true}
  RAB ASSIGNMENT REQUEST:
    - {to: ranap.RAB-SetupOrModifyList, from: ranap.RAB-SetupOrModifyList, via: own-transport}
    - {to: ranap.RAB-SetupOrModifyList, from: local.rabs-to-assign, when: local.from-bssap, clause: 4.7.4}
    - {to: ranap.RAB-ReleaseList, from: ranap.RAB-ReleaseList}
    - {to: ranap.RAB-ReleaseList, from: local.rabs-given-up, when: local.from-bssap}
    - {to: map.radioResourceInformation, from: local.radio-resource, clause: TS 29.002 8.4.4, checked: true}
    - {to: map.radioResourceList, from: local.radio-resource-list, clause: TS 29.002 8.4.4}
    - {to: map.bssmap-ServiceHandover, from: local.service-handover-of-rab, spare: true, clause: TS 29.002 8.4.4, checked: true}
    - {to: map.bssmap-ServiceHandoverList, from: local.service-handover-list, spare: true, clause: TS 29.002 8.4.4, checked: true}
  # After a directed retry, the trigger of these two is the target's acknowledgement (TS 23.009 14).
  ASSIGNMENT COMPLETE:
    - {to: bssmap.Cell Identifier, from: bssmap.Cell Identifier}
    - {to: bssmap.Cell Identifier, from: stored.cell, when: local.from-acknowledgement and not local.in-umts, clause: TS 48.008 3.2.1.2}
    - {to: bssmap.Chosen Channel, from: bssmap.Chosen Channel}
    - {to: bssmap.Chosen Channel, from: map.chosenRadioResourceInformation, via: channel-of-radio-resource}
    - {to: bssmap.Chosen Encryption Algorithm, from: bssmap.Chosen Encryption Algorithm}
    - {to: bssmap.Circuit Identity Code, from: none, note: the core keeps the circuit that it chose}
    - {to: bssmap.AoIP Transport Layer Address, from: local.aoip-address, when: request.bssmap.AoIP Transport Layer Address}
  RAB ASSIGNMENT RESPONSE:
    - {to: ranap.RAB-SetupOrModifiedList, from: ranap.RAB-SetupOrModifiedList, via: own-transport-in-response}
    - {to: ranap.RAB-SetupOrModifiedList, from: request.ranap.RAB-SetupOrModifyList, via: rabs-granted, when: local.granted and not local.passed-on, clause: 4.8.4}
    - {to: ranap.RAB-ReleasedList, from: ranap.RAB-ReleasedList}
    - {to: ranap.RAB-ReleasedList, from: request.ranap.RAB-ReleaseList, via: rabs-released, when: local.granted and not ranap.RAB-ReleaseFailedList}
    - {to: ranap.RAB-QueuedList, from: ranap.RAB-QueuedList}
    - {to: ranap.RAB-QueuedList, from: request.ranap.RAB-SetupOrModifyList, via: rabs-queued, when: local.queued}
    - {to: ranap.RAB-FailedList, from: ranap.RAB-FailedList, when: local.passed-on}
    - {to: ranap.RAB-FailedList, from: request.ranap.RAB-SetupOrModifyList, via: rabs-left-out, when: local.granted, clause: TS 23.009 12.8.3}
    - {to: ranap.RAB-FailedList, from: request.ranap.RAB-SetupOrModifyList, via: rabs-failed, when: local.failed and not local.passed-on, clause: 4.8.4}
    - {to: ranap.RAB-ReleaseFailedList, from: ranap.RAB-ReleaseFailedList}
    - {to: ranap.RAB-ReleaseFailedList, from: request.ranap.RAB-ReleaseList, via: rabs-not-released, when: local.failed and not local.passed-on}
    - {to: map.chosenRadioResourceInformation, from: local.chosen-radio-resource, clause: TS 29.002 8.4.1, checked: true}
  RAB RELEASE REQUEST:
    - {to: ranap.RAB-ReleaseList, from: ranap.RAB-ReleaseList}
    - {to: ranap.RAB-ReleaseList, from: local.rabs-to-release}
  HANDOVER PERFORMED:
    - {to: bssmap.Chosen Channel, from: stored.chosen-channel, when: not local.in-umts}
    - {to: map.selectedRab-Id, from: local.rab-id, when: stored.rabs and not local.in-umts, clause: TS 29.002 8.4.3}

stores:
  INITIAL UE MESSAGE:
    - {to: stored.geran-classmark, from: ranap.GERAN-Classmark, clause: 4.7.5.10, checked: true}
  ASSIGNMENT REQUEST:
    - {to: stored.channel-type, from: bssmap.Channel Type, via: valid-channel-type, clause: 4.5.5.2}
    - {to: stored.priority, from: bssmap.Priority, clause: 4.5.5.5}
    - {to: stored.downlink-dtx, from: bssmap.Downlink DTX Flag, clause: 4.5.5.4}
    - {to: stored.bssmap-service-handover, from: bssmap.Service Handover, clause: 4.5.5.10}
    - {to: stored.ranap-service-handover, from: map.ranap-ServiceHandover, clause: 4.5.5.11}
    - {to: stored.alternative-channel-type, from: map.alternativeChannelType, clause: 4.5.5.14}
    - {to: stored.rab-id, from: map.rab-Id}
    - {to: stored.released-rab, from: local.rab-released-by-assignment}
  RAB ASSIGNMENT REQUEST:
    - {to: stored.released-rab, from: local.rab-released-by-assignment}
    - {to: stored.rab-id, value: "", note: a relay's selection was among the bearers of that time}
    - {to: stored.rabs, from: local.rabs-after-assignment, clause: 4.8.5}
    - {to: stored.radio-resources, from: local.radio-resources-after-request, clause: 4.8.5}
    - {to: stored.bssmap-service-handovers, from: local.service-handovers-after-request, clause: 4.8.5}
    - {to: stored.bssmap-service-handover, from: local.service-handovers-after-request, via: first-service-handover}
    - {to: stored.alternative-channel-type, from: map.alternativeChannelType, clause: 4.8.5}
  ASSIGNMENT COMPLETE:
    - {to: stored.chosen-channel, from: bssmap.Chosen Channel, clause: 4.8.5}
  RAB ASSIGNMENT RESPONSE:
    - {to: stored.rabs, from: local.rabs-remaining, when: ranap.RAB-FailedList and ranap.RAB-SetupOrModifiedList}
    - {to: stored.rabs, from: local.rabs-remaining, when: ranap.RAB-FailedList and ranap.RAB-ReleasedList}
    - {to: stored.geran-classmark, from: ranap.GERAN-Iumode-RAB-FailedList-RABAssgntResponse, via: geran-classmark-of-rabs, clause: 4.7.5.10, checked: true}
  HANDOVER REQUIRED:
    - {to: stored.geran-classmark, from: bssmap.GERAN Classmark, clause: 4.7.5.10, checked: true}
  RELOCATION REQUIRED:
    - {to: stored.geran-classmark, from: ranap.GERAN-Classmark, clause: 4.8.5.10, checked: true}
  HANDOVER REQUEST:
    - {to: stored.geran-classmark, from: map.geran-classmark, clause: 4.7.5.10, checked: true}
    - {to: stored.rab-id, from: map.selectedRab-Id, when: stored.rabs, direction: uplink}
    - {to: stored.rab-id, from: map.rab-Id, direction: downlink}
    - {to: stored.channel-type, from: bssmap.Channel Type, via: valid-channel-type, direction: downlink, clause: 4.5.5.2}
    - {to: stored.priority, from: bssmap.Priority, direction: downlink, clause: 4.5.5.5}
    - {to: stored.downlink-dtx, from: bssmap.Downlink DTX Flag, direction: downlink, clause: 4.5.5.4}
    - {to: stored.bssmap-service-handover, from: bssmap.Service Handover, direction: downlink, clause: 4.5.5.10}
    - {to: stored.ranap-service-handover, from: map.ranap-ServiceHandover, direction: downlink, clause: 4.5.5.11}
    - {to: stored.alternative-channel-type, from: map.alternativeChannelType, direction: downlink, clause: 4.5.5.14}
  RELOCATION REQUEST:
    - {to: stored.geran-classmark, from: map.geran-classmark, clause: 4.8.5.10, checked: true}
    - {to: stored.rabs, from: ranap.RAB-SetupList-RelocReq, via: valid-rabs, direction: downlink, clause: 4.8.5}
    - {to: stored.radio-resources, from: local.radio-resources-after-request, direction: downlink, clause: 4.8.5}
    - {to: stored.bssmap-service-handovers, from: local.service-handovers-after-request, direction: downlink, clause: 4.8.5}
    - {to: stored.bssmap-service-handover, from: local.service-handovers-after-request, via: first-service-handover, direction: downlink}
    - {to: stored.alternative-channel-type, from: map.alternativeChannelType, direction: downlink, clause: 4.8.5}
  HANDOVER REQUEST ACKNOWLEDGE:
    - {to: stored.rabs, from: local.rabs-remaining, clause: TS 23.009 4.3.1}
    - {to: stored.chosen-channel, from: bssmap.Chosen Channel, clause: 4.8.5}
    - {to: stored.chosen-channel, value: ""}
  RELOCATION REQUEST ACKNOWLEDGE:
    - {to: stored.rabs, from: local.rabs-remaining, clause: TS 25.413 8.7.2}
  HANDOVER FAILURE:
    - {to: stored.geran-classmark, from: bssmap.GERAN Classmark, clause: 4.7.1, checked: true}
  RELOCATION FAILURE:
    - {to: stored.geran-classmark, from: ranap.GERAN-Classmark, clause: 4.7.5.10, checked: true}
  HANDOVER PERFORMED:
    - {to: stored.chosen-channel, from: bssmap.Chosen Channel}
    - {to: stored.rab-id, from: map.selectedRab-Id, when: stored.rabs}
