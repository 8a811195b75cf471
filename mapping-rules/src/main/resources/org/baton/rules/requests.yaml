# The answer to a request that the gateway cannot put to the other side of a call that has moved.
format: 1

messages:
  decline:
    - {from: any, to: none}
