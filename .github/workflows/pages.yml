name: Publish to GitHub Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

concurrency: pages

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      # Each version's bundle is kept as a release of the repository.
      contents: write
      pages: read
    env:
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - id: pages
        uses: actions/configure-pages@v6
      - run: pip install .
      - id: releases
        name: Fetch the earlier releases
        run: python -m tools.keep_releases "$BASE_URL" earlier >> "$GITHUB_OUTPUT"
        env:
          BASE_URL: ${{ steps.pages.outputs.base_url }}
          GH_TOKEN: ${{ github.token }}
      # A version that has been cited must not change, so later commits wait for the next.
      - if: steps.releases.outputs.released == 'true'
        name: Return to the version as it was released
        run: |
          echo "::notice::$TAG is published as it was released. Raise the version to publish changes."
          git checkout "refs/tags/$TAG"
          pip install .
        env:
          TAG: ${{ steps.releases.outputs.tag }}
      # Nothing is published while a permalink is broken or a disagreement lacks its note.
      - run: hanli check
      - name: Build
        run: |
          shopt -s nullglob
          earlier=()
          for bundle in earlier/*/hanli.zip; do earlier+=(--earlier "$bundle"); done
          hanli build --base-url "$BASE_URL" "${earlier[@]}"
        shell: bash
        env:
          BASE_URL: ${{ steps.pages.outputs.base_url }}
      - if: steps.releases.outputs.released == 'false'
        name: Keep this release
        run: gh release create "$TAG" _site/hanli.zip --target "$GITHUB_SHA" --title "$TAG" --notes ""
        env:
          TAG: ${{ steps.releases.outputs.tag }}
          GH_TOKEN: ${{ github.token }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
