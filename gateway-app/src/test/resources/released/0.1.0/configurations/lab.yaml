# One gateway with five peers on loopback, in the test network 001-01.
#
#   ./baton run examples/lab.yaml
#
# docs/configuration.md describes every key.
version: 1
name: lab

plmn: 001-01
point-code: 200
number: 99970000200
handover-numbers: 99970002000-99970002999
algorithms: [A5/1, A5/3, UIA1, UEA0, UEA1]

core:
  point-code: 210

radio-nodes:
  - name: bss
    type: bss
    point-code: 201
    alias: 211
    areas:
      - {lac: 20}
  - name: rns
    type: rns
    point-code: 202
    alias: 212
    areas:
      - {lac: 21, rnc: 22}

neighbours:
  - name: west
    point-code: 100
    number: 99970000100
    trunks: 1-1000
    areas:
      - {lac: 10}
      - {lac: 11, rnc: 12}
  - name: east
    point-code: 300
    number: 99970000300
    trunks: 1-1000
    areas:
      - {lac: 30}
      - {lac: 31, rnc: 32}

# Each peer makes its own connection, with its point code as ASP Identifier and as Routing Context.
links:
  - name: lab
    transport: tcp
    listen: 127.0.0.1
    port: 2905
    servers:
      - {name: bss, routing-context: 201, asp-ids: 201}
      - {name: rns, routing-context: 202, asp-ids: 202}
      - {name: core, routing-context: 210, asp-ids: 210}
      - {name: west, routing-context: 100, asp-ids: 100}
      - {name: east, routing-context: 300, asp-ids: 300}

http:
  address: 127.0.0.1
  port: 8080
