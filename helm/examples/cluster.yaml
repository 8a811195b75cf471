# Three pods as one MSC. Each has its own association to the STP, with the ASP Identifiers 10, 11 and 12,
# and a Service of its own to which the RNC connects.
replicaCount: 3

config:
  plmn: 001-01
  point-code: 0-25-0
  number: "99970000200"
  handover-numbers: 99970002000-99970002999
  radio-nodes:
    - {name: rnc, type: rns, point-code: 0-23-5, areas: [{lac: 21, rnc: 22}]}
  neighbours:
    - {name: south, point-code: 0-12-4, number: "99970000100", areas: [{lac: 10}]}
  links:
    - name: stp
      connect: [192.0.2.1]
      asp-id: 10
      reaches: [south]
    - name: iu
      servers: [{name: rnc}]
