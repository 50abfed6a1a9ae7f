# Strum on one machine. docs/deployment.md says what goes in `.env`. Every port is published on loopback only.
name: strum

x-checked: &checked
  interval: 5s
  timeout: 5s
  retries: 5
  start_period: 60s

x-server: &server
  restart: unless-stopped
  security_opt: ["no-new-privileges:true"]
  cap_drop: [ALL]
  logging:
    driver: local

x-postgres: &postgres
  <<: *server
  image: postgres:18.4-bookworm
  user: postgres
  # A Strum process holds up to 14 connections, and an API as many again while it imports.
  command: [postgres, -c, max_connections=200]
  shm_size: 256mb
  stop_grace_period: 60s
  healthcheck:
    <<: *checked
    # Over TCP, which is closed while the database is still being made.
    test: [CMD-SHELL, "pg_isready --host 127.0.0.1 --username $$POSTGRES_USER"]

x-temporal-tools: &temporal-tools
  <<: *server
  # The same version as the server, whose schema it installs.
  image: temporalio/admin-tools:1.31.2
  restart: on-failure:5
  entrypoint: [sh, -euc]

x-strum: &strum
  <<: *server
  build: .
  init: true
  read_only: true
  tmpfs: [/tmp]
  stop_grace_period: 90s
  environment:
    DATABASE_URL: postgres://strum:${POSTGRES_PASSWORD:?see docs/deployment.md}@postgres:5432/strum
    TEMPORAL_ADDRESS: temporal:7233
    STRUM_TEMPORAL_UI: http://127.0.0.1:8233
    STRUM_PUBLIC_URL: ${STRUM_PUBLIC_URL:-http://127.0.0.1:4100}
    STRUM_SMTP_URL: ${STRUM_SMTP_URL-smtp://mail:1025}
    STRUM_MAIL_FROM: ${STRUM_MAIL_FROM-billing@example.com}
    # These are passed on if they are set.
    STRUM_API_TOKEN:
    STRUM_METRICS_TOKEN:
    STRUM_LOG_LEVEL:
    STRUM_TRUST_PROXY:
    STRUM_RATE_LIMIT_ANONYMOUS:
    STRUM_RATE_LIMIT_SIGNED_IN:
    STRUM_MAIL_CATCH_ALL:
    STRUM_SMS_URL:
    STRUM_SMS_TOKEN:
    STRUM_SMS_SENDER:
    STRUM_WEBHOOK_URL:
    STRUM_WEBHOOK_SECRET:
    STRUM_SEND_TIMEOUT:
  depends_on:
    postgres: { condition: service_healthy }
    temporal-namespace: { condition: service_completed_successfully }
    mail: { condition: service_healthy }

services:
  api:
    <<: *strum
    command: api --host 0.0.0.0 ${SANDBOX_FROM:+--sandbox ${SANDBOX_FROM}}
    ports: ["127.0.0.1:4100:4100"]

  worker:
    <<: *strum
    command: worker --host 0.0.0.0 --port 4100 ${SANDBOX_FROM:+--sandbox ${SANDBOX_FROM}}
    deploy:
      replicas: ${WORKERS:-2}

  postgres:
    <<: *postgres
    environment:
      POSTGRES_USER: strum
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?see docs/deployment.md}
      # As the embedded database has, so that text sorts and is searched alike.
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8
    volumes: ["record:/var/lib/postgresql"]

  # Apart from the record, so that it can be thrown away and rebuilt by `strum recover`.
  temporal-postgres:
    <<: *postgres
    environment:
      POSTGRES_USER: temporal
      POSTGRES_PASSWORD: ${TEMPORAL_POSTGRES_PASSWORD:?see docs/deployment.md}
    volumes: ["workflows:/var/lib/postgresql"]

  temporal-schema:
    <<: *temporal-tools
    environment:
      SQL_PLUGIN: postgres12
      SQL_HOST: temporal-postgres
      SQL_PORT: "5432"
      SQL_USER: temporal
      SQL_PASSWORD: ${TEMPORAL_POSTGRES_PASSWORD:?see docs/deployment.md}
    command:
      - |
        bring_up() {
          temporal-sql-tool --db "$$1" create
          temporal-sql-tool --db "$$1" setup-schema --version 0.0
          temporal-sql-tool --db "$$1" update-schema --schema-dir "/etc/temporal/schema/postgresql/v12/$$2/versioned"
        }
        bring_up temporal temporal
        bring_up temporal_visibility visibility
    depends_on:
      temporal-postgres: { condition: service_healthy }

  temporal:
    <<: *server
    image: temporalio/server:1.31.2
    environment:
      DB: postgres12
      POSTGRES_SEEDS: temporal-postgres
      POSTGRES_USER: temporal
      POSTGRES_PWD: ${TEMPORAL_POSTGRES_PASSWORD:?see docs/deployment.md}
      # Fixed for the life of Temporal's database.
      NUM_HISTORY_SHARDS: "16"
      BIND_ON_IP: 0.0.0.0
      DYNAMIC_CONFIG_FILE_PATH: /etc/temporal/dynamic.yaml
      LOG_LEVEL: warn
    configs:
      - { source: temporal-dynamic, target: /etc/temporal/dynamic.yaml }
    healthcheck:
      <<: *checked
      test: [CMD, nc, -z, 127.0.0.1, "7233"]
    depends_on:
      temporal-schema: { condition: service_completed_successfully }

  temporal-namespace:
    <<: *temporal-tools
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    command:
      - |
        has_namespace() { temporal operator namespace describe --namespace default > /dev/null; }
        for try in $$(seq 60); do
          if has_namespace; then exit 0; fi
          temporal operator namespace create --namespace default --retention 90d || true
          sleep 1
        done
        exit 1
    depends_on:
      temporal: { condition: service_healthy }

  temporal-ui:
    <<: *server
    image: temporalio/ui:2.52.1
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    ports: ["127.0.0.1:8233:8080"]
    healthcheck:
      <<: *checked
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8080/"]
    depends_on:
      temporal: { condition: service_healthy }

  mail:
    <<: *server
    image: axllent/mailpit:v1.30.1
    user: "65534:65534"
    environment:
      MP_DISABLE_VERSION_CHECK: "true"
    ports: ["127.0.0.1:8025:8025"]
    healthcheck:
      <<: *checked
      test: [CMD, /mailpit, readyz]

configs:
  temporal-dynamic:
    content: |
      frontend.enableServerVersionCheck:
        - value: false

volumes:
  record:
  workflows:
