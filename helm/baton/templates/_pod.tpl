{{/* What the gateway's, the lab's and the test's pods have in common. */}}
{{- define "baton.pod" -}}
automountServiceAccountToken: false
{{- /* A Service's variables, such as BATON_PORT, would read as configuration. */}}
enableServiceLinks: false
securityContext:
  {{- toYaml .Values.podSecurityContext | nindent 2 }}
{{- with .Values.imagePullSecrets }}
imagePullSecrets:
  {{- toYaml . | nindent 2 }}
{{- end }}
{{- end -}}

{{- define "baton.container" -}}
{{- with .Values.image -}}
{{- $version := .digest | empty | ternary (printf ":%s" (.tag | default $.Chart.AppVersion)) (printf "@%s" .digest) -}}
image: {{ print .repository $version | quote }}
imagePullPolicy: {{ .pullPolicy }}
{{- end }}
securityContext:
  {{- toYaml .Values.securityContext | nindent 2 }}
volumeMounts:
  - {name: config, mountPath: /etc/baton, readOnly: true}
  - {name: tmp, mountPath: /tmp}
{{- end -}}

{{/* Takes (list $ CONFIGMAP-SUFFIX), and ends within the sources of /etc/baton, so that more may follow. */}}
{{- define "baton.volumes" -}}
{{- $ := first . -}}
- name: tmp
  emptyDir: {sizeLimit: 256Mi}
- name: config
  projected:
    defaultMode: 288 # 0440
    sources:
      - configMap:
          name: {{ include "baton.fullname" $ }}{{ last . }}
      {{- with $.Values.rules }}
      - configMap:
          name: {{ include "baton.fullname" $ }}-rules
          items:
            {{- range $name, $_ := . }}
            - {key: {{ quote $name }}, path: {{ print "rules/" $name | quote }}}
            {{- end }}
      {{- end }}
{{- end -}}
