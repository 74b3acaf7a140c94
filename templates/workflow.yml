name: Proofgate

on:
  pull_request:
    types: [opened, edited, synchronize, reopened, labeled, unlabeled, ready_for_review]
  pull_request_review:
    types: [submitted, dismissed]
  merge_group:
  # If you run the Proofgate App, drop `issues` and `issue_comment`, or both will answer.
  issues:
    types: [opened, edited, reopened, closed, labeled, unlabeled]
  issue_comment:
    types: [created]

permissions:
  contents: read
  checks: write
  issues: write
  pull-requests: write # replies to /report-issue on a pull request
  actions: write # re-runs the job after /waive

jobs:
  proofgate:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/proofgate@main
