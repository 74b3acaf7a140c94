# The manifest from which `proofgate serve` registers the GitHub App. Changing it does not change an App that exists.
name: Proofgate
description: Scores issues against a rubric, checks the evidence in pull requests, and files failure reports from coding agents.
# GitHub requires a home page. Put yours here, or change it later in the App's settings.
url: https://github.com/settings/apps
public: false

hook_attributes:
  # Registration puts the App's own address in place of example.com.
  url: https://example.com/api/github/webhooks

# `installation` and `installation_repositories` are always sent.
default_events:
  - issues
  - issue_comment
  - issue_dependencies
  - sub_issues
  - repository
  - pull_request
  - pull_request_review
  - pull_request_review_comment
  - check_run
  - check_suite
  - status
  - merge_group

default_permissions:
  # Its comment, its labels, and the issues that it files.
  issues: write
  # The config file, and the list of files for "related code".
  contents: read
  metadata: read
  # Reading pull requests, and replying to commands on them.
  pull_requests: write
  # Its own check run, and the results of CI.
  checks: write
  # CI's statuses, and `proofgate/verdict` where the config asks for it.
  statuses: write
  # Which workflow a check belongs to, so that a newer run replaces an older one.
  actions: read
  merge_queues: read
