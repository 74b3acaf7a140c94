# Every key is optional. `proofgate config` checks this file and prints all that is in force.

issues:
  quiet: true # comment only where it helps; false comments on every issue
  # threshold: 6 # the score, out of 10, at which an issue is ready; once set, it holds for bugs too
pull-requests:
  labels: true # show the verdict in the list: needs work, ready for review or proven
  comment: true # tell the author of a rejected pull request what to do
# Reject a pull request that does not say what kind of change it is.
require-archetype: false

# Change a requirement wherever it applies.
# overrides:
#   - id: size
#     max-lines: 800

# Ask more of changes to some paths.
# lenses:
#   security:
#     paths: [src/auth]
