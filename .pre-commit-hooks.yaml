# A record is checked with its tables and base files, so the hook takes whole folders, and not the changed files.
- id: clausewise
  name: Audit test records
  description: Fails unless every record in the folders named under `args` passes.
  entry: clausewise check
  args: [records]
  language: python
  pass_filenames: false
  files: (?i)\.(ya?ml|json|csv|tsv|txt|xlsx?|ods|zip)$
