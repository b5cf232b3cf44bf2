- id: reportgen-validate
  name: Validate equipment descriptions
  description: Reports every problem in the changed descriptions. Set `files` to the folder that holds them.
  entry: reportgen validate
  language: python
  files: ^inputs/.*\.ya?ml$
  # One run sees all the changed files, and so finds an id that two of them share.
  require_serial: true
