name: Proofgate
description: Checks a pull request's evidence against its requirements, and scores issues on a 100-point rubric.
branding:
  icon: check-square
  color: green
inputs:
  token:
    description: The token to read and write with.
    default: ${{ github.token }}
  bot-login:
    description: The login that `token` writes as, if it is a GitHub App's. Proofgate knows its own comments by it.
    default: github-actions[bot]
  config:
    description: The config file. It is read through the API from the base branch, so no checkout is needed.
    default: .github/proofgate.yml
  status:
    description: Post the verdict as the commit status `proofgate/verdict`. The step then never waits, and passes whatever the verdict.
    default: "false"
  reports:
    description: Globs of CI reports (tests, scans, coverage, benchmarks), one a line.
  baseline:
    description: Globs of the base branch's coverage and benchmark reports, one a line.
  findings:
    description: Globs of other reviewers' findings, in Markdown or JSON, one a line.
  fail-on:
    description: The least severity that blocks, one of `critical`, `warning` and `never`.
    default: critical
  wait:
    description: Without `status`, the most seconds to wait for running checks that could change the verdict. `0` never waits.
    default: "600"
  prove:
    description: Run the changed tests with and without the change. It runs the pull request's code, and needs a checkout.
    default: "false"
  hand-over:
    description: Give no verdict, and leave what `prove`, `reports` and `findings` show for the gate. It needs no write token.
    default: "false"
  check-name:
    description: The name of the check run.
    default: Proofgate
  comment:
    description: Also keep the report in one comment on the pull request.
    default: "false"
  transcript:
    description: A coding agent's transcript. The step then files its failure reports, and runs no gate.
  dry-run:
    description: Write nothing to GitHub.
    default: "false"
outputs:
  verdict:
    description: For a pull request, `APPROVED` or `REJECTED`. For an issue, `ready`, `needs-refinement` or `needs-info`.
  state:
    description: For a pull request, `success`, `failure`, or `pending` while a check could still change the verdict.
  archetype:
    description: The archetype in force.
  lenses:
    description: The lenses in force, separated by commas.
  score:
    description: An issue's score, from 1 to 10.
  issues:
    description: The numbers of the issues that were filed, updated or scored, or that the pull request closes, separated by commas.
  result-file:
    description: The path of the whole result, in JSON.
runs:
  using: node24
  main: dist/action.js
