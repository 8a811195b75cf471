{{- /*
A Service for each pod, never one for all: an association must keep reaching the same ASP, and failing over is M3UA's job.
*/}}
{{- $ports := include "baton.ports" . | fromYaml }}
{{- $service := .Values.signalling.service }}
{{- if and (eq .Values.signalling.mode "service") $ports }}
{{- range $ordinal := until (int .Values.replicaCount) }}
{{- $own := dict }}
{{- if lt $ordinal (len $service.replicas) }}
  {{- $own = index $service.replicas $ordinal }}
{{- end }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "baton.metadata" (list $ (printf "-%d" $ordinal) "signalling") | nindent 2 }}
  {{- with merge (dict) ($own.annotations | default dict) $service.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  type: {{ $service.type }}
  {{- with $own.clusterIP }}
  clusterIP: {{ quote . }}
  {{- end }}
  {{- if ne $service.type "ClusterIP" }}
  # Keeps the peer's address, which a link's `remote-addresses` checks.
  externalTrafficPolicy: Local
  {{- end }}
  {{- if eq $service.type "LoadBalancer" }}
  {{- range $key, $value := merge (pick $own "loadBalancerIP") (pick $service "loadBalancerClass" "loadBalancerSourceRanges") }}
  {{- if $value }}
  {{ $key }}: {{ toJson $value }}
  {{- end }}
  {{- end }}
  {{- end }}
  # A draining pod is not ready, and still carries its calls.
  publishNotReadyAddresses: true
  selector:
    {{- include "baton.selector" (list $ "gateway") | nindent 4 }}
    statefulset.kubernetes.io/pod-name: {{ include "baton.fullname" $ }}-{{ $ordinal }}
  ports:
    {{- range $name, $_ := $ports }}
    - name: {{ $name }}
      port: {{ .port }}
      targetPort: {{ $name }}
      protocol: {{ .protocol }}
      {{- with and (ne $service.type "ClusterIP") (dig "nodePorts" .link "" $own) }}
      nodePort: {{ . }}
      {{- end }}
    {{- end }}
{{- end }}
{{- end }}

{{- if eq .Values.signalling.mode "multus" }}
{{- range .Values.signalling.multus.networks }}
{{- if .config }}
---
apiVersion: k8s.cni.cncf.io/v1
kind: NetworkAttachmentDefinition
metadata:
  name: {{ quote .name }}
  namespace: {{ .namespace | default $.Release.Namespace | quote }}
  labels:
    {{- include "baton.labels" (list $ "signalling") | nindent 4 }}
spec:
  config: {{ toJson .config | quote }}
{{- end }}
{{- end }}
{{- end }}
