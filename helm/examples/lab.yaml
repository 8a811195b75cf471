# The test network, with simulated peers that make calls. `helm test` runs the conformance suite.
lab:
  enabled: true
