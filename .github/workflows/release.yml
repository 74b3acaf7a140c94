name: Release

on:
  workflow_dispatch:

permissions:
  contents: read

concurrency: release

jobs:
  check:
    if: github.ref_name == github.event.repository.default_branch
    uses: ./.github/workflows/ci.yml

  release:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - name: Tag the version of package.json, and move v1 to it
        id: tag
        run: bash scripts/tag-release.sh >> "$GITHUB_OUTPUT"
      - name: Publish the release
        run: gh release view "$TAG" || gh release create "$TAG" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ steps.tag.outputs.tag }}
