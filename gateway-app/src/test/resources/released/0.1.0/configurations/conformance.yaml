# Describes a system to the conformance tester. This one is the gateway of lab.yaml:
#
#   ./baton run examples/lab.yaml &
#   ./baton conformance --against examples/conformance.yaml --report report
#
# docs/conformance.md describes every key.
version: 1
name: lab gateway
roles: [anchor, relay]

# The system under test.
plmn: 001-01
point-code: 200
number: 99970000200
link: {transport: tcp, connect: 127.0.0.1, port: 2905}

# The nodes that the tester plays. The system must know each of them, and its cells.
bss:
  point-code: 201
  lac: 20
  cell: 1
  link: {routing-context: 201, asp-id: 201}

rns:
  point-code: 202
  lac: 21
  rnc: 22
  link: {routing-context: 202, asp-id: 202}

# The anchor role of an in-line gateway needs a core. For an MSC that controls calls itself, write instead:
#   subscriber: {imsi: 001010000000001, calls: 99970009000}
core:
  point-code: 210
  bss-alias: 211
  rns-alias: 212
  link: {routing-context: 210, asp-id: 210}

neighbour:
  point-code: 100
  number: 99970000100
  gsm: {lac: 10, cell: 1}
  umts: {lac: 11, rnc: 12}
  link: {routing-context: 100, asp-id: 100}
