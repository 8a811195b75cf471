# An anchor in line between a BSS and osmo-msc, which sees that BSS at the alias 211.
version: 1
name: anchor

plmn: 001-01
point-code: 200
number: 99970000200

core:
  name: osmo-msc
  point-code: 0.23.1
  # osmo-msc 1.9 logs HANDOVER PERFORMED as an error, because it does not implement it.
  report-handovers: false

radio-nodes:
  - name: bss
    type: bss
    point-code: 201
    alias: 211
    areas:
      - {lac: 20}

neighbours:
  - name: relay
    point-code: 300
    number: 99970000300
    areas:
      - {lac: 31, rnc: 32}

links:
  - name: stp
    connect: 127.0.0.1
    register: true
    reaches: [osmo-msc, relay]
  - name: radio
    transport: tcp
    listen: 127.0.0.1
    port: 2906
    servers:
      - {name: bss, routing-context: 201}
