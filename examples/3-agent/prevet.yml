name: prevet
run-name: prevet for ${{ github.event.pull_request.number || inputs.pull_request_number || github.ref_name }}

on:
  pull_request:
    # With "edited", mending the description checks it again.
    types: [opened, synchronize, reopened, edited]
  merge_group:
  workflow_dispatch:
    inputs:
      pull_request_number:
        description: The pull request to check
        required: true

permissions: {}

concurrency:
  group: prevet-${{ github.event.pull_request.number || inputs.pull_request_number || github.ref_name }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read
      pull-requests: read
    steps:
      - uses: your-org/prevet@v0
        with:
          preset: recommended
          comment: never
