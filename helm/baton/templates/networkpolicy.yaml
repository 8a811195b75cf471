{{- $policy := .Values.networkPolicy }}
{{- $clustered := include "baton.clustered" . }}
{{- if and (or $policy.enabled $clustered) (ne .Values.signalling.mode "hostNetwork") }}
{{- $signalling := list }}
{{- range include "baton.ports" . | fromYaml }}
  {{- $signalling = append $signalling (pick . "port" "protocol") }}
{{- end }}
{{- $http := list (dict "port" .Values.http.port "protocol" "TCP") }}
{{- $peers := $policy.signallingFrom }}
{{- if .Values.lab.enabled }}
  {{- range list "lab" "test" }}
    {{- $peers = append $peers (dict "podSelector" (dict "matchLabels" (include "baton.selector" (list $ .) | fromYaml))) }}
  {{- end }}
{{- end -}}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "baton.metadata" (list . "" "gateway") | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "baton.selector" (list . "gateway") | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    {{- if $clustered }}
    - ports: [{port: {{ .Values.clusterPort }}, protocol: TCP}]
      from:
        - podSelector:
            matchLabels:
              {{- include "baton.selector" (list . "gateway") | nindent 14 }}
    {{- end }}
    {{- if not $policy.enabled }}
    - ports: {{ concat $signalling $http | toJson }}
    {{- else }}
    {{- /* A rule with no sources, or with no ports, would admit all of them. */}}
    {{- if and $signalling $peers }}
    - ports: {{ toJson $signalling }}
      from: {{ toJson $peers }}
    {{- end }}
    {{- with $policy.httpFrom }}
    - ports: {{ toJson $http }}
      from: {{ toJson . }}
    {{- end }}
    {{- end }}
{{- end }}
