# Levy on one machine. docs/operations.md says how to make the three secrets, which have no default.
name: levy

x-postgres: &postgres
  image: postgres:18
  restart: unless-stopped
  shm_size: 256mb
  healthcheck:
    # Over TCP, because the server that initializes a new volume answers on its socket and then restarts.
    test: [CMD, pg_isready, --host=127.0.0.1]
    interval: 2s
    retries: 60

x-levy-settings: &levy-settings
  DATABASE_URL: postgres://levy:${LEVY_DATABASE_PASSWORD:?Set it in .env}@postgres:5432/levy
  TEMPORAL_ADDRESS: temporal:7233
  TEMPORAL_NAMESPACE: ${TEMPORAL_NAMESPACE:-levy}

x-levy: &levy
  build: .
  restart: unless-stopped
  init: true
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 30s
  environment: *levy-settings
  depends_on:
    migrate: { condition: service_completed_successfully }
    temporal-namespace: { condition: service_completed_successfully }

services:
  postgres:
    <<: *postgres
    environment:
      POSTGRES_USER: levy
      POSTGRES_PASSWORD: ${LEVY_DATABASE_PASSWORD:?Set it in .env}
    volumes: ["levy-data:/var/lib/postgresql"]

  migrate:
    <<: *levy
    command: [migrate]
    restart: "no"
    healthcheck: { disable: true }
    depends_on:
      postgres: { condition: service_healthy }

  api:
    <<: *levy
    command: [api]
    environment:
      <<: *levy-settings
      LEVY_OWNER_KEY: ${LEVY_OWNER_KEY:?Set it in .env}
      TEMPORAL_UI_URL: http://127.0.0.1:8233
    ports: ["127.0.0.1:8080:8080"]

  worker:
    <<: *levy
    command: [worker]
    environment:
      <<: *levy-settings
      LEVY_OUTBOUND_ALLOW: ${LEVY_OUTBOUND_ALLOW:-}

  # Apart from Levy's, which is the only one that needs a backup.
  temporal-postgres:
    <<: *postgres
    environment:
      POSTGRES_USER: temporal
      POSTGRES_PASSWORD: ${TEMPORAL_DATABASE_PASSWORD:?Set it in .env}
    volumes: ["temporal-data:/var/lib/postgresql"]

  temporal-schema:
    image: temporalio/admin-tools:1.31.2
    environment:
      SQL_PASSWORD: ${TEMPORAL_DATABASE_PASSWORD:?Set it in .env}
    entrypoint: [/bin/sh, -euc]
    command:
      - |
        prepare() {
          tool="temporal-sql-tool --plugin postgres12 --ep temporal-postgres -p 5432 -u temporal --db $$1"
          $$tool create
          $$tool setup-schema -v 0.0
          $$tool update-schema -d /etc/temporal/schema/postgresql/v12/$$2/versioned
        }
        prepare temporal temporal
        prepare temporal_visibility visibility
    depends_on:
      temporal-postgres: { condition: service_healthy }

  temporal:
    image: temporalio/server:1.31.2
    restart: unless-stopped
    environment:
      DB: postgres12
      POSTGRES_SEEDS: temporal-postgres
      POSTGRES_USER: temporal
      POSTGRES_PWD: ${TEMPORAL_DATABASE_PASSWORD:?Set it in .env}
      BIND_ON_IP: 0.0.0.0
      DYNAMIC_CONFIG_FILE_PATH: /temporal-settings
    configs: [temporal-settings]
    healthcheck:
      test: [CMD, nc, -z, 127.0.0.1, "7233"]
      interval: 2s
      retries: 60
    depends_on:
      temporal-schema: { condition: service_completed_successfully }

  temporal-namespace:
    image: temporalio/admin-tools:1.31.2
    environment:
      TEMPORAL_ADDRESS: temporal:7233
      NAMESPACE: ${TEMPORAL_NAMESPACE:-levy}
    entrypoint: [/bin/sh, -euc]
    # The server's port opens before it is ready, so this tries for two minutes.
    command:
      - |
        for attempt in $$(seq 60); do
          temporal operator namespace describe --namespace "$$NAMESPACE" >/dev/null && exit 0
          temporal operator namespace create --namespace "$$NAMESPACE" --retention 90d || true
          sleep 2
        done
        exit 1
    depends_on:
      temporal: { condition: service_healthy }

  temporal-ui:
    image: temporalio/ui:2.54.1
    restart: unless-stopped
    environment:
      TEMPORAL_ADDRESS: temporal:7233
      TEMPORAL_DEFAULT_NAMESPACE: ${TEMPORAL_NAMESPACE:-levy}
    ports: ["127.0.0.1:8233:8080"]
    healthcheck:
      test: [CMD, nc, -z, 127.0.0.1, "8080"]
      interval: 2s
      retries: 60
    depends_on:
      temporal: { condition: service_healthy }

configs:
  temporal-settings:
    # The width of the id columns in Temporal's PostgreSQL schema.
    content: |
      limit.maxIDLength:
        - value: 255

volumes:
  levy-data:
  temporal-data:
