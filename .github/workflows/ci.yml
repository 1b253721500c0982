name: CI
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 25
    strategy:
      fail-fast: false
      matrix:
        postgres: ['14', newest]
    env:
      SMT_TEST_POSTGRES: ${{ matrix.postgres }}
    steps:
      - uses: actions/checkout@v5
      # A hosted runner has no micromamba, so PostgreSQL and Node 24 come from their makers.
      - run: |
          sudo /usr/share/postgresql-common/pgdg/apt.postgresql.org.sh -y
          sudo apt-get install -y -qq postgresql-14 postgresql-18
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: echo "SMT_TEST_NODE=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: bash .ci/run
  oracle:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    services:
      oracle:
        image: gvenzl/oracle-free:23-slim-faststart
        env:
          ORACLE_RANDOM_PASSWORD: 'true'
          APP_USER: smt_test
          APP_USER_PASSWORD: Only_for_CI_1
        ports: ['1521:1521']
        options: --health-cmd healthcheck.sh --health-interval 10s --health-timeout 5s --health-retries 30
    env:
      SMT_TEST_ORACLE_URL: oracle://smt_test:Only_for_CI_1@127.0.0.1:1521/FREEPDB1
      SMT_TEST_ORACLE_SCRATCH_URL: oracle://smt_scratch:Only_for_CI_1@127.0.0.1:1521/FREEPDB1
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: docker exec ${{ job.services.oracle.id }} createAppUser smt_scratch Only_for_CI_1 FREEPDB1
      - run: npm ci
      - run: npx vitest run test/dialects/oracle/conformance
