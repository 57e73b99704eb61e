apiVersion: apps/v1
kind: Deployment
metadata:
  name: solocron
  labels:
    app.kubernetes.io/name: solocron
spec:
  replicas: 3
  strategy:
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: solocron
  template:
    metadata:
      labels:
        app.kubernetes.io/name: solocron
    spec:
      serviceAccountName: solocron
      # Or the Service would set SOLOCRON_PORT to a URL.
      enableServiceLinks: false
      # SOLOCRON_DRAIN and 5 s. Raise both for runs that take longer.
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: solocron
      containers:
        - name: worker
          image: solocron
          args: [run, /etc/solocron/jobs.yaml]
          env:
            - name: SOLOCRON_DRAIN
              value: 55s
          envFrom:
            # REDIS_URL, and whatever else the worker or its jobs must keep secret.
            - secretRef:
                name: solocron
          ports:
            - name: http
              containerPort: 9470
          # Only readiness depends on Redis, so its outage restarts no pod.
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            failureThreshold: 30
          # A module may block the event loop for 10 minutes and keep its runs. A restart before that would end them.
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 66
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 3
          # Commands count too. There is no CPU limit: throttling would make runs and heartbeats late.
          resources:
            requests: { cpu: 100m, memory: 192Mi }
            limits: { memory: 512Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            # The whole folder: Kubernetes never updates a file that is mounted with subPath.
            - { name: jobs, mountPath: /etc/solocron, readOnly: true }
            - { name: tmp, mountPath: /tmp }
      volumes:
        - name: jobs
          configMap:
            name: solocron-jobs
        - name: tmp
          emptyDir: {}
