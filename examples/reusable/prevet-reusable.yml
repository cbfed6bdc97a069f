# Keep this in one repository of your organisation, as .github/workflows/prevet-reusable.yml.
name: prevet (reusable)

on:
  workflow_call:
    inputs:
      config-file:
        description: The policy, as a path on the base branch or as owner/repo/path@ref
        type: string
        default: .github/prevet.yml
      pull-request-number:
        description: The pull request to check, where the event names none
        type: string
        default: ''
      fail-on:
        description: fail, warn or never
        type: string
        default: fail
    outputs:
      status:
        description: pass, warn or fail
        value: ${{ jobs.check.outputs.status }}

permissions: {}

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read
      pull-requests: write
    outputs:
      status: ${{ steps.prevet.outputs.status }}
    steps:
      - id: prevet
        uses: your-org/prevet@v0
        with:
          preset: recommended
          config-file: ${{ inputs.config-file }}
          pull-request-number: ${{ inputs.pull-request-number }}
          fail-on: ${{ inputs.fail-on }}
          defer: none
