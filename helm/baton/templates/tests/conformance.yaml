{{- /* Only in a lab: the suite plays the gateway's peers, and would push real ones off their links. */}}
{{- if .Values.lab.enabled }}
{{- $name := include "baton.fullname" . -}}
apiVersion: v1
kind: Pod
metadata:
  {{- include "baton.metadata" (list . "-conformance" "test") | nindent 2 }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  {{- include "baton.pod" . | nindent 2 }}
  restartPolicy: Never
  containers:
    - name: conformance
      {{- include "baton.container" . | nindent 6 }}
      # The suite uses the simulator's point codes, so the simulator leaves its links for as long as the suite runs.
      args:
        - simulate
        - --pause={{ $name }}-lab:2900
        - --
        - conformance
        - --against=/etc/baton/{{ $name }}-0.yaml
      resources:
        {{- toYaml .Values.lab.resources | nindent 8 }}
  volumes:
    {{- include "baton.volumes" (list . "-lab") | nindent 4 }}
{{- end }}
