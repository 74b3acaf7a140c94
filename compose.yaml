# The App with PostgreSQL. Put the App's settings in .env, add POSTGRES_PASSWORD, and run: docker compose up --detach
services:
  app:
    build: .
    restart: unless-stopped
    env_file: .env
    environment:
      DATABASE_URL: postgres://proofgate@database/proofgate
      # Apart from the address, so that the password may hold any character.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Add POSTGRES_PASSWORD to .env}
      HOST: 0.0.0.0
      PORT: "3000"
    # Put a proxy that ends TLS in front of this.
    ports: ["127.0.0.1:3000:3000"]
    # The App takes up to 25 seconds to finish the jobs in hand.
    stop_grace_period: 30s
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: proofgate
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Add POSTGRES_PASSWORD to .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, proofgate]
      interval: 5s
      retries: 12

volumes:
  database:
