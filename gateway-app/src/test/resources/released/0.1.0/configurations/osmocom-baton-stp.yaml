# A relay before osmo-bsc, with A over IP, and M3UA over SCTP through osmo-stp.
version: 1
name: baton

plmn: 001-01
point-code: 0.23.1
number: 99970000200

radio-nodes:
  - name: osmo-bsc
    type: bss
    point-code: 0.23.3
    areas:
      - {lac: 1}

neighbours:
  - name: neighbour
    point-code: 100
    number: 99970000100
    areas:
      - {lac: 2}

links:
  - name: a
    connect: 127.0.0.1
    port: 2905
    register: true
    reaches: [osmo-bsc]
  - name: e
    transport: tcp
    listen: 127.0.0.1
    port: 2906
    servers:
      - {name: neighbour}
