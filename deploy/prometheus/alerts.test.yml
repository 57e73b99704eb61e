# promtool test rules deploy/prometheus/alerts.test.yml
rule_files: [alerts.yml]
evaluation_interval: 1m
tests:
  - name: a first failure fires, for 15 minutes
    interval: 1m
    input_series:
      - series: 'solocron_runs_total{solocron_namespace="shop", job_name="mail", status="failure", instance="a"}'
        values: 0x19 1x40
      - series: 'solocron_runs_total{solocron_namespace="shop", job_name="mail", status="timeout", instance="b"}'
        values: 0x19 1x40
      - series: 'solocron_runs_total{solocron_namespace="shop", job_name="sync", status="success", instance="a"}'
        values: 0+1x60
    alert_rule_test:
      - { alertname: SolocronJobFailing, eval_time: 19m }
      - alertname: SolocronJobFailing
        eval_time: 20m
        exp_alerts:
          - exp_labels: { severity: warning, solocron_namespace: shop, job_name: mail }
            exp_annotations:
              summary: mail failed or timed out in the last 15 minutes
      - { alertname: SolocronJobFailing, eval_time: 36m }
      - { alertname: SolocronRunsMissedOrLost, eval_time: 20m }

  - name: a failure before the first scrape fires, and a gap in the scrapes does not bring it back
    interval: 1m
    input_series:
      - series: 'solocron_runs_total{solocron_namespace="shop", status="timeout"}'
        values: 1x19 stale _x19 1x20
    alert_rule_test:
      - alertname: SolocronJobFailing
        eval_time: 1m
        exp_alerts:
          - exp_labels: { severity: warning, solocron_namespace: shop }
            exp_annotations:
              summary: A job without series of its own failed or timed out in the last 15 minutes
      - { alertname: SolocronJobFailing, eval_time: 45m }

  - name: missed runs, and a lost one that a new replica found
    interval: 1m
    input_series:
      - series: 'solocron_runs_total{solocron_namespace="shop", job_name="mail", status="missed", instance="a"}'
        values: 0x19 40x40
      - series: 'solocron_runs_total{solocron_namespace="shop", job_name="sync", status="lost", instance="new"}'
        values: _x20 1x40
      - series: 'solocron_runs_total{solocron_namespace="shop", job_name="sync", status="skipped", instance="a"}'
        values: 0+1x60
    alert_rule_test:
      - { alertname: SolocronRunsMissedOrLost, eval_time: 19m }
      - alertname: SolocronRunsMissedOrLost
        eval_time: 21m
        exp_alerts:
          - exp_labels: { severity: warning, solocron_namespace: shop, job_name: mail, status: missed }
            exp_annotations:
              summary: mail has missed runs in the last 15 minutes
          - exp_labels: { severity: warning, solocron_namespace: shop, job_name: sync, status: lost }
            exp_annotations:
              summary: sync has lost runs in the last 15 minutes
      - { alertname: SolocronRunsMissedOrLost, eval_time: 37m }

  - name: overdue, unless paused or claimed by another replica
    interval: 1m
    input_series:
      - series: 'solocron_next_run_timestamp_seconds{solocron_namespace="shop", job_name="mail", instance="a"}'
        values: 60x30
      - series: 'solocron_next_run_timestamp_seconds{solocron_namespace="shop", job_name="sync", instance="a"}'
        values: 60x30
      - series: 'solocron_next_run_timestamp_seconds{solocron_namespace="shop", job_name="sync", instance="b"}'
        values: 60+60x30
      - series: 'solocron_next_run_timestamp_seconds{solocron_namespace="shop", job_name="paused", instance="a"}'
        values: 60x30
      - series: 'solocron_job_paused{solocron_namespace="shop", job_name="paused", instance="a"}'
        values: 1x30
      - series: 'solocron_job_paused{solocron_namespace="shop", job_name="mail", instance="a"}'
        values: 0x30
    alert_rule_test:
      - { alertname: SolocronJobOverdue, eval_time: 6m }
      - alertname: SolocronJobOverdue
        eval_time: 7m
        exp_alerts:
          - exp_labels: { severity: critical, solocron_namespace: shop, job_name: mail }
            exp_annotations:
              summary: mail was due 6m 0s ago, and no replica has claimed it

  - name: no success, unless paused or known to another replica
    interval: 1m
    input_series:
      - series: 'solocron_success_deadline_timestamp_seconds{solocron_namespace="shop", job_name="mail", instance="a"}'
        values: 60x30
      - series: 'solocron_success_deadline_timestamp_seconds{solocron_namespace="shop", job_name="sync", instance="a"}'
        values: 60x30
      - series: 'solocron_success_deadline_timestamp_seconds{solocron_namespace="shop", job_name="sync", instance="b"}'
        values: 60+60x30
      - series: 'solocron_success_deadline_timestamp_seconds{solocron_namespace="shop", job_name="paused", instance="a"}'
        values: 60x30
      - series: 'solocron_job_paused{solocron_namespace="shop", job_name="paused", instance="a"}'
        values: 1x30
      - series: 'solocron_job_paused{solocron_namespace="shop", job_name="mail", instance="a"}'
        values: 0x30
    alert_rule_test:
      - { alertname: SolocronNoRecentSuccess, eval_time: 16m }
      - alertname: SolocronNoRecentSuccess
        eval_time: 17m
        exp_alerts:
          - exp_labels: { severity: critical, solocron_namespace: shop, job_name: mail }
            exp_annotations:
              summary: mail has been due at least twice since it last succeeded

  - name: a broken schedule fires until the replica restarts
    interval: 1m
    input_series:
      - series: 'solocron_schedule_errors_total{solocron_namespace="shop"}'
        values: 0 1x30 0
    alert_rule_test:
      - { alertname: SolocronScheduleBroken, eval_time: 0m }
      - alertname: SolocronScheduleBroken
        eval_time: 30m
        exp_alerts:
          - exp_labels: { severity: warning, solocron_namespace: shop }
            exp_annotations:
              summary: A schedule in shop failed, and its job has no next run
      - { alertname: SolocronScheduleBroken, eval_time: 32m }

  - name: no replica is ready, and then none is there
    interval: 1m
    input_series:
      - series: 'solocron_ready{solocron_namespace="shop", instance="a"}'
        values: 1 0x19 stale
      - series: 'solocron_ready{solocron_namespace="shop", instance="b"}'
        values: 1x9 0x10 stale
    alert_rule_test:
      - { alertname: SolocronNoReplicaReady, eval_time: 11m }
      - alertname: SolocronNoReplicaReady
        eval_time: 12m
        exp_alerts:
          - exp_labels: { severity: critical, solocron_namespace: shop }
            exp_annotations:
              summary: No replica of shop is ready
      - alertname: SolocronNoReplicaReady
        eval_time: 60m
        exp_alerts:
          - exp_labels: { severity: critical, solocron_namespace: shop }
            exp_annotations:
              summary: No replica of shop is ready
      - { alertname: SolocronNoLeader, eval_time: 12m }

  - name: no leader or two, for longer than a handover
    interval: 1m
    input_series:
      - series: 'solocron_leader{solocron_namespace="shop", instance="a"}'
        values: 1 0 0 0 0 0 1 1 1 1
      - series: 'solocron_leader{solocron_namespace="shop", instance="b"}'
        values: 0 0 1 1 0 0 1 0 1 1
    alert_rule_test:
      - { alertname: SolocronNoLeader, eval_time: 1m }
      - alertname: SolocronNoLeader
        eval_time: 5m
        exp_alerts:
          - exp_labels: { severity: critical, solocron_namespace: shop }
            exp_annotations:
              summary: No replica leads shop
      - { alertname: SolocronSeveralLeaders, eval_time: 6m }
      - alertname: SolocronSeveralLeaders
        eval_time: 9m
        exp_alerts:
          - exp_labels: { severity: critical, solocron_namespace: shop }
            exp_annotations:
              summary: 2 replicas lead shop

  - name: fleets of one name in two Kubernetes namespaces have a leader each
    interval: 1m
    input_series:
      - series: 'solocron_leader{solocron_namespace="shop", namespace="staging"}'
        values: 1x5
      - series: 'solocron_leader{solocron_namespace="shop", namespace="prod"}'
        values: 1x5
    alert_rule_test:
      - { alertname: SolocronSeveralLeaders, eval_time: 5m }

  - name: errors that go on fire, and a failover does not
    interval: 1m
    input_series:
      - series: 'solocron_backend_errors_total{solocron_namespace="shop", backend="locker"}'
        values: 0 0 9x7 9+100x10
      - series: 'solocron_backend_errors_total{solocron_namespace="shop", backend="store"}'
        values: 0x20
    alert_rule_test:
      - { alertname: SolocronBackendErrors, eval_time: 3m }
      - { alertname: SolocronBackendErrors, eval_time: 5m }
      - alertname: SolocronBackendErrors
        eval_time: 15m
        exp_alerts:
          - exp_labels: { severity: warning, solocron_namespace: shop, backend: locker }
            exp_annotations:
              summary: Calls to the locker of shop keep failing

  - name: Redis loses its data
    interval: 1m
    input_series:
      - series: 'solocron_data_losses_total{solocron_namespace="shop"}'
        values: 0 0 1x30
    alert_rule_test:
      - { alertname: SolocronDataLost, eval_time: 1m }
      - alertname: SolocronDataLost
        eval_time: 2m
        exp_alerts:
          - exp_labels: { severity: warning, solocron_namespace: shop }
            exp_annotations:
              summary: Redis has forgotten the claims of shop
      - { alertname: SolocronDataLost, eval_time: 18m }

  - name: a clock is off either way
    interval: 1m
    input_series:
      - series: 'solocron_clock_offset_seconds{solocron_namespace="shop", instance="a"}'
        values: 0.2x10
      - series: 'solocron_clock_offset_seconds{solocron_namespace="shop", instance="b"}'
        values: -90x10
      - series: 'solocron_clock_offset_seconds{solocron_namespace="shop", instance="c"}'
        values: 2x10
    alert_rule_test:
      - { alertname: SolocronClockSkew, eval_time: 4m }
      - alertname: SolocronClockSkew
        eval_time: 5m
        exp_alerts:
          - exp_labels: { severity: warning, solocron_namespace: shop, instance: b }
            exp_annotations:
              summary: The clock of b is 1m 30s away from the fleet's
          - exp_labels: { severity: warning, solocron_namespace: shop, instance: c }
            exp_annotations:
              summary: The clock of c is 2s away from the fleet's

  - name: a job is damaged, and then repaired
    interval: 1m
    input_series:
      - series: 'solocron_job_damaged{solocron_namespace="shop", job_name="mail", instance="a"}'
        values: _x5 1x4 stale
      - series: 'solocron_job_damaged{solocron_namespace="shop", job_name="mail", instance="b"}'
        values: _x5 1x4 stale
    alert_rule_test:
      - { alertname: SolocronJobDamaged, eval_time: 4m }
      - alertname: SolocronJobDamaged
        eval_time: 5m
        exp_alerts:
          - exp_labels: { severity: critical, solocron_namespace: shop, job_name: mail }
            exp_annotations:
              summary: mail is damaged, and does not run until it is repaired
      - { alertname: SolocronJobDamaged, eval_time: 11m }

  - name: a long block fires for 15 minutes, the first of a job too, and a short one does not
    interval: 1m
    input_series:
      - series: 'solocron_event_loop_blocked_seconds_total{solocron_namespace="shop", job_name="report"}'
        values: _x20 15x60
      - series: 'solocron_event_loop_blocked_seconds_total{solocron_namespace="shop", job_name="mail"}'
        values: _x20 2x60
      - series: 'solocron_event_loop_blocked_seconds_total{solocron_namespace="shop"}'
        values: 0x49 40x30
    alert_rule_test:
      - { alertname: SolocronEventLoopBlocked, eval_time: 19m }
      - alertname: SolocronEventLoopBlocked
        eval_time: 21m
        exp_alerts:
          - exp_labels: { severity: warning, solocron_namespace: shop, job_name: report }
            exp_annotations:
              summary: report blocked the event loop for over 10 seconds in the last 15 minutes
      - { alertname: SolocronEventLoopBlocked, eval_time: 36m }
      - alertname: SolocronEventLoopBlocked
        eval_time: 51m
        exp_alerts:
          - exp_labels: { severity: warning, solocron_namespace: shop }
            exp_annotations:
              summary: An unknown job blocked the event loop for over 10 seconds in the last 15 minutes
      - { alertname: SolocronEventLoopBlocked, eval_time: 66m }
