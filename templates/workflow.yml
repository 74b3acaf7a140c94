# Posts the commit status `proofgate/verdict`. This job can write, so never let it check out or run a pull request's code.
name: Proofgate

on:
  pull_request_target:
    types: [opened, edited, synchronize, reopened, labeled, unlabeled, ready_for_review, converted_to_draft]
  pull_request_review:
    types: [submitted, edited, dismissed]
  pull_request_review_comment:
    types: [created]
  merge_group:
  # These three judge again when CI ends.
  workflow_run:
    workflows: ["**"]
    types: [completed]
  check_suite:
    types: [completed]
  status:
  # The sweep judges the pull requests that no event has reached.
  schedule:
    - cron: "7,22,37,52 * * * *" # public repositories only, where minutes are free
    - cron: "0 */6 * * *"
  workflow_dispatch:
  # If you run the Proofgate App, drop `issues` and `issue_comment`, or both will answer.
  issues:
    types: [opened, edited, reopened, closed, labeled, unlabeled, assigned, unassigned]
  issue_comment:
    types: [created, edited, deleted]

permissions:
  contents: read
  actions: read
  checks: write
  statuses: write
  issues: write
  pull-requests: write

jobs:
  proofgate:
    # A skipped job costs nothing. This skips what cannot change a verdict: CI on the default branch or not yet ended,
    # talk, and a review that agrees with the verdict. A fork's review comes by way of proofgate-review.yml.
    if: >-
      (github.event.workflow_run.head_sha || github.event.check_suite.head_sha || github.event.sha) != github.sha
      && !(github.event.workflow_run.event == 'push' && github.event.workflow_run.head_branch == github.event.repository.default_branch)
      && github.event.workflow_run.name != github.workflow
      && (github.event.workflow_run.conclusion != 'skipped' || github.event.workflow_run.display_title == 'Proofgate: a review to judge')
      && github.event.state != 'pending' && github.event.context != 'proofgate/verdict'
      && !(github.event.repository.private && startsWith(github.event.schedule, '7,'))
      && !(startsWith(github.event_name, 'pull_request_review') && github.event.pull_request.head.repo.full_name != github.repository)
      && (contains(github.event.comment.body || github.event.review.body, '/report')
      || contains(github.event.comment.body || github.event.review.body, '/waive') || contains(github.event.changes.body.from, '/waive')
      || (github.event.issue && !github.event.issue.pull_request && github.event.action == 'created')
      || !(github.event.comment || github.event.review.state == 'commented' || (github.event.action == 'submitted' && (
      (github.event.review.state == 'changes_requested' && contains(github.event.pull_request.labels.*.name, 'proofgate: needs work'))
      || (github.event.review.state == 'approved' && contains(github.event.pull_request.labels.*.name, 'proofgate: ready for review'))
      || (github.event.review.state == 'approved' && contains(github.event.pull_request.labels.*.name, 'proofgate: proven'))))))
    # Workflows that end together share a run.
    concurrency: >-
      proofgate-${{ github.event.workflow_run.event }}-${{ github.event.workflow_run.head_sha
      || github.event.check_suite.head_sha || github.event.sha || github.event.schedule || github.run_id }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: OWNER/proofgate@v1
        with:
          status: true
