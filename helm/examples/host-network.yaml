# On one chosen node's own addresses, with two paths to an STP and no NAT.
signalling:
  mode: hostNetwork
nodeSelector:
  kubernetes.io/hostname: signalling-1

config:
  plmn: 001-01
  point-code: 0-25-0
  number: "99970000200"
  radio-nodes:
    - {name: rnc, type: rns, point-code: 0-23-5, areas: [{lac: 21, rnc: 22}]}
  neighbours:
    - {name: south, point-code: 0-12-4, number: "99970000100", areas: [{lac: 10}]}
  links:
    - name: stp
      connect: [192.0.2.1, 198.51.100.1]
      local-addresses: [192.0.2.10, 198.51.100.10]
      reaches: [south]
    # With no address of its own, a link takes the node's.
    - name: iu
      servers: [{name: rnc}]
