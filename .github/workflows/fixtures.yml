# Runs the Action, as it is in this commit, on the projects in fixtures/.
name: Fixtures
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
  pull-requests: write

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: ./
        with:
          root: fixtures/shop
          fail-on: warning
      - uses: ./
        with:
          root: fixtures/leaf-reference
          comment: false
      - uses: ./
        with: { root: fixtures/shop, command: site, output: _site }
      - run: test -s _site/tables/Product.html

  migrate:
    runs-on: ubuntu-latest
    services:
      postgres:
        image: postgres:17
        env:
          POSTGRES_HOST_AUTH_METHOD: trust
        ports: ["5432:5432"]
    env:
      DATABASE_URL: postgres://postgres@127.0.0.1/postgres
    steps:
      - uses: actions/checkout@v5
      - uses: ./
        with: { root: fixtures/shop, command: migrate, seed: true, allow-pull-request: true }
      - uses: ./
        with: { root: fixtures/shop, command: status }
      - uses: ./
        with: { root: fixtures/shop, command: rollback, allow-pull-request: true }
