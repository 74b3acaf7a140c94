# A review of a fork's pull request gets a token that cannot write. This run does nothing, and its end starts the gate.
name: Proofgate review

on:
  pull_request_review:
    types: [submitted, edited, dismissed]

permissions: {}

jobs:
  proofgate-review:
    if: >-
      github.event.pull_request.head.repo.full_name != github.repository
      && (github.event.review.state != 'commented'
      || contains(github.event.review.body, '/waive') || contains(github.event.changes.body.from, '/waive'))
    runs-on: ubuntu-latest
    steps:
      - run: echo "The workflow Proofgate judges the pull request next."
