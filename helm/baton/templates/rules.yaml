{{- with .Values.rules -}}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "baton.metadata" (list $ "-rules" "gateway") | nindent 2 }}
data:
  {{- toYaml . | nindent 2 }}
{{- end }}
