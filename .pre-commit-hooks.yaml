- id: prevet-workflows
  name: Check GitHub workflows and actions
  description: Finds mistakes and unsafe patterns in workflows and action.yml files.
  entry: dist/cli.js workflows --offline
  # dist/ is a finished bundle, so there is nothing to install. It needs Node 20 or later on the PATH.
  language: script
  files: (^\.github/workflows/[^/]+|(^|/)action)\.ya?ml$
  require_serial: true
