# The second gateway of baton-in-line.yaml: a relay before an RNS, behind the same STP.
version: 1
name: relay

plmn: 001-01
point-code: 300
number: 99970000300

radio-nodes:
  - name: rns
    type: rns
    point-code: 302
    areas:
      - {lac: 31, rnc: 32}

neighbours:
  - name: anchor
    point-code: 200
    number: 99970000200
    areas:
      - {lac: 20}

links:
  - name: stp
    connect: 127.0.0.1
    register: true
    reaches: [anchor]
  - name: radio
    transport: tcp
    listen: 127.0.0.1
    port: 2907
    servers:
      - {name: rns, routing-context: 302}

http:
  port: 8081
