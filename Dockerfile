FROM node:24-slim

ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 PROOFGATE_DATA_DIR=/data
WORKDIR /app

COPY package.json package-lock.json ./
RUN npm ci --omit=dev --ignore-scripts && npm cache clean --force && install -d -o node -g node -m 700 /data

# dist/ is committed, so there is nothing to build.
COPY app.yml ./
COPY migrations migrations
COPY dist dist
RUN ln -s /app/dist/cli.js /usr/local/bin/proofgate

USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=60s --timeout=5s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]

CMD ["node", "dist/cli.js", "serve"]
