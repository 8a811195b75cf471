# Where the mobile is: the reports of its cell or service area, and positioning.
# The sections read as in messages.yaml, elements.yaml and stores.yaml.
format: 1

steps:
  - {message: LOCATION REPORTING CONTROL, when: local.direct-report and local.of-geographical-area, step: position-request}
  - {message: LOCATION REPORTING CONTROL, when: local.direct-report-stopped and local.of-geographical-area, step: position-abort}
  - {message: LOCATION REPORTING CONTROL, step: location-control}
  - {message: LOCATION REPORT, when: local.position-reported and local.direct-report, step: position-response}
  - {message: LOCATION REPORT, when: local.position-reported and not ranap.RequestType, step: position-response}
  - {message: LOCATION REPORT, when: local.direct-report and local.of-geographical-area, step: position-failure}
  - {message: [HANDOVER PERFORMED, LOCATION REPORT], step: performed}
  - {message: PERFORM LOCATION REQUEST, step: position-request}
  - {message: PERFORM LOCATION ABORT, step: position-abort}
  - {message: PERFORM LOCATION RESPONSE, when: bssmap.LCS Cause and not bssmap.Location Estimate, step: position-failure}
  - {message: PERFORM LOCATION RESPONSE, step: position-response}

messages:
  # The service area. Where an order gives none, the gateway answers it by "performed".
  location-control:
    - {from: LOCATION REPORTING CONTROL, when: not ranap.RequestType, to: none}
    - {from: any, to: same}
    - {from: new-leg, when: stored.location-reporting, to: LOCATION REPORTING CONTROL, clause: TS 23.009 4.4.1, checked: true}
    - {from: location-wanted, when: local.service-area-ordered, to: none, note: the standing order brings a report, clause: TS 25.413 8.20.2, checked: true}
    - {from: [new-leg-below-bssap, location-wanted], to: LOCATION REPORTING CONTROL, clause: TS 23.009 8.2, checked: true}
    - {from: any, to: none}
  performed:
    - {from: [HANDOVER PERFORMED, LOCATION REPORT], to: same}
    - {from: LOCATION REPORT, when: local.of-geographical-area, to: none, note: it names no cell}
    - {from: LOCATION REPORT, to: HANDOVER PERFORMED, causes: location-report-to-handover-performed, clause: 4.7.6, checked: true}
    - {from: [HANDOVER REQUIRED, HANDOVER REQUEST], when: bssmap.Cause, to: HANDOVER PERFORMED, cause: same, clause: TS 23.009 4.2.1}
    - {from: HANDOVER REQUEST, to: HANDOVER PERFORMED, cause: better cell}
    - {from: [RELOCATION REQUIRED, RELOCATION REQUEST], to: HANDOVER PERFORMED, causes: relocation-required-to-handover-request, clause: TS 23.009 4.4.1}
    - {from: LOCATION REPORTING CONTROL, when: local.reports-stopped, to: none}
    - {from: LOCATION REPORTING CONTROL, when: local.of-service-area and not local.periodic-report and local.service-area, to: LOCATION REPORT, clause: TS 25.413 8.20.2, checked: true}
    - {from: LOCATION REPORTING CONTROL, when: local.of-service-area and not local.periodic-report, to: LOCATION REPORT, cause: requested-information-not-available, clause: TS 25.413 8.20.2, checked: true}
    - {from: LOCATION REPORTING CONTROL, to: LOCATION REPORT, cause: requested-request-type-not-supported, clause: TS 25.413 8.20.2, checked: true}
    - {from: any, when: local.geographical-area-ordered, to: LOCATION REPORT, cause: requested-request-type-not-supported, clause: TS 25.413 8.20.2, checked: true}
    - {from: any, when: local.service-area, to: LOCATION REPORT}
    - {from: any, to: none}

  # Positioning. An answer is translated only while its request is open.
  position-request:
    - {from: any, to: same}
    - {from: PERFORM LOCATION REQUEST, when: local.position-wanted, to: LOCATION REPORTING CONTROL, clause: "4.9"}
    - {from: PERFORM LOCATION REQUEST, when: not bssmap.Location Type, refuse: information-missing}
    - {from: LOCATION REPORTING CONTROL, to: PERFORM LOCATION REQUEST, clause: "4.9"}
  position-abort:
    - {from: any, to: same}
    - {from: PERFORM LOCATION ABORT, to: LOCATION REPORTING CONTROL, clause: "4.9"}
    - {from: LOCATION REPORTING CONTROL, to: PERFORM LOCATION ABORT, clause: "4.9"}
  position-response:
    - {from: any, to: same}
    - {from: LOCATION REPORT, when: request.bssmap.Location Type, to: PERFORM LOCATION RESPONSE, clause: "4.9"}
    - {from: PERFORM LOCATION RESPONSE, when: request.ranap.RequestType and local.geographical-area, to: LOCATION REPORT, clause: "4.9"}
    - {from: PERFORM LOCATION RESPONSE, when: request.ranap.RequestType, to: LOCATION REPORT, cause: requested-information-not-available, clause: TS 25.413 8.20.2, checked: true}
    - {from: any, to: none}
  position-failure:
    - {from: [PERFORM LOCATION RESPONSE, LOCATION REPORT], to: same}
    - {from: [LOCATION REPORT, PERFORM LOCATION ABORT], when: request.bssmap.Location Type, to: PERFORM LOCATION RESPONSE, clause: "4.9"}
    - {from: PERFORM LOCATION RESPONSE, when: not request.ranap.RequestType, to: none}
    - {from: PERFORM LOCATION RESPONSE, when: local.lcs-cause-position-method-failure, to: LOCATION REPORT, cause: requested-request-type-not-supported, clause: "4.9"}
    - {from: PERFORM LOCATION RESPONSE, when: local.lcs-cause-facility-not-supported, to: LOCATION REPORT, cause: requested-request-type-not-supported, clause: "4.9"}
    - {from: PERFORM LOCATION RESPONSE, when: local.lcs-cause-congestion, to: LOCATION REPORT, cause: location-reporting-congestion}
    - {from: PERFORM LOCATION RESPONSE, to: LOCATION REPORT, cause: unspecified-failure, clause: "4.9"}
    - {from: [LOCATION REPORT, PERFORM LOCATION ABORT, LOCATION REPORTING CONTROL], to: none}
    - {from: any, to: PERFORM LOCATION RESPONSE}
    - {from: any, to: LOCATION REPORT, cause: requested-information-not-available, clause: TS 25.413 8.20.2, checked: true}

elements:
  LOCATION REPORTING CONTROL:
    - {to: ranap.RequestType, from: ranap.RequestType}
    - {to: ranap.RequestType, from: local.position-request-type, when: local.asking-position, clause: "4.9"}
    - {to: ranap.RequestType, value: "2010", when: local.aborting-position, note: "stop direct, geographical area", clause: TS 25.413 9.2.1.16, checked: true}
    - {to: ranap.RequestType, value: "08", when: local.report-wanted, note: "direct, service area"}
    - {to: ranap.RequestType, from: stored.location-reporting, clause: TS 23.009 4.4.1, checked: true}
    - {to: ranap.RequestType, value: "10", note: at each change of service area, clause: TS 23.009 8.2, checked: true}
    - {to: ranap.VerticalAccuracyCode, from: ranap.VerticalAccuracyCode}
    - {to: ranap.VerticalAccuracyCode, from: bssmap.LCS QoS, via: vertical-accuracy-in-qos, clause: "4.9"}
    - {to: ranap.VerticalAccuracyCode, from: local.ordered-vertical-accuracy}
    - {to: ranap.ResponseTime, from: ranap.ResponseTime}
    - {to: ranap.ResponseTime, from: bssmap.LCS QoS, via: response-time-in-qos, clause: "4.9"}
    - {to: ranap.ResponseTime, from: local.ordered-response-time}
    - {to: ranap.PositioningPriority, from: ranap.PositioningPriority}
    - {to: ranap.PositioningPriority, from: bssmap.LCS Priority, via: lcs-priority-to-ranap, clause: "4.9"}
    - {to: ranap.PositioningPriority, from: local.ordered-priority}
    - {to: ranap.ClientType, from: ranap.ClientType}
    - {to: ranap.ClientType, from: bssmap.LCS Client Type, via: client-type-to-ranap, clause: "4.9"}
    - {to: ranap.ClientType, from: local.ordered-client-type}
    - {to: ranap.IncludeVelocity, from: ranap.IncludeVelocity}
    - {to: ranap.IncludeVelocity, from: bssmap.LCS QoS, via: velocity-in-qos}
    - {to: ranap.IncludeVelocity, from: local.ordered-velocity}

  LOCATION REPORT:
    - {to: ranap.AreaIdentity, from: ranap.AreaIdentity}
    - {to: ranap.AreaIdentity, from: local.geographical-area, clause: "4.9"}
    - {to: ranap.AreaIdentity, from: local.service-area, when: local.reporting-area and not local.passed-on}
    - {to: ranap.RequestType, from: ranap.RequestType, clause: TS 25.413 8.20.2, checked: true}
    - {to: ranap.RequestType, from: stored.location-reporting, when: local.reporting-move and not local.passed-on, clause: TS 25.413 8.20.2, checked: true}
    - {to: ranap.RequestType, from: request.ranap.RequestType, when: not local.passed-on, clause: TS 25.413 8.20.2, checked: true}
    - {to: ranap.PositionData, from: ranap.PositionData}
    - {to: ranap.PositionData, from: bssmap.Positioning Data, via: position-methods-to-ranap, when: local.geographical-area}
    - {to: ranap.AccuracyFulfilmentIndicator, from: ranap.AccuracyFulfilmentIndicator}
    - {to: ranap.AccuracyFulfilmentIndicator, from: local.accuracy-fulfilment, clause: TS 25.413 8.20.2, checked: true}
    - {to: ranap.VelocityEstimate, from: ranap.VelocityEstimate}
    - {to: ranap.VelocityEstimate, from: bssmap.Velocity Estimate, via: velocity-to-ranap, when: local.geographical-area}

  PERFORM LOCATION REQUEST:
    - {to: bssmap.Location Type, from: bssmap.Location Type}
    - {to: bssmap.Location Type, value: "00", when: not local.passed-on, note: current geographic location, clause: "4.9"}
    - {to: bssmap.LCS Client Type, from: bssmap.LCS Client Type}
    - {to: bssmap.LCS Client Type, from: ranap.ClientType, via: client-type-to-bssmap, clause: "4.9"}
    - {to: bssmap.LCS Client Type, value: "00", when: not local.passed-on, note: "value added, since a BSS needs a client type"}
    - {to: bssmap.LCS Priority, from: bssmap.LCS Priority}
    - {to: bssmap.LCS Priority, from: ranap.PositioningPriority, via: lcs-priority-to-bssmap, clause: "4.9"}
    - {to: bssmap.LCS QoS, from: bssmap.LCS QoS}
    - {to: bssmap.LCS QoS, from: local.lcs-qos, clause: "4.9"}

  PERFORM LOCATION ABORT:
    - {to: bssmap.LCS Cause, from: bssmap.LCS Cause}
    - {to: bssmap.LCS Cause, value: "07", when: not local.passed-on, note: location request aborted, clause: "4.9"}

  PERFORM LOCATION RESPONSE:
    - {to: bssmap.Location Estimate, from: bssmap.Location Estimate}
    - {to: bssmap.Location Estimate, from: local.location-estimate, clause: "4.9"}
    - {to: bssmap.Positioning Data, from: bssmap.Positioning Data}
    - {to: bssmap.Positioning Data, from: ranap.PositionData, via: position-methods-to-bssmap, when: local.location-estimate}
    - {to: bssmap.Velocity Estimate, from: bssmap.Velocity Estimate}
    - {to: bssmap.Velocity Estimate, from: ranap.VelocityEstimate, via: velocity-to-bssmap, when: local.location-estimate}
    - {to: bssmap.LCS Cause, from: bssmap.LCS Cause, when: local.passed-on}
    - {to: bssmap.LCS Cause, value: "07", when: local.position-aborted, note: location request aborted}
    - {to: bssmap.LCS Cause, value: "08", when: local.position-not-offered, note: facility not supported}
    - {to: bssmap.LCS Cause, value: "03", when: local.position-request-incomplete, note: data missing in position request}
    - {to: bssmap.LCS Cause, value: "05", when: local.cause-requested-request-type-not-supported and not local.location-estimate, note: position method failure, clause: "4.9"}
    - {to: bssmap.LCS Cause, value: "0b", when: local.cause-location-reporting-congestion and not local.location-estimate, note: congestion}
    - {to: bssmap.LCS Cause, value: "01", when: not local.passed-on and not local.location-estimate, note: system failure, clause: "4.9"}

stores:
  LOCATION REPORT:
    - {to: stored.cell, from: ranap.AreaIdentity, via: cell-from-area-identity}
  LOCATION REPORTING CONTROL:
    - {to: stored.location-reporting, from: ranap.RequestType, via: standing-order, clause: TS 23.009 4.4.1, checked: true}
    - {to: stored.location-order, from: local.whole-order, clause: TS 25.413 8.19.2, checked: true}
