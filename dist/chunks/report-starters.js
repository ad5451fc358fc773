"use strict";
// src/report/starters.ts
/** The first line of a file, with which editors that have a YAML language server complete and check its keys. */
function editorLine(schema) {
	return `# yaml-language-server: $schema=https://raw.githubusercontent.com/OWNER/schemagate/main/schemas/${schema}.json\n`;
}
/** A Leaf schema file to start from. It passes `check` as it is. */
const STARTER_TABLE = `# Every table gets an id, created_at and updated_at.
# Turn them off with "increments: false" and "timestamps: false".

# A column is a type, or a map with a type and modifiers. It is required unless it says "nullable: true".
columns:
  name: string
  slug:
    type: string
    length: 80
    unique: true
  status:
    type: enum
    values: [draft, live]
    default: draft
  published_at:
    type: timestamp
    nullable: true

# Each model here adds a column such as user_id.
# relationships:
#   - User

# Rows for "schemagate seed". Tokens that start with @ need their quotes.
seeds:
  count: 5
  data:
    name: '@faker.name'
    slug: '@faker.unique.slug'
    published_at: '@tick.toDateTimeString'
`;
const STARTER_WORKFLOW = `name: Schema
on: pull_request
permissions:
  contents: read
  pull-requests: write
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/schemagate@main`;
Object.defineProperty(exports, "STARTER_TABLE", {
	enumerable: true,
	get: function() {
		return STARTER_TABLE;
	}
});
Object.defineProperty(exports, "STARTER_WORKFLOW", {
	enumerable: true,
	get: function() {
		return STARTER_WORKFLOW;
	}
});
Object.defineProperty(exports, "editorLine", {
	enumerable: true,
	get: function() {
		return editorLine;
	}
});
