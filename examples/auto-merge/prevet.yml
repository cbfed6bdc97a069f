# Turns on auto-merge for a bot's pull request when prevet finds nothing new. Allow auto-merge in the
# repository's settings, and require this job and your tests in a branch rule.
name: prevet

on:
  pull_request:
    types: [opened, synchronize, reopened]

permissions: {}

concurrency:
  group: prevet-${{ github.event.pull_request.number }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: write
      pull-requests: write
    env:
      GH_TOKEN: ${{ github.token }}
      PULL_REQUEST: ${{ github.event.pull_request.html_url }}
      IS_BOT: ${{ contains(fromJSON('["dependabot[bot]", "renovate[bot]"]'), github.event.pull_request.user.login) }}
    steps:
      # Auto-merge outlives a push, so what an earlier commit earned is taken back first.
      - if: env.IS_BOT == 'true' && github.event.pull_request.auto_merge != null
        run: gh pr merge --disable-auto "$PULL_REQUEST"
      - id: prevet
        uses: your-org/prevet@v0
        with:
          preset: recommended
          defer: none
      - if: env.IS_BOT == 'true' && steps.prevet.outputs.all-clear == 'true'
        run: gh pr merge --auto --squash --match-head-commit "$CHECKED" "$PULL_REQUEST"
        env:
          CHECKED: ${{ steps.prevet.outputs.head-sha }}
