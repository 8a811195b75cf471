{{- $made := dict }}
{{- if not .Values.token.existingSecret }}
  {{- $_ := set $made "-token" .Values.token.key }}
{{- end }}
{{- if and (include "baton.clustered" .) (not .Values.clusterSecret.existingSecret) }}
  {{- $_ := set $made "-cluster" .Values.clusterSecret.key }}
{{- end }}
{{- range $suffix, $key := $made }}
{{- /* Only an upgrade has one to keep, so rendering alone never asks a cluster. */}}
{{- $installed := dict }}
{{- if $.Release.IsUpgrade }}
  {{- $installed = lookup "v1" "Secret" $.Release.Namespace (print (include "baton.fullname" $) $suffix) }}
{{- end }}
---
apiVersion: v1
kind: Secret
metadata:
  {{- include "baton.metadata" (list $ $suffix "gateway") | nindent 2 }}
type: Opaque
data:
  {{ quote $key }}: {{ dig "data" $key (randAlphaNum 40 | b64enc) $installed | quote }}
{{- end }}
