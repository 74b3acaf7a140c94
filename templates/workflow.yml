name: Proofgate

on:
  pull_request:
    types: [opened, edited, synchronize, reopened, labeled, unlabeled, ready_for_review]
  pull_request_review:
    types: [submitted, edited, dismissed]
  pull_request_review_comment: # for /report-issue on a line of the diff
    types: [created]
  merge_group:
  # These three judge again when a check ends late, or is re-run.
  workflow_run:
    workflows: ["*"]
    types: [completed]
  check_suite:
    types: [completed]
  status:
  # If you run the Proofgate App, drop `issues` and `issue_comment`, or both will answer.
  issues:
    types: [opened, edited, reopened, closed, labeled, unlabeled]
  issue_comment: # for /waive and the other commands
    types: [created, edited, deleted]

permissions:
  contents: read
  checks: write
  statuses: read
  issues: write
  pull-requests: write # replies to /report-issue on a pull request
  actions: write # re-runs the job after /waive, or when CI changes the verdict

jobs:
  proofgate:
    # Skips what CI says of the default branch, this workflow's own runs, statuses that are not final,
    # and changes to comments that hold no waiver.
    if: >-
      (github.event.workflow_run.head_sha || github.event.check_suite.head_sha || github.event.sha) != github.sha
      && github.event.workflow_run.name != github.workflow
      && github.event.state != 'pending'
      && (github.event_name != 'issue_comment' || github.event.action == 'created'
      || contains(github.event.comment.body, '/waive') || contains(github.event.changes.body.from, '/waive'))
    # Checks that end together share a run.
    concurrency: proofgate-${{ github.event.workflow_run.head_sha || github.event.check_suite.head_sha || github.event.sha || github.run_id }}
    # A run that CI started belongs to the default branch, which a rejected pull request should not turn red.
    continue-on-error: ${{ contains(fromJSON('["workflow_run", "check_suite", "status"]'), github.event_name) }}
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/proofgate@v1
