# yaml-language-server: $schema=../../docs/rules.schema.json
#
# Message and element rows for a neighbour with early software. Give this file to that neighbour alone.
format: 1

messages:
  failure:
    # It gives up on a call after "invalid cell".
    - {from: unknown-target, to: HANDOVER FAILURE, cause: no radio resource available}

elements:
  HANDOVER REQUEST:
    # It rejects elements that it does not know.
    - {to: [bssmap.Service Handover, bssmap.SNA Access Information], from: none}
