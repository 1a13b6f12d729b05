# Publishes build/site/. Switch it on under Settings > Pages > Source: GitHub Actions.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-latest
    # The same Emscripten as the project is tested with.
    container: node:22-bookworm
    steps:
      - uses: actions/checkout@v4
      - name: Build the site
        shell: bash
        run: |
          source scripts/lib/install.sh
          set_up page
          scripts/build site
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build/site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
