{{/* Short enough for the suffixes that this chart and a StatefulSet add. */}}
{{- define "baton.fullname" -}}
{{- $name := contains .Chart.Name .Release.Name | ternary .Release.Name (printf "%s-%s" .Release.Name .Chart.Name) -}}
{{- .Values.fullnameOverride | default $name | replace "." "-" | trunc 50 | trimSuffix "-" -}}
{{- end -}}

{{/* Takes (list $ COMPONENT). */}}
{{- define "baton.selector" -}}
app.kubernetes.io/name: {{ (first .).Chart.Name }}
app.kubernetes.io/instance: {{ (first .).Release.Name | quote }}
app.kubernetes.io/component: {{ last . }}
{{- end -}}

{{/* Takes (list $ COMPONENT). */}}
{{- define "baton.labels" -}}
{{- $ := first . -}}
{{ include "baton.selector" . }}
app.kubernetes.io/version: {{ $.Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ $.Release.Service }}
helm.sh/chart: {{ printf "%s-%s" $.Chart.Name $.Chart.Version | replace "+" "_" }}
{{- end -}}

{{/* Takes (list $ SUFFIX COMPONENT), and ends within the labels, so that more may follow. */}}
{{- define "baton.metadata" -}}
{{- $ := first . -}}
name: {{ include "baton.fullname" $ }}{{ index . 1 }}
namespace: {{ $.Release.Namespace | quote }}
labels:
  {{- include "baton.labels" (list $ (last .)) | nindent 2 }}
{{- end -}}

{{- define "baton.tokenSecret" -}}
{{- .Values.token.existingSecret | default (printf "%s-token" (include "baton.fullname" .)) -}}
{{- end -}}

{{- define "baton.clusterSecret" -}}
{{- .Values.clusterSecret.existingSecret | default (printf "%s-cluster" (include "baton.fullname" .)) -}}
{{- end -}}

{{/* Not empty if there are several pods. */}}
{{- define "baton.clustered" -}}
{{- if gt (int .Values.replicaCount) 1 }}true{{ end -}}
{{- end -}}
