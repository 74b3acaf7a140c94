# Runs a pull request's tests with and without its change, and hands the result to the gate.
# It runs the pull request's code, so give it no secrets and no permission to write.
name: Proofgate proof

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: read

jobs:
  # The gate knows this job by its name, and waits for it.
  proofgate-prove:
    # Set on the workflow, this would hide the job from the gate until the last push's run has stopped.
    concurrency:
      group: proofgate-prove-${{ github.ref }}
      cancel-in-progress: true
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # Install what the tests need.
      - uses: OWNER/proofgate@v1
        with:
          prove: true
          hand-over: true
