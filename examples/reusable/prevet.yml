# Each repository calls the reusable workflow, here with the organisation's policy.
name: prevet

on:
  pull_request:
    types: [opened, synchronize, reopened, edited]
  workflow_dispatch:
    inputs:
      pull_request_number:
        description: The pull request to check
        required: true

permissions: {}

concurrency:
  group: prevet-${{ github.event.pull_request.number || inputs.pull_request_number }}
  cancel-in-progress: true

jobs:
  prevet:
    permissions:
      contents: read
      pull-requests: write
    uses: your-org/.github/.github/workflows/prevet-reusable.yml@main
    with:
      config-file: your-org/.github/prevet.yml@main
      pull-request-number: ${{ inputs.pull_request_number }}
