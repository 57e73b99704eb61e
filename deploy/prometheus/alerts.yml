# docs/alerts.md says what to do for each alert, and alerts.test.yml tests them.
#
# A fleet is a `solocron_namespace` within a `namespace`, which Kubernetes adds and is absent elsewhere.
# `increase` cannot see what a replica counted before its first scrape, such as a run that it found lost as it
# started. So the rules on counters also fire for a series that is new and already above zero.
groups:
  - name: solocron-jobs
    rules:
      - alert: SolocronJobFailing
        expr: |
          sum by (namespace, solocron_namespace, job_name) (
            increase(solocron_runs_total{status=~"failure|timeout"}[15m]) > 0
            or solocron_runs_total{status=~"failure|timeout"} > 0
              unless last_over_time(solocron_runs_total{status=~"failure|timeout"}[1h] offset 15m)
          )
        labels:
          severity: warning
        annotations:
          summary: '{{ or $labels.job_name "A job without series of its own" }} failed or timed out in the last 15 minutes'

      - alert: SolocronRunsMissedOrLost
        expr: |
          sum by (namespace, solocron_namespace, job_name, status) (
            increase(solocron_runs_total{status=~"missed|lost"}[15m]) > 0
            or solocron_runs_total{status=~"missed|lost"} > 0
              unless last_over_time(solocron_runs_total{status=~"missed|lost"}[1h] offset 15m)
          )
        labels:
          severity: warning
        annotations:
          summary: '{{ or $labels.job_name "A job without series of its own" }} has {{ $labels.status }} runs in the last 15 minutes'

      - alert: SolocronJobOverdue
        expr: |
          time() - max by (namespace, solocron_namespace, job_name) (solocron_next_run_timestamp_seconds) > 120
          unless max by (namespace, solocron_namespace, job_name) (solocron_job_paused) == 1
        for: 3m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.job_name }} was due {{ humanizeDuration $value }} ago, and no replica has claimed it"

      - alert: SolocronNoRecentSuccess
        expr: |
          time() - max by (namespace, solocron_namespace, job_name) (solocron_success_deadline_timestamp_seconds) > 600
          unless max by (namespace, solocron_namespace, job_name) (solocron_job_paused) == 1
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.job_name }} has been due at least twice since it last succeeded"

      - alert: SolocronScheduleBroken
        expr: sum by (namespace, solocron_namespace) (solocron_schedule_errors_total) > 0
        labels:
          severity: warning
        annotations:
          summary: A schedule in {{ $labels.solocron_namespace }} failed, and its job has no next run

      - alert: SolocronJobDamaged
        expr: max by (namespace, solocron_namespace, job_name) (solocron_job_damaged) > 0
        labels:
          severity: critical
        annotations:
          summary: '{{ or $labels.job_name "A job without series of its own" }} is damaged, and does not run until it is repaired'

      - alert: SolocronEventLoopBlocked
        expr: |
          sum by (namespace, solocron_namespace, job_name) (
            solocron_event_loop_blocked_seconds_total
              unless last_over_time(solocron_event_loop_blocked_seconds_total[1h] offset 15m)
            or increase(solocron_event_loop_blocked_seconds_total[15m])
          ) > 10
        labels:
          severity: warning
        annotations:
          summary: '{{ or $labels.job_name "An unknown job" }} blocked the event loop for over 10 seconds in the last 15 minutes'

  - name: solocron-fleet
    rules:
      - alert: SolocronNoReplicaReady
        expr: |
          count by (namespace, solocron_namespace) (last_over_time(solocron_ready[1d]))
          unless sum by (namespace, solocron_namespace) (solocron_ready) > 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: No replica of {{ $labels.solocron_namespace }} is ready

      - alert: SolocronNoLeader
        expr: sum by (namespace, solocron_namespace) (solocron_leader) == 0
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: No replica leads {{ $labels.solocron_namespace }}

      - alert: SolocronSeveralLeaders
        expr: sum by (namespace, solocron_namespace) (solocron_leader) > 1
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: "{{ $value }} replicas lead {{ $labels.solocron_namespace }}"

      - alert: SolocronBackendErrors
        expr: sum by (namespace, solocron_namespace, backend) (rate(solocron_backend_errors_total[2m])) > 0
        for: 3m
        labels:
          severity: warning
        annotations:
          summary: Calls to the {{ $labels.backend }} of {{ $labels.solocron_namespace }} keep failing

      - alert: SolocronDataLost
        expr: sum by (namespace, solocron_namespace) (increase(solocron_data_losses_total[15m])) > 0
        labels:
          severity: warning
        annotations:
          summary: Redis has forgotten the claims of {{ $labels.solocron_namespace }}

      - alert: SolocronClockSkew
        expr: abs(solocron_clock_offset_seconds) > 1
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: The clock of {{ $labels.instance }} is {{ humanizeDuration $value }} away from the fleet's
