name: Proofgate

on:
  pull_request:
    types: [opened, edited, synchronize, reopened, labeled, unlabeled, ready_for_review]
  merge_group:
  issues:
    types: [opened, edited, reopened, labeled, unlabeled]
  issue_comment:
    types: [created]

permissions:
  contents: read
  checks: write
  statuses: read
  issues: write
  pull-requests: write
  actions: write

jobs:
  proofgate:
    runs-on: ubuntu-latest
    steps:
      # The default branch's build, so that a pull request does not judge itself.
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - uses: ./
