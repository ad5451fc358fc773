# Both look at the whole project, because a change to one file can break a reference in another.
- id: schemagate
  name: schemagate check
  description: Lints the table schemas, and checks every CSV value.
  entry: schemagate check
  language: node
  # A commit that only deletes a file names none.
  always_run: true
  pass_filenames: false
- id: schemagate-fix
  name: schemagate fix
  description: Puts right the findings that have one right answer, and checks the rest.
  entry: schemagate fix
  language: node
  files: (?i)\.(ya?ml|[ct]sv)$
  pass_filenames: false
