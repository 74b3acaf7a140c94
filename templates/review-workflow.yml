# A review of a fork's pull request gets a token that cannot write. This run does nothing, and its end starts the gate.
name: Proofgate review

# The gate answers only to the first of these titles.
run-name: >-
  ${{ github.event.pull_request.head.repo.full_name != github.repository
  && (github.event.review.state != 'commented'
  || contains(github.event.review.body, '/waive') || contains(github.event.changes.body.from, '/waive'))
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
