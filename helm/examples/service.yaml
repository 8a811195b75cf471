# Peers connect to a load balancer: M3UA over SCTP, and one BSS over SCCPlite. With rules and monitoring.
signalling:
  service:
    type: LoadBalancer
    loadBalancerSourceRanges: [198.51.100.0/24]
    replicas:
      - loadBalancerIP: 192.0.2.10
        nodePorts: {m3ua: 30905}

config:
  plmn: 001-01
  point-code: 0-25-0
  number: "99970000200"
  handover-numbers: 99970002000-99970002999
  radio-nodes:
    - {name: bsc, type: bss, point-code: 0-23-3, areas: [{lac: 20}]}
    - {name: rnc, type: rns, point-code: 0-23-5, areas: [{lac: 21, rnc: 22}]}
  neighbours:
    - name: south
      point-code: 0-12-4
      number: "99970000100"
      areas: [{lac: 10}]
      rules: {files: [rules/south.yaml]}
  links:
    - name: m3ua
      servers:
        - {name: rnc, routing-context: 1}
        - {name: south, routing-context: 2}
    - name: sccplite
      protocol: ipa
      servers:
        - {name: bsc, remote-addresses: 198.51.100.0/24}
  log: {format: json}

rules:
  causes.csv: |
    table,from,to
    relocation-failure-to-handover-failure,unknown target RNC,invalid cell
  south.yaml: |
    format: 1
    messages:
      failure:
        - {from: unknown-target, to: HANDOVER FAILURE, cause: no radio resource available}

token:
  existingSecret: baton-api

networkPolicy:
  enabled: true
  signallingFrom:
    - ipBlock: {cidr: 198.51.100.0/24}
  httpFrom:
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: monitoring}

serviceMonitor: {enabled: true}
prometheusRule: {enabled: true}
grafanaDashboard: {enabled: true}
