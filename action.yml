name: Schemagate
description: Checks YAML table schemas and CSV data, comments on what a pull request risks, and migrates the database.
branding:
  icon: database
  color: green

inputs:
  command:
    description: >-
      check, diff, fix, migrate, status, rollback, redo, seed, reset, drop, prune, docs, openapi or site. On a pull
      request, check also compares with the base and comments.
    default: check
  tables:
    description: The tables to work on, separated by spaces or commas, or one per line. All by default.
  # The rest is generated from src/commands/options.ts.
  root:
    description: The project's folder.
    default: .
  output:
    description: The file for the result, or for the document of docs and openapi. For site, a folder.
  fail-on:
    description: The findings that fail the command. One of error, warning, never.
    default: error
  engine:
    description: The database that you run. Overrides the setting in schemagate.yml. One of sqlite, postgres, mysql, mariadb.
  add:
    description: Add the files that the schema lacks, and keep the rest of it as it is.
    default: "false"
  base:
    description: The commit or branch to compare with; BRANCH... is the merge base. By default, where this branch or
      pull request started.
  fail-on-change:
    description: The least risk that fails the command. One of destructive, breaking, risky, never.
    default: never
  only-new:
    description: Let only the findings that the base does not have fail the command.
    default: "false"
  max-rows:
    description: How many changed rows to list for each table.
    default: "50"
  approve-label:
    description: A pull request with this label passes fail-on-change.
  github-token:
    description: The token for the comment, and for reading the base where git cannot.
    default: ${{ github.token }}
  comment:
    description: Keep a comment on the pull request.
    default: "true"
  comment-key:
    description: Keeps apart the comments of matrix jobs that have the same root and tables.
  sarif-file:
    description: Where to write the findings as SARIF.
  database-url:
    description: sqlite:FILE, postgres://... or mysql://... By default DATABASE_URL, else Leaf's DB_* variables.
  connections:
    description: The URL of each named connection, as NAME=URL, one to a line or flag. By default NAME_DATABASE_URL.
  dotenv:
    description: A file of variables that name the database. If nothing names one, the CLI reads the project's .env.
  allow-destructive:
    description: Allow what loses data. It is backed up first.
    default: "false"
  allow-pull-request:
    description: Allow changes to a database on a pull request or in a merge queue. Meant for service containers.
    default: "false"
  dry-run:
    description: Show what would be done, and change nothing.
    default: "false"
  seed:
    description: Run the seeds after migrate or reset.
    default: "false"
  random-seed:
    description: Makes the generated seed rows the same on every run.
  steps:
    description: How many batches rollback undoes.
    default: "1"
  batch:
    description: The one batch that rollback undoes, as migrate reported it.
  online:
    description: Build indexes and foreign keys without blocking writes.
    default: "false"
  older-than:
    description: The age in days from which prune deletes backups.
    default: "30"
  lock-timeout:
    description: Seconds to wait for a table that the application holds.
    default: "5"
  connect-timeout:
    description: Seconds to wait for a database that is still starting.
    default: "30"

outputs:
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  changed:
    description: true if schemas or rows differ from the base, or if the database was or would be changed.
  risk:
    description: The worst risk among the schema changes. none, safe, risky, breaking or destructive.
  applied:
    description: The number of changes made to databases.
  batch:
    description: The batch that migrate has added to the history, for rollback's input batch. none if it changed nothing.
  report-file:
    description: The path of the whole result as JSON.

runs:
  using: node24
  main: dist/action.js
