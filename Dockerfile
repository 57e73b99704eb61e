# The worker: docker build -t solocron:local .
FROM node:24-slim AS dependencies
WORKDIR /app
COPY package.json pnpm-lock.yaml pnpm-workspace.yaml ./
RUN npx --yes pnpm@10.34.9 install --frozen-lockfile --ignore-scripts --prod

FROM node:24-slim AS build
WORKDIR /app
COPY package.json pnpm-lock.yaml pnpm-workspace.yaml ./
RUN npx --yes pnpm@10.34.9 install --frozen-lockfile --ignore-scripts
COPY . ./
RUN node scripts/bundle.mjs --no-types

FROM node:24-slim
WORKDIR /app
COPY package.json LICENSE ./
COPY --from=dependencies /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN ln -s /app/dist/cli.js /usr/local/bin/solocron
ENV NODE_ENV=production SOLOCRON_HOST=0.0.0.0 SOLOCRON_PORT=9470
# The image's "node" user, by number so that Kubernetes can tell that it is not root.
USER 1000:1000
WORKDIR /etc/solocron
EXPOSE 9470
# Not /readyz: a restart does not bring Redis back.
# A task may block the event loop for ten minutes, and Swarm restarts a container that is unhealthy.
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s --retries=66 \
  CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.SOLOCRON_PORT + '/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
# No shell and no init in between: the worker gets the signals, and reaps orphans itself.
ENTRYPOINT ["solocron"]
CMD ["run", "jobs.yaml"]
