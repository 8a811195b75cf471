{{- include "baton.check" . -}}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "baton.metadata" (list . "-config" "gateway") | nindent 2 }}
data:
  {{- range until (int .Values.replicaCount) }}
  {{ include "baton.fullname" $ }}-{{ . }}.yaml: |
    {{- include "baton.config" (list $ .) | nindent 4 }}
  {{- end }}
