# Two signalling interfaces with fixed addresses: one SCTP path on each.
signalling:
  mode: multus
  multus:
    networks:
      - name: signalling-a
        interface: sig-a
        addresses: [192.0.2.10/24]
        config: {cniVersion: 0.3.1, type: ipvlan, master: eth1, capabilities: {ips: true}, ipam: {type: static}}
      - name: signalling-b
        interface: sig-b
        addresses: [198.51.100.10/24]
        config: {cniVersion: 0.3.1, type: ipvlan, master: eth2, capabilities: {ips: true}, ipam: {type: static}}

config:
  plmn: 001-01
  point-code: 0-25-0
  number: "99970000200"
  radio-nodes:
    - {name: bsc, type: bss, point-code: 0-23-3, areas: [{lac: 20}]}
  neighbours:
    - {name: south, point-code: 0-12-4, number: "99970000100", areas: [{lac: 10}]}
  links:
    - name: stp
      connect: [192.0.2.1, 198.51.100.1]
      asp-id: 10
      reaches: [south]
    - name: sccplite
      protocol: ipa
      servers: [{name: bsc}]
