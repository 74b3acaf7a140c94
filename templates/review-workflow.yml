# A review of a fork's pull request gets a token that cannot write. This run does nothing, and its end starts the gate.
name: Proofgate review

# The gate answers only to the first of these titles. Talk, and a review that agrees with the verdict, get the second.
run-name: >-
  ${{ github.event.pull_request.head.repo.full_name != github.repository
  && (contains(github.event.review.body, '/waive') || contains(github.event.changes.body.from, '/waive')
  || !(github.event.review.state == 'commented' || (github.event.action == 'submitted' && (
  (github.event.review.state == 'changes_requested' && contains(github.event.pull_request.labels.*.name, 'proofgate: needs work'))
  || (github.event.review.state == 'approved' && contains(github.event.pull_request.labels.*.name, 'proofgate: ready for review'))
  || (github.event.review.state == 'approved' && contains(github.event.pull_request.labels.*.name, 'proofgate: proven'))))))
  && 'Proofgate: a review to judge' || 'Proofgate: nothing to pass on' }}

on:
  pull_request_review:
    types: [submitted, edited, dismissed]

permissions: {}

jobs:
  proofgate-review:
    # Always skipped, so that it is never billed. A workflow must have a job.
    if: github.event_name != 'pull_request_review'
    runs-on: ubuntu-latest
    steps:
      - run: echo "The workflow Proofgate judges the pull request next."
