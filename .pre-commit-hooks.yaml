# A record is checked with its tables and base files, so the hook takes whole folders, and not the changed files.
# It runs on every commit: pre-commit does not count a deleted file as changed, and any file may be an attachment.
- id: clausewise
  name: Audit test records
  description: Fails unless every record in the folders named under `args` passes.
  entry: clausewise check
  args: [records]
  language: python
  pass_filenames: false
  always_run: true
