# A gateway behind a pair of STPs over SCTP, with one BSS on SCCPlite.
# The addresses are on loopback: put your own in their place.
version: 1
name: north

plmn: 001-01
point-code: 0-25-0
number: 99970000200
handover-numbers: 99970002000-99970002999

core:
  name: msc
  point-code: 0-23-1

radio-nodes:
  - name: bsc-1
    type: bss
    point-code: 0-23-3
    alias: 0-25-1
    areas:
      - {lac: 20, cells: [1, 2, 3]}
  - name: rnc-1
    type: rns
    point-code: 0-23-5
    alias: 0-25-2
    areas:
      - {lac: 21, rnc: 22}

neighbours:
  - name: south
    point-code: 0-12-4
    number: 99970000100
    circuit: true
    trunks: [1-15, 17-31]
    areas:
      - {lac: 10}
    rules:
      base: later

bearers:
  addresses: [127.0.0.10, 127.0.0.11]

# If south cannot be reached by its point code, the first STP that is up translates its number.
sccp:
  routes:
    - {prefix: 9997, point-code: 0-0-1}
    - {prefix: 9997, point-code: 0-0-2}

links:
  - name: stp-1
    connect: [127.0.0.2, 127.0.0.3]
    traffic-mode: load-share
    register: true
    reaches: [msc, rnc-1, south, 0-0-1]
  - name: stp-2
    connect: [127.0.0.4, 127.0.0.5]
    traffic-mode: load-share
    register: true
    reaches: [msc, rnc-1, south, 0-0-2]
  - name: sccplite
    protocol: ipa
    listen: 127.0.0.1
    servers:
      - {name: bsc-1, remote-addresses: 127.0.0.0/8}
