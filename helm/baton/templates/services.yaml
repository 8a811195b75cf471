apiVersion: v1
kind: Service
metadata:
  {{- include "baton.metadata" (list . "" "http") | nindent 2 }}
  {{- with .Values.http.service.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  type: {{ .Values.http.service.type }}
  selector:
    {{- include "baton.selector" (list . "gateway") | nindent 4 }}
  # A gateway that was told to drain is not ready, and its API must still be there to undo that.
  publishNotReadyAddresses: {{ not (include "baton.clustered" .) }}
  # A capture lives on the pod that began it.
  sessionAffinity: ClientIP
  ports:
    - {name: http, port: {{ .Values.http.port }}, targetPort: http, protocol: TCP}
---
# Names each pod, for the cluster's members and for Prometheus, whether or not it is ready.
apiVersion: v1
kind: Service
metadata:
  {{- include "baton.metadata" (list . "-headless" "headless") | nindent 2 }}
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    {{- include "baton.selector" (list . "gateway") | nindent 4 }}
  ports:
    - {name: http, port: {{ .Values.http.port }}, targetPort: http, protocol: TCP}
    {{- if include "baton.clustered" . }}
    - {name: cluster, port: {{ .Values.clusterPort }}, targetPort: cluster, protocol: TCP}
    {{- end }}
