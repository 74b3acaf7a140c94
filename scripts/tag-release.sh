#!/usr/bin/env bash
# Tags HEAD with the version of package.json, moves v1 to it, and pushes both or neither. Prints `tag=<name>`.
set -euo pipefail

tag="v$(node --print "require('./package.json').version")"
if git rev-parse --quiet --verify "refs/tags/$tag" >/dev/null; then
  # The same commit may be released again, to finish a run that failed half-way.
  if [[ "$(git rev-parse "refs/tags/$tag^{commit}")" != "$(git rev-parse HEAD)" ]]; then
    echo "$tag is released already. Raise the version in package.json." >&2
    exit 1
  fi
else
  git tag "$tag"
fi
git push --quiet --atomic origin "refs/tags/$tag" '+HEAD:refs/tags/v1'
echo "tag=$tag"
