name: prevet publish

on:
  # It checks nothing out, and verifies the artifact before it posts.
  workflow_run: # prevet: ignore[dangerous-triggers]
    workflows: [prevet]
    types: [completed]

permissions: {}

concurrency:
  group: prevet-publish-${{ github.event.workflow_run.head_repository.id }}-${{ github.event.workflow_run.head_branch }}-${{ github.event.workflow_run.display_title }}
  cancel-in-progress: true

jobs:
  publish:
    if: github.event.workflow_run.event != 'merge_group' && (github.event.workflow_run.conclusion == 'success' || github.event.workflow_run.conclusion == 'failure')
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      actions: read
      contents: read
      pull-requests: write
      statuses: write
    steps:
      - uses: your-org/prevet@v0
        with:
          preset: recommended
          mode: publish
          defer: none
          commit-status: true
          fail-on: never
