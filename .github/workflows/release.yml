# Pushing a tag such as v0.1.0 publishes a release.
name: Release
on:
  push:
    tags: ['v*']
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    # The archive bundles Debian 12's libraries.
    container: debian:12
    steps:
      # Debian serves the sources of current versions only.
      - run: apt-get update && DEBIAN_FRONTEND=noninteractive apt-get upgrade -y
      - uses: actions/checkout@v4
      - run: scripts/release --with-sources release
      - name: Check that the tag is the version
        run: test "$(build/sequoia --version)" = "sequoia ${GITHUB_REF_NAME#v}"
      - run: scripts/check-package release
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: release
  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
      - run: gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
